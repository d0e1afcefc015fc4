package dev.fash.internal.run;

/**
 * What the caller can choose about a search.
 *
 * @param effort the work to spend, as a multiple of the default
 * @param limitNanos the time limit, or {@link #NO_LIMIT}
 */
public record Settings(int effort, long seed, int threads, long limitNanos, Listener listener) {
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** Hears of the best weight and bound so far. */
  @FunctionalInterface
  public interface Listener {
    void report(double weight, double lowerBound, long elapsedNanos);
  }
}
