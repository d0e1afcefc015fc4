package dev.fash.internal.io.table;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes edges one a line, so that the reader gets back exactly the same. */
public final class EdgeListWriter {
  /** Characters for each call of the writer, which takes a lock. */
  private static final int BATCH = 8192;

  private EdgeListWriter() {}

  public static void write(OutputGraph graph, RowStyle style, Writer out) throws IOException {
    checkArgument(
        !graph.marking() && !graph.markingVertices(),
        "an edge list cannot mark a cut; remove it, reverse it or use writeEdges");
    boolean escaped = Iterables.any(graph.edges(), edge -> needsMarker(edge, style));
    if (escaped) {
      out.write(RowSource.ESCAPED + "\n");
    }
    StringBuilder rows = new StringBuilder();
    for (OutputGraph.Edge edge : graph.edges()) {
      rows.append(style.field(edge.source(), escaped))
          .append(style.separator)
          .append(style.field(edge.target(), escaped));
      if (graph.weightName() != null) {
        rows.append(style.separator).append(Numbers.exact(edge.weight()));
      }
      if (rows.append('\n').length() > BATCH) {
        out.append(rows);
        rows.setLength(0);
      }
    }
    out.append(rows);
  }

  private static boolean needsMarker(OutputGraph.Edge edge, RowStyle style) {
    List<String> row = List.of(edge.source(), edge.target());
    return style.needsEscapes(edge.source())
        || style.needsEscapes(edge.target())
        || (EdgeListHeader.mayHave(edge.source())
            && (EdgeListHeader.of(row) != null || EdgeListHeader.isIncomplete(row)));
  }
}
