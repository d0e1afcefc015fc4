package dev.fash.bench;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * The arc search on a graph whose vertices are each split into an edge, with all other edges kept.
 */
record SplitByHand(FeedbackArcSetOptions<Object> options) implements Contestant {
  @Override
  public Supplier<Cut> prepare(Graph<String, DefaultWeightedEdge> graph) {
    Set<Object> cuttable = new HashSet<>();
    Graph<String, DefaultWeightedEdge> split = split(graph, cuttable);
    return () ->
        Cut.of(
            FeedbackArcSets.find(split, options.withKeptEdges(edge -> !cuttable.contains(edge))));
  }

  /** Returns the split graph, and adds the edges that stand for vertices to the given set. */
  static Graph<String, DefaultWeightedEdge> split(
      Graph<String, DefaultWeightedEdge> graph, Set<Object> cuttable) {
    Graph<String, DefaultWeightedEdge> split =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (String vertex : graph.vertexSet()) {
      cuttable.add(Graphs.addEdgeWithVertices(split, "in " + vertex, "out " + vertex));
    }
    for (DefaultWeightedEdge edge : graph.edgeSet()) {
      split.addEdge("out " + graph.getEdgeSource(edge), "in " + graph.getEdgeTarget(edge));
    }
    return split;
  }
}
