package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.WeightedDigraph;

/**
 * Each vertex's arcs in both directions, laid out for {@link Reinsertion} and {@link Push}. The
 * slots of vertex {@code v} are {@code start[v] .. start[v + 1]}, with its kept arcs from {@code
 * keptStart[v]} on.
 *
 * <p>Each slot has a <em>toll</em>, which is the change in the order's cost when the vertex passes
 * that neighbour from left to right. An arc to the neighbour becomes cut, so its toll is its
 * weight. An arc from the neighbour is put back, so its toll is minus its weight.
 */
final class Neighborhoods {
  final int[] start;
  final int[] keptStart;
  final int[] neighbor;

  /** By slot, the toll: the change in cost as the vertex passes this neighbour rightwards. */
  final long[] toll;

  Neighborhoods(WeightedDigraph graph) {
    int n = graph.vertexCount;
    start = new int[n + 1];
    keptStart = new int[n];
    neighbor = new int[2 * graph.arcCount];
    toll = new long[neighbor.length];
    for (int v = 0; v < n; v++) {
      keptStart[v] = copy(graph, v, false, start[v]);
      start[v + 1] = copy(graph, v, true, keptStart[v]);
    }
  }

  private int copy(WeightedDigraph graph, int v, boolean kept, int first) {
    int next = first;
    for (int sign = -1; sign <= 1; sign += 2) {
      Adjacency arcs = sign < 0 ? graph.in() : graph.out();
      for (int slot = arcs.start[v]; slot < arcs.start[v + 1]; slot++) {
        if (graph.isKept(arcs.arc[slot]) == kept) {
          neighbor[next] = arcs.neighbor[slot];
          toll[next++] = sign * graph.weights[arcs.arc[slot]];
        }
      }
    }
    return next;
  }
}
