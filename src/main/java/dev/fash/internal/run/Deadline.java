package dev.fash.internal.run;

import java.util.function.LongSupplier;

/**
 * The clock of one search. Under a time limit it has two deadlines. At the first, the search stops
 * improving the cut. At the second, it also stops <em>finishing</em> the cut, which is breaking its
 * ties and making it minimal.
 *
 * <p>Both deadlines are worked out from the limit and from the time that FASH has just taken on the
 * graph, which shows how long finishing will take. Any thread may read them, and only the calling
 * thread sets them.
 */
public final class Deadline {
  /** Finishing may claim this share of the limit at most, or a short limit would buy no search. */
  private static final double MOST_RESERVED = 0.5;

  /**
   * A call may take 1.1 times its limit and three times as long as FASH. Finishing ends about
   * halfway into both margins, and the rest is for building the result, which cannot be cut short.
   */
  private static final double LIMIT_MARGIN = 1.05;

  private static final double FASH_MARGIN = 1.5;

  private final LongSupplier clock;
  private final long start;
  private final long limitNanos;
  private volatile long improvingEnds;
  private volatile long finishingEnds = Long.MAX_VALUE;

  Deadline(long limitNanos, LongSupplier clock) {
    this.clock = clock;
    this.limitNanos = limitNanos;
    start = clock.getAsLong();
    improvingEnds = limitNanos;
  }

  public boolean isSet() {
    return limitNanos != Settings.NO_LIMIT;
  }

  public long elapsedNanos() {
    return clock.getAsLong() - start;
  }

  /** The time that is left for improving. */
  public long remainingNanos() {
    return improvingEnds - elapsedNanos();
  }

  boolean isTooLateToImprove() {
    return isSet() && remainingNanos() <= 0;
  }

  boolean isTooLateToFinish() {
    return finishingEnds != Long.MAX_VALUE && elapsedNanos() >= finishingEnds;
  }

  /** Sets the end of finishing, from the time that FASH has taken on this graph. */
  public void limitFinishing(long fashNanos) {
    if (isSet()) {
      finishingEnds = (long) (LIMIT_MARGIN * limitNanos + FASH_MARGIN * fashNanos);
    }
  }

  /** Keeps some of the time limit back for finishing. */
  public void reserve(double nanos) {
    if (isSet()) {
      improvingEnds = limitNanos - (long) Math.min(nanos, MOST_RESERVED * limitNanos);
    }
  }
}
