package dev.fash.internal.graph;

/** What every algorithm ends in: a vertex order, and what is proven about its leftward arcs. */
public final class Solution {
  public final int[] order;
  public final double lowerBound;
  public final boolean optimal;

  public Solution(int[] order, double lowerBound, boolean optimal) {
    this.order = order;
    this.lowerBound = lowerBound;
    this.optimal = optimal;
  }
}
