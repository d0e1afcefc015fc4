package dev.fash.internal.io.model;

import dev.fash.internal.io.source.Remedy;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jgrapht.nio.Attribute;

/** Cuts a graph down to the vertices that the caller has asked for. */
public final class Selection {
  private Selection() {}

  /** The names by which a caller can ask for a class: its own, its package's and its module's. */
  public static List<String> namesOfClass(String name, String module) {
    return List.of(name, name.substring(0, Math.max(0, name.lastIndexOf('.'))), module);
  }

  static ParsedGraph of(ParsedGraph all, Predicate<String> only) {
    ParsedGraph part = new ParsedGraph(all.settings, all.diagnostics);
    part.graphName = all.graphName;
    part.dotLabels = all.dotLabels;
    part.graphAttributes.putAll(all.graphAttributes);
    part.clusters.addAll(all.clusters);
    int[] numbers = new int[all.vertexCount()];
    for (int v = 0; v < numbers.length; v++) {
      Attribute module = all.vertexAttributes(v).get(Attributes.MODULE);
      List<String> names =
          module == null ? List.of(all.name(v)) : namesOfClass(all.name(v), module.getValue());
      boolean stays = Stream.concat(names.stream(), all.label(v).stream()).anyMatch(only);
      numbers[v] = stays ? part.vertex(all.name(v), 0) : -1;
      if (stays) {
        part.addVertexAttributes(numbers[v], all.vertexAttributes(v), 0, 0);
      }
    }
    if (part.vertexCount() == 0) {
      // A check of nothing would pass.
      throw all.diagnostics.error(0, "no vertex matches %s", Remedy.ONLY);
    }
    for (int e = 0; e < all.edgeCount(); e++) {
      if (numbers[all.tail(e)] >= 0 && numbers[all.head(e)] >= 0) {
        part.addEdge(
            numbers[all.tail(e)], numbers[all.head(e)], all.weight(e), all.edgeAttributes(e), 0);
      }
    }
    return part;
  }
}
