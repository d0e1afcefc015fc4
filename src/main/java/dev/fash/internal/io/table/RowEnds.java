package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.collect.Lists;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Rows;
import dev.fash.internal.io.source.Escapes;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;

/**
 * Makes vertices of the two cells that hold the source and target of a row.
 *
 * <p>One of the cells may be empty, and the row then gives a vertex without an edge. An empty
 * target is always accepted. An empty source is an error unless the text is known to be a
 * database's table, which means that it is a printed table or that the caller has stated its header
 * or its columns. In such a table, an unquoted {@code NULL} or {@code \N} counts as empty too.
 */
final class RowEnds {
  private final TableLayout layout;
  private final Rows row;
  private final ParsedGraph parsed;

  /** Whether the text is known to be a database's table, where NULL stands for no value. */
  private final boolean nullable;

  /**
   * The last vertex that stood alone in the left of the two columns, and how many edges came before
   * it.
   */
  private int loneLeft = -1;

  private int edgesBeforeLone;

  RowEnds(TableLayout layout, Rows row, ParsedGraph parsed) {
    this.layout = layout;
    this.row = row;
    this.parsed = parsed;
    nullable =
        layout.rows().isPrinted()
            || parsed.settings.headerStated()
            || parsed.settings.columnsStated();
  }

  /**
   * Whether the row has an edge. A row with one end is a vertex without an edge, as the root in a
   * table of parents is. That vertex is added here.
   */
  boolean areBothThere(int sourceColumn, int targetColumn) {
    boolean noSource = isEmpty(sourceColumn);
    boolean noTarget = isEmpty(targetColumn);
    if (noSource && !nullable) {
      // Nothing says that this is a database's table, so the row is more likely out of place.
      throw Fields.trimmed(row.fields).size() > 2 && parsed.edgeCount() == 0
          ? row.error("this row has no source; %s", layout.shape().advice())
          : row.error("this row has no source");
    } else if (noSource && noTarget) {
      parsed.account.note(Reason.NO_ENDS, row.line, "");
    } else if (noSource || noTarget) {
      int lone = vertex(noSource ? targetColumn : sourceColumn);
      parsed.diagnostics.notice(
          row.line,
          "a row with an empty "
              + (noSource ? "source" : "target")
              + " is a vertex without an edge",
          quote(parsed.name(lone)));
      int emptyColumn = noSource ? sourceColumn : targetColumn;
      if (emptyColumn == Math.max(sourceColumn, targetColumn)) {
        loneLeft = lone;
        edgesBeforeLone = parsed.edgeCount();
      } else if (!isNull(emptyColumn)) {
        noteBlankCell(lone, noSource);
      }
    }
    return !noSource && !noTarget;
  }

  /** Notes the edge that the row has if its blank left cell stands for the name above it. */
  private void noteBlankCell(int lone, boolean noSource) {
    int last = parsed.edgeCount() - 1;
    int above =
        last < edgesBeforeLone ? loneLeft : noSource ? parsed.tail(last) : parsed.head(last);
    if (above >= 0 && above != lone) {
      List<String> edge = List.of(parsed.name(above), parsed.name(lone));
      parsed.account.note(
          Reason.BLANK_CELL,
          row.line,
          quote(edge.get(0)) + " beside " + quote(edge.get(1)),
          noSource ? edge : Lists.reverse(edge));
    }
  }

  private boolean isEmpty(int column) {
    return (row.fields.get(column).isEmpty() && !row.isEscaped()) || isNull(column);
  }

  boolean isNull(int column) {
    return nullable && Fields.spellsNull(Fields.at(row.fields, column)) && !row.isQuoted(column);
  }

  void addEdge(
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
    int vertex = parsed.vertex(row.isEscaped() ? Escapes.decode(name) : name, row.line);
    if (vertex < known) {
      return vertex;
    } else if (row.isQuoted(column)) {
      parsed.account.quoted.set(vertex);
    } else if (parsed.settings.columnsStated() && Fields.isArrow(name)) {
      throw row.error("column %s holds an arrow, and no name", column + 1);
    } else if (name.contains(" #")
        && column > 0
        && column + 1 == Fields.trimmed(row.fields).size()
        && !layout.rows().isPrinted()) {
      parsed.diagnostics.notice(
          row.line, "the text after '#' was read as part of a name", quote(row.text));
    }
    return vertex;
  }
}
