package dev.fash.internal.io.table;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PrintedTable;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowCursor;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Remedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jgrapht.nio.Attribute;

/** Turns the rows of a table into edges: by the columns that are known, or else by position. */
final class RowEdges {
  private final RowCursor row;
  private final RowSource source;
  private final ParsedGraph parsed;
  private final ReadSettings settings;
  private final char separator;
  private final DecimalMarks marks;
  private final TableSigns signs;
  private final Supplier<String> advice;

  /** Whether the text is known to be a database's table, where NULL stands for no value. */
  private final boolean nullable;

  private final String weightAdvice = "to ignore weights, use " + Remedy.UNWEIGHTED;
  private final String thirdFieldAdvice =
      "if the third column holds no weights, choose the columns with " + Remedy.COLUMNS;

  RowEdges(
      RowCursor row,
      RowSource source,
      char separator,
      ParsedGraph parsed,
      TableSigns signs,
      Supplier<String> advice) {
    this.row = row;
    this.source = source;
    this.separator = separator;
    this.parsed = parsed;
    this.signs = signs;
    this.advice = advice;
    settings = parsed.settings;
    marks = new DecimalMarks(separator, parsed);
    nullable = row instanceof PrintedTable || settings.headerStated() || settings.columnsStated();
  }

  void addByColumns(Columns columns) {
    List<String> fields = Fields.trimmed(row.fields());
    if (fields.size() > columns.mostWidth()) {
      throw error(
          columns.mostWidth() == Limits.ATTRIBUTES
              ? Limits.exceeded(Limits.ATTRIBUTES, "columns")
              : "this row has "
                  + fields.size()
                  + " fields, but the header has "
                  + columns.mostWidth()
                  + "; quote a field that holds the separator");
    } else if (row.fields().size() < columns.leastWidth()) {
      throw error(
          "this row has no "
              + (row.fields().size() <= columns.source() ? "source" : "target")
              + ": it ends before column "
              + columns.leastWidth());
    }
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      if (i != columns.source()
          && i != columns.target()
          && i != columns.weight()
          && !fields.get(i).isEmpty()) {
        attributes.put(columns.nameOf(i), Attributes.text(fields.get(i)));
        if (parsed.edgeCount() == 0 && columns.weight() < 0) {
          noticeUnusedNumbers(columns, i);
        }
      }
    }
    Attribute type = Attributes.find(attributes, "type");
    if (type != null && type.getValue().equalsIgnoreCase("undirected")) {
      parsed.undirected("edge", row.line());
    }
    boolean mayBeHeader =
        settings.header() == null && columns.names().isEmpty() && parsed.edgeCount() == 0;
    String weight = isNull(columns.weight()) ? "" : Fields.at(fields, columns.weight());
    if (hasBothEnds(columns.source(), columns.target())) {
      add(
          columns.source(),
          columns.target(),
          weight(
              weight, mayBeHeader ? "if this row is a header, use " + Remedy.HEADER : weightAdvice),
          attributes);
    }
  }

  private void noticeUnusedNumbers(Columns columns, int column) {
    boolean named = !columns.names().isEmpty();
    // A first column without a name is an index.
    if (!settings.unweighted()
        && Fields.isWeight(row.fields().get(column))
        && (named ? !Fields.at(columns.names(), column).matches("(?i)id|") : column > 0)) {
      parsed.diagnostics.notice(
          row.line(),
          "a column of numbers is not used as weights unless "
              + (named ? Remedy.WEIGHT_ATTRIBUTE : Remedy.COLUMNS)
              + " names it",
          Diagnostics.quote(columns.nameOf(column)));
    }
  }

  /** Reads "source target [weight]", perhaps with an arrow between the first two. */
  void addByPosition() {
    List<String> fields = row.fields();
    int width =
        source.isEscaped()
            ? Math.max(Fields.trimmed(fields).size(), Math.min(2, fields.size()))
            : Fields.trimmed(fields).size();
    int target = separator == RowSplitter.BLANKS && width > 2 && skipsArrow(fields.get(1)) ? 2 : 1;
    String third = Fields.at(fields, target + 1);
    if (fields.size() < 2 || row.text().endsWith("{") || row.text().endsWith("[")) {
      throw notAnEdge();
    } else if (parsed.edgeCount() <= RowSource.MOST_TITLES && !source.isEscaped()) {
      checkForHeader(List.of(fields.get(0), fields.get(target)), width - target + 1);
    }
    if (width == target + 2 && third.startsWith("{")) {
      Map<String, Attribute> attributes = PythonDict.parse(third, row.line(), parsed.diagnostics);
      if (hasBothEnds(0, target)) {
        add(0, target, parsed.weights.of(attributes, row.line()), attributes);
      }
      return;
    }
    checkExtraFields(width - target + 1, third);
    if (hasBothEnds(0, target)) {
      add(0, target, weight(third, thirdFieldAdvice), Map.of());
      signs.sawRow(parsed.tail(parsed.edgeCount() - 1), third);
    }
  }

  private boolean skipsArrow(String field) {
    if (field.startsWith("<-")) {
      throw notAnEdge();
    } else if (field.equals("--")) {
      parsed.undirected("edge", row.line());
      return true;
    }
    return Fields.isArrow(field);
  }

  private void checkForHeader(List<String> ends, int width) {
    if (settings.header() != null) {
      return;
    } else if (parsed.edgeCount() == 0 && width == 2 && EdgeListHeader.isIncomplete(ends)) {
      throw error("the header " + Diagnostics.quote(row.text()) + " needs both source and target");
    } else if (EdgeListHeader.of(ends) != null) {
      parsed.diagnostics.doubt(
          row.line(),
          "a row like a header was read as an edge",
          Diagnostics.quote(row.text()),
          "if it is one, delete what stands above it; otherwise use " + Remedy.NO_HEADER);
    }
  }

  private void checkExtraFields(int width, String third) {
    boolean extra =
        width > 3
            || (width == 3
                && (settings.unweighted() || parsed.edgeCount() == 0)
                && !Fields.isWeight(third));
    if (extra && settings.unweighted()) {
      parsed.diagnostics.doubt(
          row.line(),
          "the fields after the second were ignored",
          Diagnostics.quote(row.text()),
          advice.get());
    } else if (extra) {
      throw error(
          "expected source, target and weight, found "
              + (width > 3 ? width + " fields" : "a third field that is not a number")
              + " in "
              + Diagnostics.quote(row.text())
              + "; "
              + advice.get());
    } else if (!third.isEmpty()
        && !settings.unweighted()
        && !parsed.weights.name().equalsIgnoreCase("weight")) {
      throw error(
          "no column is named "
              + Diagnostics.quote(parsed.weights.name())
              + ", since there is no header");
    }
  }

  private InputException notAnEdge() {
    return error(
        "expected an edge list's source and target, separated by "
            + (separator == RowSplitter.BLANKS ? "spaces" : "'" + separator + "'")
            + ", found "
            + Diagnostics.quote(row.text()));
  }

  /** A row with one end is a vertex without an edge, as the root in a table of parents is. */
  private boolean hasBothEnds(int sourceColumn, int targetColumn) {
    boolean noSource = isEmpty(sourceColumn);
    boolean noTarget = isEmpty(targetColumn);
    // Without a word from the caller or a header, an empty first field is a row out of place.
    if (noSource && (noTarget || !nullable)) {
      if (!nullable) {
        throw error(
            "this row has no source"
                + (Fields.trimmed(row.fields()).size() > 2 && parsed.edgeCount() == 0
                    ? "; " + advice.get()
                    : ""));
      }
      parsed.diagnostics.notice(row.line(), "a row with neither source nor target was skipped");
    } else if (noSource || noTarget) {
      String name = parsed.name(vertex(noSource ? targetColumn : sourceColumn));
      parsed.diagnostics.notice(
          row.line(),
          "a row with an empty "
              + (noSource ? "source" : "target")
              + " is a vertex without an edge",
          Diagnostics.quote(name));
    }
    return !noSource && !noTarget;
  }

  private boolean isEmpty(int column) {
    return (row.fields().get(column).isEmpty() && !source.isEscaped()) || isNull(column);
  }

  private boolean isNull(int column) {
    return nullable && spellsNull(column);
  }

  private boolean spellsNull(int column) {
    String field = Fields.at(row.fields(), column);
    return (field.equals("NULL") || field.equals("\\N")) && !row.isQuoted(column);
  }

  private double weight(String field, String ifNoNumber) {
    return parsed.weights.of(
        settings.unweighted() ? field : marks.toPoint(field, row.line()), row.line(), ifNoNumber);
  }

  private void add(
      int sourceColumn, int targetColumn, double weight, Map<String, Attribute> attributes) {
    parsed.addEdge(
        vertex(sourceColumn),
        vertex(targetColumn),
        weight,
        parsed.attributes.freeze(attributes),
        row.line());
  }

  private int vertex(int column) {
    String name = row.fields().get(column);
    int known = parsed.vertexCount();
    int vertex = parsed.vertex(source.isEscaped() ? Escapes.decode(name) : name, row.line());
    if (vertex == known && row.isQuoted(column)) {
      parsed.quoted.set(vertex);
    } else if (vertex == known) {
      checkNewName(name, column);
    }
    return vertex;
  }

  private void checkNewName(String name, int column) {
    if (settings.columnsStated() && Fields.isArrow(name)) {
      throw error("column " + (column + 1) + " holds an arrow, and no name");
    } else if (name.contains(" #")
        && column > 0
        && column + 1 == Fields.trimmed(row.fields()).size()
        && !(row instanceof PrintedTable)) {
      parsed.diagnostics.notice(
          row.line(),
          "the text after '#' was read as part of a name",
          Diagnostics.quote(row.text()));
    } else if (settings.formatStated()) {
      return;
    } else if (spellsNull(column)) {
      parsed.diagnostics.doubt(
          row.line(),
          Diagnostics.quote(name) + " was read as a name",
          "",
          "if it stands for no value, use " + Remedy.COLUMNS + ", and otherwise " + Remedy.EDGES);
    } else if (name.endsWith("\u2026") && row instanceof PrintedTable) {
      parsed.diagnostics.doubt(
          row.line(),
          "a name seems to be cut short",
          Diagnostics.quote(name),
          "export the table as CSV, or confirm the name with " + Remedy.EDGES);
    }
  }

  private InputException error(String cause) {
    return parsed.diagnostics.error(row.line(), cause);
  }
}
