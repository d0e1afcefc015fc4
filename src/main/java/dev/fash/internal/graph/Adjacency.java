package dev.fash.internal.graph;

import dev.fash.internal.collect.Buckets;
import java.util.Arrays;

/**
 * The arcs of a {@link Digraph} grouped by one end, loops left out. Those of vertex {@code v} fill
 * the slots from {@code start[v]} up to {@code start[v + 1]}, in ascending order.
 */
public final class Adjacency {
  public final int[] start;

  /** The other end of the arc in each slot. */
  public final int[] neighbor;

  /** The arc in each slot. Empty for the lists made by {@link #neighborsOnly}. */
  public final int[] arc;

  private Adjacency(int vertexCount, int[] near, int[] far, boolean withArcs) {
    start = new int[vertexCount + 1];
    for (int a = 0; a < near.length; a++) {
      if (near[a] != far[a]) {
        start[near[a] + 1]++;
      }
    }
    Buckets.sizesToStarts(start);
    neighbor = new int[start[vertexCount]];
    arc = new int[withArcs ? neighbor.length : 0];
    int[] next = Arrays.copyOf(start, vertexCount);
    for (int a = 0; a < near.length; a++) {
      if (near[a] != far[a]) {
        int slot = next[near[a]]++;
        neighbor[slot] = far[a];
        if (withArcs) {
          arc[slot] = a;
        }
      }
    }
  }

  public static Adjacency outgoing(Digraph graph) {
    return new Adjacency(graph.vertexCount, graph.tails, graph.heads, true);
  }

  public static Adjacency incoming(Digraph graph) {
    return new Adjacency(graph.vertexCount, graph.heads, graph.tails, true);
  }

  /** Groups {@code far} by {@code near}, for callers that need no arc numbers. */
  public static Adjacency neighborsOnly(int vertexCount, int[] near, int[] far) {
    return new Adjacency(vertexCount, near, far, false);
  }

  public int degree(int v) {
    return start[v + 1] - start[v];
  }
}
