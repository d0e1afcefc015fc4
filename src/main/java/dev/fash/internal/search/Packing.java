package dev.fash.internal.search;

/**
 * A cycle packing: amounts on cycles such that no arc carries more than its weight. Every cut meets
 * every cycle, so it weighs at least their sum.
 *
 * <p>All bounds that rest on floating-point work pass through here. The amounts may be anything:
 * they are rounded to fixed point and made feasible in exact arithmetic.
 */
public final class Packing {
  private final int fractionBits;

  /** In fixed point: each arc's weight less what it carries, and the sum of the amounts. */
  private final long[] slack;

  private long total;

  public Packing(Network network, CyclePool cycles, double[] amounts) {
    long totalWeight = network.totalWeight();
    fractionBits = Long.numberOfLeadingZeros(totalWeight | 1) - 3;
    slack = new long[network.arcCount];
    for (int a = 0; a < slack.length; a++) {
      slack[a] = network.isKept(a) ? Network.KEPT : network.weights[a] << fractionBits;
    }
    long[] fixed = new long[cycles.size()];
    long room = 2 * (totalWeight << fractionBits);
    for (int c = 0; c < fixed.length; c++) {
      long wanted = (long) Math.scalb(amounts[c], fractionBits);
      fixed[c] = Math.max(0, Math.min(wanted, room - total));
      raise(cycles, c, fixed[c]);
    }
    for (int c = 0; c < fixed.length; c++) {
      raise(cycles, c, Math.max(-fixed[c], Math.min(0, leastSlack(cycles, c))));
    }
    for (int c = 0; c < fixed.length; c++) {
      raise(cycles, c, leastSlack(cycles, c));
    }
  }

  /** No cut weighs less. Weights are whole, so the sum is rounded up. */
  public long bound() {
    return roundUp(total);
  }

  /** No cut that holds this arc weighs less. */
  public long boundWith(int arc) {
    return roundUp(total + slack[arc]);
  }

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
