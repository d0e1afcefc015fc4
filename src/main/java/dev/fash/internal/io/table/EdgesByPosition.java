package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowCursor;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jgrapht.nio.Attribute;

/** Reads rows of "source target [weight]", perhaps with an arrow between the first two. */
final class EdgesByPosition extends RowEdges {
  private static final Message CHOOSE_COLUMNS =
      Message.of(
          "if the third column holds no weights, choose the columns with %s", Remedy.COLUMNS);

  private final TableSigns signs;

  EdgesByPosition(
      RowCursor row,
      RowSource source,
      ParsedGraph parsed,
      Supplier<Message> advice,
      TableSigns signs) {
    super(row, source, parsed, advice);
    this.signs = signs;
  }

  @Override
  void addRow() {
    List<String> fields = row.fields;
    int filled = Fields.trimmed(fields).size();
    boolean arrow = row.separator == RowSplitter.BLANKS && filled > 2 && isArrow(fields.get(1));
    int target = arrow ? 2 : 1;
    // An arrow is no field. An empty name is one, but only our own writer writes such.
    int width = source.isEscaped() ? Math.max(2, filled - (target - 1)) : filled - (target - 1);
    String third = Fields.at(fields, target + 1);
    if (fields.size() < 2 || row.text.endsWith("{") || row.text.endsWith("[")) {
      throw notAnEdge();
    } else if (parsed.edgeCount() <= RowSource.MOST_TITLES && !source.isEscaped()) {
      checkForHeader(List.of(fields.get(0), fields.get(target)), width);
    }
    if (width == 3 && third.startsWith("{")) {
      Map<String, Attribute> attributes = PythonDict.parse(third, row.line, parsed.diagnostics);
      if (hasBothEnds(0, target)) {
        add(0, target, parsed.weights.of(attributes, row.line), attributes);
      }
      return;
    }
    checkExtraFields(width, third);
    if (hasBothEnds(0, target)) {
      add(0, target, weight(third, CHOOSE_COLUMNS), Map.of());
      signs.sawRow(parsed.tail(parsed.edgeCount() - 1), third);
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

  private void checkForHeader(List<String> ends, int width) {
    if (!settings.headerUnsaid()) {
      return;
    } else if (parsed.edgeCount() == 0 && width == 2 && EdgeListHeader.isIncomplete(ends)) {
      throw error("the header %s needs both source and target", quote(row.text));
    } else if (EdgeListHeader.of(ends) != null) {
      parsed.diagnostics.doubt(
          Doubt.HEADER,
          row.line,
          "a row like a header was read as an edge",
          quote(row.text),
          "if it is one, delete what stands above it; otherwise use %s",
          Remedy.NO_HEADER);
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
          Doubt.DROPPED_TEXT,
          row.line,
          "the fields after the second were ignored",
          quote(row.text),
          "%s",
          advice.get());
    } else if (extra) {
      throw error(
          "expected source, target and weight, found %s in %s; %s",
          width > 3 ? width + " fields" : "a third field that is not a number",
          quote(row.text),
          advice.get());
    } else if (!third.isEmpty()
        && !settings.unweighted()
        && !parsed.weights.name().equalsIgnoreCase("weight")) {
      throw error("no column is named %s, since there is no header", quote(parsed.weights.name()));
    }
  }

  private InputException notAnEdge() {
    return error(
        "expected an edge list's source and target, separated by %s, found %s",
        row.separator == RowSplitter.BLANKS ? "spaces" : "'" + row.separator + "'",
        quote(row.text));
  }
}
