package dev.fash.internal.search.bound;

import dev.fash.internal.graph.WeightedDigraph;

/**
 * Turns the amounts that {@link OrderRelaxation} has found in floating point into a lower bound
 * that is certain. Like {@link Packing}, it works in exact arithmetic, and its bound holds whatever
 * the amounts are. Poor amounts only make the bound low.
 *
 * <p>Let x(a) be 1 if arc a points left, and else 0. A demand says that at least k of some {@link
 * Darts} point left. Their number is the sum of x(a) over the darts along arcs, and of 1 - x(a)
 * over the darts against arcs. For an order that meets the demand, that number minus k is never
 * negative. So subtracting any amount of it from the weight of the cut gives a linear function of x
 * that is at most the weight (a Lagrangian relaxation). The bound is the least value of that
 * function, which it takes where x(a) is 1 just for the arcs whose coefficient is negative.
 */
final class DartBound {
  /** Headroom for amounts that sum to 1,000 times the total weight. An overflow gives bound 0. */
  private static final int SPARE_BITS = 11;

  private final int fractionBits;

  /** The coefficient of each x(a). It and the constant term are in fixed point. */
  private final long[] coefficient;

  private long constant;
  private boolean overflowed;

  DartBound(WeightedDigraph graph) {
    fractionBits = Math.max(0, Long.numberOfLeadingZeros(graph.totalWeight() | 1) - SPARE_BITS);
    coefficient = new long[graph.arcCount];
    for (int a = 0; a < coefficient.length; a++) {
      coefficient[a] = graph.isKept(a) ? 0 : graph.weights[a] << fractionBits;
    }
  }

  /**
   * Adds the demand that {@code least} or more of {@code darts[from .. to)} point left. None of
   * them may be kept.
   */
  void add(int[] darts, int from, int to, int least, double amount) {
    // The cast turns NaN into 0, and holds an infinity to the range of a long.
    long fixed = Math.max(0, (long) Math.scalb(amount, fractionBits));
    try {
      long against = 0;
      for (int i = from; i < to; i++) {
        int arc = Darts.arcOf(darts[i]);
        against += Darts.runsAlong(darts[i]) ? 0 : 1;
        coefficient[arc] =
            Math.addExact(coefficient[arc], Darts.runsAlong(darts[i]) ? -fixed : fixed);
      }
      constant = Math.addExact(constant, Math.multiplyExact(fixed, least - against));
    } catch (ArithmeticException tooLarge) {
      overflowed = true;
    }
  }

  /** No order that meets the demands has a lighter cut. Weights are whole, so it is rounded up. */
  long bound() {
    long least = overflowed ? 0 : constant;
    for (int a = 0; a < coefficient.length && least > 0; a++) {
      least += Math.min(0, coefficient[a]);
    }
    return least > 0 ? -(-least >> fractionBits) : 0;
  }
}
