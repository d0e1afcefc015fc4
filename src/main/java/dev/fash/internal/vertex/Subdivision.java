package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;

/**
 * Restates a problem about cutting arcs as one about removing vertices, which undoes a {@link
 * Split}. Each arc that may be cut gets a new vertex in its middle, with the arc's weight. The old
 * vertices are kept.
 *
 * <p>If such an arc is the only way out of its tail, every cycle through the tail uses the arc, so
 * the tail is merged with the new vertex. The head is merged likewise if the arc is its only way
 * in. In a split graph both hold, and the entry and the exit of each vertex become one vertex
 * again.
 */
public final class Subdivision {
  private static final int NONE = -1;

  /** The arc that each of the first vertices stands for. The other vertices are kept. */
  public final int[] arcs;

  public final VertexGraph graph;

  public Subdivision(WeightedDigraph original) {
    arcs = original.arcsWhere(a -> !original.isKept(a));
    int[] outDegree = original.outDegrees();
    int[] inDegree = original.inDegrees();
    int[] number = new int[original.vertexCount];
    Arrays.fill(number, NONE);
    for (int i = 0; i < arcs.length; i++) {
      int tail = original.tails[arcs[i]];
      int head = original.heads[arcs[i]];
      number[tail] = outDegree[tail] == 1 ? i : number[tail];
      number[head] = inDegree[head] == 1 ? i : number[head];
    }
    int count = arcs.length;
    for (int v = 0; v < number.length; v++) {
      number[v] = number[v] == NONE ? count++ : number[v];
    }
    long[] weights = new long[count];
    Arrays.setAll(weights, v -> v < arcs.length ? original.weights[arcs[v]] : WeightedDigraph.KEPT);
    graph = new VertexGraph(shape(original, number, count), weights);
  }

  private static Digraph shape(WeightedDigraph original, int[] number, int count) {
    IntList tails = new IntList(original.arcCount);
    IntList heads = new IntList(original.arcCount);
    for (int a = 0, middle = 0; a < original.arcCount; a++) {
      int tail = number[original.tails[a]];
      int head = number[original.heads[a]];
      if (original.isKept(a)) {
        tails.add(tail);
        heads.add(head);
        continue;
      }
      if (tail != middle) {
        tails.add(tail);
        heads.add(middle);
      }
      if (head != middle) {
        tails.add(middle);
        heads.add(head);
      }
      middle++;
    }
    return new Digraph(count, tails.toArray(), heads.toArray());
  }
}
