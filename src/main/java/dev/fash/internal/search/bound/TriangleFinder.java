package dev.fash.internal.search.bound;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import java.util.Arrays;

/** Finds the shortest triangle through an arc of a dense graph, by adding two rows of lengths. */
final class TriangleFinder {
  /** The length of a missing arc: above any limit, yet two of them add up without overflow. */
  private static final int ABSENT = 1 << 29;

  /** The length that stands for 1. */
  private static final int ONE = 1 << 28;

  /** With fewer vertices, a search for any cycle is as quick. */
  private static final int FEWEST_VERTICES = 64;

  private final WeightedDigraph graph;

  /**
   * The lengths of the arcs out of each vertex by their heads, and of those into it by their tails.
   */
  private final int[][] out;

  private final int[][] in;
  private final int[][] arcTo;
  private final IntList triangle = new IntList();
  private long work;

  TriangleFinder(WeightedDigraph graph) {
    this.graph = graph;
    int n = graph.vertexCount;
    out = new int[n][n];
    in = new int[n][n];
    arcTo = new int[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(out[v], ABSENT);
      Arrays.fill(in[v], ABSENT);
    }
    for (int a = 0; a < graph.arcCount; a++) {
      arcTo[graph.tails[a]][graph.heads[a]] = a;
    }
  }

  static boolean suits(WeightedDigraph graph) {
    return graph.vertexCount >= FEWEST_VERTICES && graph.isDense();
  }

  /** The work so far, converted to arc visits of a {@link CycleFinder}. */
  long work() {
    return work;
  }

  /** As {@link CycleFinder#setLength}. */
  void setLength(int arc, double value) {
    int length = (int) (Math.min(value, 1) * ONE);
    out[graph.tails[arc]][graph.heads[arc]] = length;
    in[graph.heads[arc]][graph.tails[arc]] = length;
  }

  /** The arcs of the triangle, valid until the next call, or none if it is not below 1. */
  IntList through(int arc, SplitMix64 random) {
    int tail = graph.tails[arc];
    int head = graph.heads[arc];
    int[] onward = out[head];
    int[] back = in[tail];
    // Without a branch in it, the compiler makes this loop add many lengths at once.
    int shortest = ABSENT;
    for (int w = 0; w < onward.length; w++) {
      shortest = Math.min(shortest, onward[w] + back[w]);
    }
    work += 8 + onward.length / 16;
    triangle.clear();
    if (shortest + out[tail][head] < ONE) {
      // From a fixed start, all triangles would crowd on the first vertices.
      int third = random.nextInt(onward.length);
      while (onward[third] + back[third] != shortest) {
        third = third + 1 == onward.length ? 0 : third + 1;
      }
      work += onward.length / 16;
      triangle.add(arc);
      triangle.add(arcTo[head][third]);
      triangle.add(arcTo[third][tail]);
    }
    return triangle;
  }
}
