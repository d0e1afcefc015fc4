package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;

/**
 * The Metropolis rule, which accepts a move that raises the cost by d with the probability exp(-d /
 * temperature). Here the random number is drawn before the move, as the largest rise that will be
 * accepted. So a move knows from the start how much it may cost.
 */
final class Metropolis {
  /** -log(u) at evenly spaced u. A table is fast, and is the same on every JVM. */
  private static final float[] EXPONENTIAL = new float[1 << 12];

  static {
    for (int i = 0; i < EXPONENTIAL.length; i++) {
      EXPONENTIAL[i] = (float) -StrictMath.log((i + 0.5) / EXPONENTIAL.length);
    }
  }

  private Metropolis() {}

  /** Uses only the low bits. The cap keeps sums with a weight from overflowing. */
  static long allowedRise(double temperature, long randomBits) {
    return Math.min(
        (long) (temperature * EXPONENTIAL[(int) randomBits & (EXPONENTIAL.length - 1)]),
        WeightedDigraph.MAX_TOTAL);
  }
}
