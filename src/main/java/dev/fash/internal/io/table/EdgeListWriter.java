package dev.fash.internal.io.table;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.TerminalText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes edges one a line, so that the reader gets back exactly the same. */
public final class EdgeListWriter {
  /** Names that no guess about separators, comments or formats can mistake. */
  private static final Pattern BARE =
      Pattern.compile("(?!(?i:strict|graph|digraph)\\b|//$)[\\p{L}\\p{M}\\p{N}_$@./:+~-]++");

  private EdgeListWriter() {}

  public static void write(OutputGraph graph, char separator, Writer out) throws IOException {
    checkArgument(
        !graph.marking(),
        "an edge list cannot mark a cut; remove it, reverse it or use writeEdges");
    boolean escaped = Iterables.any(graph.edges(), EdgeListWriter::needsMarker);
    if (escaped) {
      out.write(RowSource.ESCAPED + "\n");
    }
    for (OutputGraph.Edge edge : graph.edges()) {
      out.write(field(edge.source(), escaped) + separator + field(edge.target(), escaped));
      out.write(
          graph.weightName() == null ? "\n" : separator + Numbers.exact(edge.weight()) + "\n");
    }
  }

  private static boolean needsMarker(OutputGraph.Edge edge) {
    List<String> row = List.of(edge.source(), edge.target());
    return isUnsafe(edge.source())
        || isUnsafe(edge.target())
        || EdgeListHeader.of(row) != null
        || EdgeListHeader.isIncomplete(row);
  }

  private static boolean isUnsafe(String name) {
    return name.isEmpty() || name.codePoints().anyMatch(TerminalText::isUnsafe);
  }

  private static String field(String name, boolean escaped) {
    String text = escaped ? Escapes.encode(name, TerminalText::isUnsafe) : name;
    return BARE.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
