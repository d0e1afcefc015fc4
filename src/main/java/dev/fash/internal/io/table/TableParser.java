package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.doubts.Account;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.model.Table;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowLayout;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Rows;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.nio.Attribute;

/**
 * Turns the rows of a table, such as a CSV file or a plain list of edges, into edges. The separator
 * and the columns have been worked out beforehand, and come as a {@link TableLayout}. The parser is
 * strict: a row that is not plainly an edge is an error. Otherwise almost any text would pass as a
 * graph, with the first two words of each line as an edge.
 *
 * <p>There are two ways to read a row. If a header or the caller names the columns, the row is read
 * <i>by column</i>, and its other cells become attributes. Otherwise it is read <i>by position</i>,
 * as {@code source target [weight]}, and a wider row is refused. If the caller ignores weights, the
 * extra fields are dropped instead, and are noted in the {@link Account} so that the user can be
 * warned.
 *
 * <p>For speed, the parser hands over to {@link PlainRows} after a row if the layout allows it.
 * That class reads on for as long as the rows are simple enough for it.
 */
final class TableParser {
  private static final Message CHOOSE_COLUMNS =
      Message.of(
          "if the third column holds no weights, choose the columns with %s", Remedy.COLUMNS);

  private final TableLayout layout;
  private final Columns columns;
  private final char separator;
  private final Rows row;
  private final ParsedGraph parsed;
  private final ReadSettings settings;
  private final RowEnds ends;
  private final DecimalMarks marks;

  /** The name of the attribute that each column becomes, as far as any row has reached. */
  private final List<String> attributeNames = new ArrayList<>();

  /** For each of those columns, the source's or target's column that it is named like, or -1. */
  private final IntList twins = new IntList();

  TableParser(TableLayout layout, SourceText text, ParsedGraph parsed) {
    this.layout = layout;
    this.parsed = parsed;
    columns = layout.columns();
    separator = layout.rows().separator();
    row = layout.rows().open(text, parsed);
    settings = parsed.settings;
    ends = new RowEnds(layout, row, parsed);
    marks = new DecimalMarks(separator, parsed.diagnostics);
  }

  void parse() throws IOException {
    List<String> header = layout.rows().header();
    if (settings.keepsRows()) {
      parsed.table =
          new Table(header, separator, columns.source(), columns.target(), new ArrayList<>());
    }
    boolean mayBePlain =
        !settings.keepsRows()
            && !layout.rows().isPrinted()
            && columns.source() == 0
            && columns.target() == 1
            && (columns.weight() < 0 || columns.weight() > 1);
    PlainRows plain = new PlainRows(row, layout, parsed);
    int firstWidth = header.size();
    while (row.next()) {
      List<String> fields = Fields.trimmed(row.fields);
      int edges = parsed.edgeCount();
      if (fields.isEmpty() && !row.isEscaped()) {
        parsed.account.skip(row.line);
      } else if (!header.isEmpty() && fields.equals(header)) {
        parsed.account.note(Reason.REPEATED_HEADER, row.line, "");
      } else {
        if (layout.byPosition()) {
          readByPosition(fields.size());
        } else {
          readByColumn(fields);
        }
        keepRow(parsed.edgeCount() > edges);
        firstWidth = firstWidth == 0 ? fields.size() : firstWidth;
        if (mayBePlain && !row.isEscaped()) {
          plain.read();
        }
      }
    }
    int width = firstWidth;
    RowLayout rows = layout.rows();
    row.finish(
        line -> columns.endsOf(rows.fieldsOf(line)),
        line ->
            layout.byPosition()
                ? Fields.isEdge(rows.fieldsOf(line))
                : rows.fieldsOf(line).size() == width);
  }

  private void readByPosition(int filled) {
    List<String> fields = row.fields;
    int target = separator == RowSplitter.BLANKS && filled > 2 && isArrow(fields.get(1)) ? 2 : 1;
    // An arrow is no field.
    int width = filled - (target - 1);
    String third = Fields.at(fields, target + 1);
    if (fields.size() < 2 || row.text.endsWith("{") || row.text.endsWith("[")) {
      throw notAnEdge();
    } else if (width == 3 && third.startsWith("{")) {
      Map<String, Attribute> attributes = PythonDict.parse(third, row.line, parsed.diagnostics);
      if (ends.areBothThere(0, target)) {
        ends.addEdge(0, target, parsed.weights.of(attributes, row.line), attributes);
      }
      return;
    }
    checkExtraFields(width, third);
    if (ends.areBothThere(0, target)) {
      ends.addEdge(0, target, weight(third, CHOOSE_COLUMNS), Map.of());
    }
  }

  private boolean isArrow(String field) {
    if (field.startsWith("<-")) {
      throw notAnEdge();
    } else if (field.equals("--")) {
      parsed.undirected("edge", row.line);
      return true;
    }
    return Fields.isArrow(field);
  }

  private void checkExtraFields(int width, String third) {
    boolean extra =
        width > 3
            || (width == 3
                && (settings.unweighted() || parsed.edgeCount() == 0)
                && !Fields.isWeight(third));
    if (extra && settings.unweighted()) {
      parsed.account.note(
          new Account.Entry(
              Reason.EXTRA_FIELDS, row.line, quote(row.text), List.of(), layout.shape().advice()));
    } else if (extra) {
      throw row.error(
          "expected source, target and weight, found %s in %s; %s",
          width > 3 ? width + " fields" : "a third field that is not a number",
          quote(row.text),
          layout.shape().advice());
    } else if (!third.isEmpty()
        && !settings.unweighted()
        && !settings.weightName().equalsIgnoreCase("weight")) {
      throw row.error(
          "no column is named %s, since there is no header", quote(settings.weightName()));
    }
  }

  private InputException notAnEdge() {
    return row.error(
        "expected an edge list's source and target, separated by %s, found %s",
        separator == RowSplitter.BLANKS ? "spaces" : "'" + separator + "'", quote(row.text));
  }

  private void readByColumn(List<String> fields) {
    checkWidth(fields.size());
    Map<String, Attribute> attributes = attributesIn(fields);
    Attribute type = Attributes.find(attributes, "type");
    if (type != null && type.getValue().equalsIgnoreCase("undirected")) {
      parsed.undirected("edge", row.line);
    }
    boolean mayBeHeader =
        settings.headerUnsaid() && columns.names().isEmpty() && parsed.edgeCount() == 0;
    Message ifNoNumber =
        mayBeHeader
            ? Message.of("if this row is a header, use %s", Remedy.HEADER)
            : WeightReader.IGNORE_ADVICE;
    String weight = ends.isNull(columns.weight()) ? "" : Fields.at(fields, columns.weight());
    if (ends.areBothThere(columns.source(), columns.target())) {
      ends.addEdge(columns.source(), columns.target(), weight(weight, ifNoNumber), attributes);
    }
  }

  private void checkWidth(int width) {
    if (width > columns.mostWidth() && columns.mostWidth() == Limits.ATTRIBUTES) {
      throw parsed.diagnostics.error(row.line, Limits.exceeded(Limits.ATTRIBUTES, "columns"));
    } else if (width > columns.mostWidth()) {
      throw row.error(
          "this row has %s fields, but the header has %s; quote a field that holds the separator",
          width, columns.mostWidth());
    } else if (row.fields.size() < columns.leastWidth()) {
      String missing = row.fields.size() <= columns.source() ? "source" : "target";
      throw row.error(
          "this row has no %s: it ends before column %s", missing, columns.leastWidth());
    }
  }

  /** The columns other than source, target and weight become attributes. */
  private Map<String, Attribute> attributesIn(List<String> fields) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      if (i == attributeNames.size()) {
        attributeNames.add(columns.nameOf(i));
        twins.add(columns.twinOf(i));
      }
      if (i != columns.source()
          && i != columns.target()
          && i != columns.weight()
          && !fields.get(i).isEmpty()) {
        attributes.put(attributeNames.get(i), Attributes.text(fields.get(i)));
        if (twins.get(i) >= 0) {
          List<String> edge = new ArrayList<>(columns.endsOf(fields));
          edge.set(twins.get(i) == columns.source() ? 0 : 1, fields.get(i));
          parsed.account.note(
              Reason.TWIN_COLUMN,
              row.line,
              quote(columns.names().get(i)),
              Fields.hasTwoNames(edge) ? edge : List.of());
        }
      }
    }
    return attributes;
  }

  private double weight(String field, Message ifNoNumber) {
    return parsed.weights.of(
        settings.unweighted() ? field : marks.toPoint(field, row.line), row.line, ifNoNumber);
  }

  /** Keeps the row that has just been read, for a caller who will write the table again. */
  private void keepRow(boolean isEdge) {
    Table table = parsed.table;
    if (table == null) {
      return;
    }
    BitSet quoted = new BitSet(0);
    IntStream.range(0, row.fields.size()).filter(row::isQuoted).forEach(quoted::set);
    List<String> names = columns.endsOf(row.fields);
    int edge = parsed.edgeCount() - 1;
    if (isEdge
        && !names.equals(List.of(parsed.name(parsed.tail(edge)), parsed.name(parsed.head(edge))))) {
      // Rows with an arrow between their ends, or with escapes, have no cells to keep.
      parsed.table = null;
    }
    List<String> vertices =
        isEdge ? names : names.stream().filter(name -> parsed.find(name) >= 0).limit(1).toList();
    table.rows().add(new Table.Row(List.copyOf(row.fields), quoted, vertices));
  }
}
