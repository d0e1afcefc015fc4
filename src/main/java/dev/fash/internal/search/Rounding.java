package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Bisection;
import dev.fash.internal.search.minimal.MinimalCut;
import dev.fash.internal.search.reduce.Decomposition;

/** Turns a fractional cut into a vertex order. */
public final class Rounding {
  /** The guide weight of an arc of LP value 0. More tells nearer LP values apart. */
  private static final double GUIDE_SCALE = 1000;

  private Rounding() {}

  /**
   * Cuts the arcs whose LP value is a half or more, and breaks the remaining cycles by guide
   * weights that fall as the LP value rises. Then it puts needless arcs back.
   */
  public static int[] toOrder(
      WeightedDigraph graph, double[] lpValues, SplitMix64 random, SearchContext context) {
    long[] guided = new long[graph.arcCount];
    for (int a = 0; a < guided.length; a++) {
      // The cube makes one arc of LP value 0 outweigh several that are partly cut.
      double spared = Math.max(0, 1 - 2 * lpValues[a]);
      guided[a] =
          graph.isKept(a)
              ? WeightedDigraph.KEPT
              : (long) Math.ceil(GUIDE_SCALE * spared * spared * spared);
    }
    Decomposition rest = new Decomposition(graph.withWeights(guided), context);
    int[] order = rest.lift(k -> Bisection.construct(rest.kernels.get(k), random, context));
    return MinimalCut.quickly(graph, order, context);
  }
}
