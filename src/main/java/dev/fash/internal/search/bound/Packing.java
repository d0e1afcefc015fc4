package dev.fash.internal.search.bound;

import dev.fash.internal.graph.WeightedDigraph;

/**
 * A feasible solution of the dual program that {@link Relaxation} states: amounts y(C) on cycles
 * such that no arc's load is above its weight. By weak duality every cut weighs at least their sum:
 * it has an arc of each cycle, and that arc's weight covers the amounts of all cycles through it.
 *
 * <p>All bounds that rest on floating-point work pass through here. The amounts may be anything,
 * even NaN: they are rounded to fixed point and made feasible in exact arithmetic.
 */
public final class Packing {
  /** Two bits for loads of up to twice the total weight and for sums with them, and the sign. */
  private static final int SPARE_BITS = 3;

  private final int fractionBits;

  /** In fixed point: each arc's weight less its load, which is its reduced cost. */
  private final long[] slack;

  /** In fixed point: the sum of the amounts. */
  private long total;

  public Packing(WeightedDigraph graph, CyclePool cycles, double[] amounts) {
    long totalWeight = graph.totalWeight();
    fractionBits = Long.numberOfLeadingZeros(totalWeight | 1) - SPARE_BITS;
    slack = new long[graph.arcCount];
    for (int a = 0; a < slack.length; a++) {
      slack[a] = graph.isKept(a) ? WeightedDigraph.KEPT : graph.weights[a] << fractionBits;
    }
    long[] fixed = load(cycles, amounts, 2 * (totalWeight << fractionBits));
    repair(cycles, fixed);
    saturate(cycles);
  }

  /** Rounds the amounts down and puts them on the arcs. The cap on their sum rules out overflow. */
  private long[] load(CyclePool cycles, double[] amounts, long cap) {
    long[] fixed = new long[cycles.size()];
    for (int c = 0; c < fixed.length; c++) {
      // The cast turns NaN into 0, and holds an infinity to the range of a long.
      long wanted = (long) Math.scalb(amounts[c], fractionBits);
      fixed[c] = Math.max(0, Math.min(wanted, cap - total));
      raise(cycles, c, fixed[c]);
    }
    return fixed;
  }

  /**
   * Lowers each cycle by the worst overload among its arcs, or to 0 if that is less.
   *
   * <p>One pass is enough, since slack only grows here. After its turn a cycle has no overloaded
   * arc or no amount, and stays so. An arc that was overloaded at the end would thus carry only
   * cycles without an amount, and have no load at all.
   */
  private void repair(CyclePool cycles, long[] fixed) {
    for (int c = 0; c < fixed.length; c++) {
      raise(cycles, c, Math.max(-fixed[c], Math.min(0, leastSlack(cycles, c))));
    }
  }

  /** Raises each cycle until one of its arcs is full, which wins back much of what repair took. */
  private void saturate(CyclePool cycles) {
    for (int c = 0; c < cycles.size(); c++) {
      raise(cycles, c, leastSlack(cycles, c));
    }
  }

  /** No cut weighs less. Weights are whole, so the sum is rounded up. */
  public long bound() {
    return roundUp(total);
  }

  /** No cut that holds this arc weighs less: the packing plus the arc's reduced cost. */
  public long boundWith(int arc) {
    return roundUp(total + slack[arc]);
  }

  /** An arithmetic shift rounds down, so shifting the negative rounds up. */
  private long roundUp(long fixed) {
    return -(-fixed >> fractionBits);
  }

  private long leastSlack(CyclePool cycles, int c) {
    long least = Long.MAX_VALUE;
    for (int i = cycles.start[c]; i < cycles.start[c + 1]; i++) {
      least = Math.min(least, slack[cycles.arcs[i]]);
    }
    return least;
  }

  private void raise(CyclePool cycles, int c, long amount) {
    if (amount != 0) {
      total += amount;
      for (int i = cycles.start[c]; i < cycles.start[c + 1]; i++) {
        slack[cycles.arcs[i]] -= amount;
      }
    }
  }
}
