package dev.fash.internal.report.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.fash.FeedbackVertexSet;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.vertex.Split;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@link Removals} of a report that tells its reader to remove vertices. The item for a vertex
 * consists of those arcs into it that lie on a cycle.
 */
final class VertexRemovals implements Removals {
  private final Digraph graph;
  private final int[] cutArcs;

  /** By vertex, and 1 for those that stay. */
  private final double[] weights;

  /** In the {@link Split} graph, where the vertices are the first arcs. */
  private final Witnesses witnesses;

  /** Checks all that linear time can, since the set may be the caller's own. */
  <V> VertexRemovals(RemainingGraph<V, ?> remaining, FeedbackVertexSet<V> set) {
    graph = remaining.digraph;
    int n = graph.vertexCount;
    List<V> vertices = remaining.snapshot.vertices;
    int[] removed = IntStream.range(0, n).filter(v -> set.contains(vertices.get(v))).toArray();
    weights = new double[n];
    Arrays.fill(weights, 1);
    Arrays.stream(removed).forEach(v -> weights[v] = set.getWeightOf(vertices.get(v)));
    witnesses = new Witnesses(Split.of(graph), a -> a < n || remaining.isOnCycle(a - n), removed);
    cutArcs = graph.arcsWhere(a -> witnesses.isCut(graph.heads[a]) && remaining.isOnCycle(a));
    checkArgument(
        verticesOf(cutArcs).length == set.size(),
        "the set has a vertex that is on no cycle of the graph");
    checkArgument(
        TopologicalOrder.isAcyclic(
            graph.withArcs(graph.arcsWhere(a -> !witnesses.isCut(graph.heads[a])))),
        "the set leaves a cycle in the graph");
  }

  @Override
  public int[] cutArcs() {
    return cutArcs;
  }

  @Override
  public List<int[]> items(int[] arcs) {
    int[] vertices = verticesOf(arcs);
    Buckets byHead =
        new Buckets(vertices.length, arcs, a -> Arrays.binarySearch(vertices, graph.heads[a]));
    return IntStream.range(0, vertices.length).mapToObj(byHead::get).toList();
  }

  @Override
  public int count(int[] arcs) {
    return verticesOf(arcs).length;
  }

  @Override
  public double weight(int[] arcs) {
    return ExactSum.of(weights, verticesOf(arcs)).nearest();
  }

  @Override
  public boolean areWeighted() {
    return !ArcWeights.of(weights).areAllOne();
  }

  @Override
  public int[] routeOf(int[] item) {
    return Arrays.stream(witnesses.through(graph.heads[item[0]]))
        .map(a -> a - graph.vertexCount)
        .filter(a -> a >= 0)
        .toArray();
  }

  @Override
  public int markedArc(int[] item, int[] route) {
    return route[route.length - 1];
  }

  private int[] verticesOf(int[] arcs) {
    return Arrays.stream(arcs).map(a -> graph.heads[a]).sorted().distinct().toArray();
  }
}
