package dev.fash.internal.search;

/**
 * What the caller can choose about a search.
 *
 * @param effort the work to spend, as a multiple of the default; tests give 0 to reach the prover
 * @param limitNanos the time limit, or {@link #NO_LIMIT}
 * @param exactSize the most vertices that the dynamic program is given; tests lower it
 */
public record Settings(
    int effort, long seed, int threads, long limitNanos, Listener listener, int exactSize) {
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final int EXACT_SIZE = SubsetDp.LIMIT;

  /** Hears of the best weight and bound so far. */
  @FunctionalInterface
  public interface Listener {
    void report(double weight, double lowerBound, long elapsedNanos);
  }
}
