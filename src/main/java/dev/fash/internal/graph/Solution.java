package dev.fash.internal.graph;

/** What every algorithm ends in: a vertex order, and what is proven about its leftward arcs. */
public final class Solution {
  public final int[] order;

  /** The loops and the leftward arcs of the order, in ascending order. */
  public final int[] arcs;

  public final double lowerBound;
  public final boolean optimal;

  public Solution(int[] order, int[] arcs, double lowerBound, boolean optimal) {
    this.order = order;
    this.arcs = arcs;
    this.lowerBound = lowerBound;
    this.optimal = optimal;
  }
}
