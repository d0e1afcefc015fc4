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
  private EdgeListWriter() {}

  public static void write(OutputGraph graph, RowStyle style, Writer out) throws IOException {
    checkArgument(
        !graph.marking() && !graph.markingVertices(),
        "an edge list cannot mark a cut; remove it, reverse it or use writeEdges");
    boolean escaped = Iterables.any(graph.edges(), edge -> needsMarker(edge, style));
    if (escaped) {
      out.write(RowSource.ESCAPED + "\n");
    }
    for (OutputGraph.Edge edge : graph.edges()) {
      out.write(
          style.field(edge.source(), escaped)
              + style.separator
              + style.field(edge.target(), escaped));
      out.write(
          graph.weightName() == null
              ? "\n"
              : style.separator + Numbers.exact(edge.weight()) + "\n");
    }
  }

  private static boolean needsMarker(OutputGraph.Edge edge, RowStyle style) {
    List<String> row = List.of(edge.source(), edge.target());
    return style.needsEscapes(edge.source())
        || style.needsEscapes(edge.target())
        || EdgeListHeader.of(row) != null
        || EdgeListHeader.isIncomplete(row);
  }
}
