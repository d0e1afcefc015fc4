package dev.fash.internal.io.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table as it was written, for writing it again.
 *
 * @param header empty if it has none
 */
public record Table(
    List<String> header, char separator, int sourceColumn, int targetColumn, List<Row> rows) {
  /**
   * One row.
   *
   * @param quoted the cells that stood in double quotes, which tells a text from NULL
   * @param vertices the two ends of its edge, or else the vertex that it names, if any
   */
  public record Row(List<String> cells, BitSet quoted, List<String> vertices) {
    public boolean isEdge() {
      return vertices.size() == 2;
    }
  }

  /** All as one, or null unless all are tables with the same columns. */
  static @Nullable Table union(List<@Nullable Table> tables) {
    Table first = tables.get(0);
    List<Row> rows = new ArrayList<>();
    for (Table table : tables) {
      if (first == null
          || table == null
          || !table.header.equals(first.header)
          || table.sourceColumn != first.sourceColumn
          || table.targetColumn != first.targetColumn) {
        return null;
      }
      rows.addAll(table.rows);
    }
    return first == null
        ? null
        : new Table(first.header, first.separator, first.sourceColumn, first.targetColumn, rows);
  }
}
