package dev.fash.testing;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** A graph written as {@code a>b b>c:3 c>a!}: a weight follows a colon, and "!" keeps an edge. */
public record Sketch(Graph<String, DefaultWeightedEdge> graph, Set<DefaultWeightedEdge> kept) {
  public static Sketch of(String text) {
    Sketch sketch =
        new Sketch(new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class), new HashSet<>());
    for (String word : text.split(" ")) {
      String[] parts = word.split("[>:!]");
      if (parts.length > 1) {
        double weight = parts.length > 2 ? Double.parseDouble(parts[2]) : 1;
        DefaultWeightedEdge edge =
            Graphs.addEdgeWithVertices(sketch.graph, parts[0], parts[1], weight);
        if (word.endsWith("!")) {
          sketch.kept.add(edge);
        }
      } else if (!word.isEmpty()) {
        sketch.graph.addVertex(word);
      }
    }
    return sketch;
  }

  /** Writes edges as {@code a>b b>c}. */
  public String names(Collection<?> edges) {
    return edges.stream()
        .map(DefaultWeightedEdge.class::cast)
        .map(e -> graph.getEdgeSource(e) + ">" + graph.getEdgeTarget(e))
        .collect(Collectors.joining(" "));
  }
}
