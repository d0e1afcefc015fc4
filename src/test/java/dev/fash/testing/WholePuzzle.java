package dev.fash.testing;

import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.Settings;
import dev.fash.internal.search.reduce.Decomposition;
import dev.fash.internal.search.weights.IntegerWeights;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * A puzzle as the search sees it, with integer weights and without loops, for tests of the methods
 * that only large kernels reach but that only small ones have an oracle for.
 */
public record WholePuzzle(WeightedDigraph graph) {
  public static <V, E> WholePuzzle of(Graph<V, E> source, Set<E> kept) {
    var snapshot = new Snapshot<>(source, () -> {});
    Digraph all = snapshot.digraph;
    int[] arcs = all.arcsWhere(a -> all.tails[a] != all.heads[a]);
    Digraph shape = all.withArcs(arcs);
    double[] costs =
        Arrays.stream(arcs)
            .mapToDouble(
                a ->
                    kept.contains(snapshot.edges.get(a))
                        ? Double.POSITIVE_INFINITY
                        : snapshot.weights.get(a))
            .toArray();
    return new WholePuzzle(
        new WeightedDigraph(
            shape.vertexCount,
            shape.tails,
            shape.heads,
            IntegerWeights.of(shape, costs, Checkpoint.NEVER).weights));
  }

  public static SearchContext context() {
    return new SearchContext(
        new Settings(1, 0, 1, Settings.NO_LIMIT, (weight, bound, time) -> {}), System::nanoTime);
  }

  public List<WeightedDigraph> kernels() {
    return new Decomposition(graph, Checkpoint.NEVER).kernels;
  }

  /** By brute force. A long does not fit a double, so each arc is two parallel edges that do. */
  public static long optimum(WeightedDigraph graph) {
    var copy = TestGraphs.empty(graph.vertexCount);
    Set<DefaultWeightedEdge> kept = new HashSet<>();
    for (int a = 0; a < graph.arcCount; a++) {
      long low = graph.weights[a] & 0xFFFF_FFFFL;
      Graphs.addEdge(copy, graph.tails[a], graph.heads[a], graph.weights[a] - low);
      var edge = Graphs.addEdge(copy, graph.tails[a], graph.heads[a], low);
      if (graph.isKept(a)) {
        kept.add(edge);
      }
    }
    return Optimum.bySubsets(copy, kept).longValueExact();
  }
}
