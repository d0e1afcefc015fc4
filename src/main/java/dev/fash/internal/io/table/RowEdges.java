package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.errorprone.annotations.FormatMethod;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowCursor;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import java.util.Map;
import java.util.function.Supplier;
import org.jgrapht.nio.Attribute;

/**
 * Turns the rows of a table into edges. The two subclasses find the fields of an edge, and this
 * class makes vertices and a weight of them.
 */
abstract class RowEdges {
  final RowCursor row;
  final RowSource source;
  final ParsedGraph parsed;
  final ReadSettings settings;

  /** What to advise if the rows are too wide for edges. */
  final Supplier<Message> advice;

  private final DecimalMarks marks;

  /** Whether the text is known to be a database's table, where NULL stands for no value. */
  private final boolean nullable;

  RowEdges(RowCursor row, RowSource source, ParsedGraph parsed, Supplier<Message> advice) {
    this.row = row;
    this.source = source;
    this.parsed = parsed;
    this.advice = advice;
    settings = parsed.settings;
    marks = new DecimalMarks(row.separator, parsed);
    nullable = row.isPrinted || settings.headerStated() || settings.columnsStated();
  }

  /** Reads the row that the cursor is at. */
  abstract void addRow();

  /**
   * A row with one end is a vertex without an edge, as the root in a table of parents is. That
   * vertex is added here.
   */
  final boolean hasBothEnds(int sourceColumn, int targetColumn) {
    boolean noSource = isEmpty(sourceColumn);
    boolean noTarget = isEmpty(targetColumn);
    if (noSource && !nullable) {
      // Nothing says that this is a database's table, so the row is more likely out of place.
      throw Fields.trimmed(row.fields).size() > 2 && parsed.edgeCount() == 0
          ? error("this row has no source; %s", advice.get())
          : error("this row has no source");
    } else if (noSource && noTarget) {
      parsed.diagnostics.notice(row.line, "a row with neither source nor target was skipped");
    } else if (noSource || noTarget) {
      parsed.diagnostics.notice(
          row.line,
          "a row with an empty "
              + (noSource ? "source" : "target")
              + " is a vertex without an edge",
          quote(parsed.name(vertex(noSource ? targetColumn : sourceColumn))));
    }
    return !noSource && !noTarget;
  }

  private boolean isEmpty(int column) {
    return (row.fields.get(column).isEmpty() && !source.isEscaped()) || isNull(column);
  }

  final boolean isNull(int column) {
    return nullable && spellsNull(column);
  }

  private boolean spellsNull(int column) {
    String field = Fields.at(row.fields, column);
    return (field.equals("NULL") || field.equals("\\N")) && !row.isQuoted(column);
  }

  final double weight(String field, Message ifNoNumber) {
    return parsed.weights.of(
        settings.unweighted() ? field : marks.toPoint(field, row.line), row.line, ifNoNumber);
  }

  final void add(
      int sourceColumn, int targetColumn, double weight, Map<String, Attribute> attributes) {
    parsed.addEdge(
        vertex(sourceColumn),
        vertex(targetColumn),
        weight,
        parsed.attributes.freeze(attributes),
        row.line);
  }

  private int vertex(int column) {
    String name = row.fields.get(column);
    int known = parsed.vertexCount();
    int vertex = parsed.vertex(source.isEscaped() ? Escapes.decode(name) : name, row.line);
    if (vertex == known && row.isQuoted(column)) {
      parsed.quoted.set(vertex);
    } else if (vertex == known) {
      checkNewName(name, column);
    }
    return vertex;
  }

  private void checkNewName(String name, int column) {
    if (settings.columnsStated() && Fields.isArrow(name)) {
      throw error("column %s holds an arrow, and no name", column + 1);
    } else if (name.contains(" #")
        && column > 0
        && column + 1 == Fields.trimmed(row.fields).size()
        && !row.isPrinted) {
      parsed.diagnostics.notice(
          row.line, "the text after '#' was read as part of a name", quote(row.text));
    } else if (spellsNull(column)) {
      parsed.diagnostics.doubt(
          Doubt.ODD_NAME,
          row.line,
          quote(name) + " was read as a name",
          "",
          "if it stands for no value, use %s",
          Remedy.COLUMNS);
    } else if (name.endsWith("\u2026") && row.isPrinted) {
      parsed.diagnostics.doubt(
          Doubt.ODD_NAME,
          row.line,
          "a name seems to be cut short",
          quote(name),
          "export the table as CSV");
    }
  }

  @FormatMethod
  final InputException error(String cause, Object... arguments) {
    return parsed.diagnostics.error(row.line, cause, arguments);
  }
}
