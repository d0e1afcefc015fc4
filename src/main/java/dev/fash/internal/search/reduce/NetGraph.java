package dev.fash.internal.search.reduce;

import com.google.common.primitives.Longs;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;

/**
 * A graph with parallel arcs merged and opposite ones cancelled, as in an {@link ArcTable} but
 * without hashing.
 *
 * @param cancelled the weight that opposite arcs share, which every order cuts
 */
public record NetGraph(WeightedDigraph graph, long cancelled) {
  public static NetGraph of(WeightedDigraph original, Checkpoint checkpoint) {
    int n = original.vertexCount;
    Buckets byLower =
        new Buckets(
            n,
            Permutations.identity(original.arcCount),
            a -> Math.min(original.tails[a], original.heads[a]));
    // The first arc between two vertices stands for all of them, and gets the net weight in its own
    // direction.
    long[] net = new long[original.arcCount];
    int[] first = new int[n];
    Arrays.fill(first, -1);
    long[] against = new long[n];
    long cancelled = 0;
    for (int v = 0; v < n; v++) {
      checkpoint.pass(v);
      for (int slot = byLower.start[v]; slot < byLower.start[v + 1]; slot++) {
        int a = byLower.items[slot];
        int w = original.tails[a] + original.heads[a] - v;
        first[w] = first[w] < 0 ? a : first[w];
        if (original.tails[a] == original.tails[first[w]]) {
          net[first[w]] = WeightedDigraph.sum(net[first[w]], original.weights[a]);
        } else {
          against[w] = WeightedDigraph.sum(against[w], original.weights[a]);
        }
      }
      for (int slot = byLower.start[v]; slot < byLower.start[v + 1]; slot++) {
        int a = byLower.items[slot];
        int w = original.tails[a] + original.heads[a] - v;
        if (first[w] == a) {
          cancelled += Math.min(net[a], against[w]);
          net[a] = difference(net[a], against[w]);
          first[w] = -1;
          against[w] = 0;
        }
      }
    }
    return new NetGraph(
        Arrays.equals(net, original.weights) && !Longs.contains(net, 0)
            ? original
            : withNet(original, net),
        cancelled);
  }

  /** What is left of a kept arc is kept. */
  private static long difference(long along, long against) {
    return along == WeightedDigraph.KEPT
        ? along
        : against == WeightedDigraph.KEPT ? -against : along - against;
  }

  private static WeightedDigraph withNet(WeightedDigraph original, long[] net) {
    int count = 0;
    for (long weight : net) {
      count += weight == 0 ? 0 : 1;
    }
    WeightedDigraph graph =
        new WeightedDigraph(original.vertexCount, new int[count], new int[count], new long[count]);
    for (int a = 0, i = 0; i < count; a++) {
      if (net[a] != 0) {
        graph.tails[i] = net[a] > 0 ? original.tails[a] : original.heads[a];
        graph.heads[i] = net[a] > 0 ? original.heads[a] : original.tails[a];
        graph.weights[i++] = Math.abs(net[a]);
      }
    }
    return graph;
  }
}
