package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowCursor;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jgrapht.nio.Attribute;

/** Reads rows whose columns a header or the caller has named. Other columns become attributes. */
final class EdgesByColumn extends RowEdges {
  private final Columns columns;

  EdgesByColumn(
      RowCursor row,
      RowSource source,
      ParsedGraph parsed,
      Supplier<Message> advice,
      Columns columns) {
    super(row, source, parsed, advice);
    this.columns = columns;
  }

  @Override
  void addRow() {
    List<String> fields = Fields.trimmed(row.fields);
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
    String weight = isNull(columns.weight()) ? "" : Fields.at(fields, columns.weight());
    if (hasBothEnds(columns.source(), columns.target())) {
      add(columns.source(), columns.target(), weight(weight, ifNoNumber), attributes);
    }
  }

  private void checkWidth(int width) {
    if (width > columns.mostWidth() && columns.mostWidth() == Limits.ATTRIBUTES) {
      throw parsed.diagnostics.error(row.line, Limits.exceeded(Limits.ATTRIBUTES, "columns"));
    } else if (width > columns.mostWidth()) {
      throw error(
          "this row has %s fields, but the header has %s; quote a field that holds the separator",
          width, columns.mostWidth());
    } else if (row.fields.size() < columns.leastWidth()) {
      String missing = row.fields.size() <= columns.source() ? "source" : "target";
      throw error("this row has no %s: it ends before column %s", missing, columns.leastWidth());
    }
  }

  private Map<String, Attribute> attributesIn(List<String> fields) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      if (i != columns.source()
          && i != columns.target()
          && i != columns.weight()
          && !fields.get(i).isEmpty()) {
        attributes.put(columns.nameOf(i), Attributes.text(fields.get(i)));
        if (parsed.edgeCount() == 0 && columns.weight() < 0) {
          noticeUnusedNumbers(i);
        }
      }
    }
    return attributes;
  }

  private void noticeUnusedNumbers(int column) {
    boolean named = !columns.names().isEmpty();
    // A column named "id" is an index, and so is one without a name, or the first without a header.
    boolean index = named ? Fields.at(columns.names(), column).matches("(?i)id|") : column == 0;
    if (!settings.unweighted()
        && Fields.isWeight(row.fields.get(column))
        && !index
        && !parsed.diagnostics.isAllowed(Doubt.UNUSED_WEIGHT)) {
      parsed.diagnostics.notice(
          row.line,
          Message.of(
              "a column of numbers is not used as weights unless %s names it",
              named ? Remedy.WEIGHT_ATTRIBUTE : Remedy.COLUMNS),
          quote(columns.nameOf(column)));
    }
  }
}
