package dev.fash.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.fash.internal.text.TerminalText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes edges one a line, so that the reader gets back exactly the same. */
final class EdgeListWriter {
  /** Names that no guess about separators, comments or formats can mistake. */
  private static final Pattern BARE =
      Pattern.compile("(?!(?i:strict|graph|digraph)\\b|//$)[\\p{L}\\p{M}\\p{N}_$@./:+~-]++");

  private EdgeListWriter() {}

  static void write(Output graph, char separator, Writer out) throws IOException {
    checkArgument(
        !graph.marking(),
        "an edge list cannot mark a cut; remove it, reverse it or use writeEdges");
    boolean escaped = Iterables.any(graph.edges(), EdgeListWriter::needsMarker);
    if (escaped) {
      out.write(EdgeListLines.ESCAPED + "\n");
    }
    for (Output.Edge edge : graph.edges()) {
      out.write(field(edge.source(), escaped) + separator + field(edge.target(), escaped));
      out.write(
          graph.weightName() == null ? "\n" : separator + Weights.format(edge.weight()) + "\n");
    }
  }

  private static boolean needsMarker(Output.Edge edge) {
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
