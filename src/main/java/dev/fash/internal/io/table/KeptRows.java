package dev.fash.internal.io.table;

import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.Table;
import dev.fash.internal.io.rows.RowCursor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the rows of a table as they are, for a caller who will write it again. */
final class KeptRows {
  private final RowCursor row;
  private final ParsedGraph parsed;
  private final Table table;
  private int edges;

  /** The columns are null if the table has no header. */
  KeptRows(RowCursor row, List<String> header, @Nullable Columns columns, ParsedGraph parsed) {
    this.row = row;
    this.parsed = parsed;
    table =
        new Table(
            header,
            row.separator,
            columns == null ? 0 : columns.source(),
            columns == null ? 1 : columns.target(),
            new ArrayList<>());
    parsed.table = table;
  }

  /** Notes the row that has just been read into the graph. */
  void add() {
    BitSet quoted = new BitSet(0);
    IntStream.range(0, row.fields.size()).filter(row::isQuoted).forEach(quoted::set);
    List<String> ends =
        List.of(row.fields.get(table.sourceColumn()), row.fields.get(table.targetColumn()));
    boolean isEdge = parsed.edgeCount() > edges;
    edges = parsed.edgeCount();
    if (isEdge
        && !ends.equals(
            List.of(parsed.name(parsed.tail(edges - 1)), parsed.name(parsed.head(edges - 1))))) {
      // Rows with an arrow between their ends, or with escapes, have no cells to keep.
      parsed.table = null;
    }
    table
        .rows()
        .add(
            new Table.Row(
                List.copyOf(row.fields),
                quoted,
                isEdge
                    ? ends
                    : ends.stream().filter(name -> parsed.find(name) >= 0).limit(1).toList()));
  }
}
