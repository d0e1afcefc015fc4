package dev.fash.internal.run;

/** The clock of one search, and the time at which improving must end. Any thread may ask. */
public final class Deadline {
  /** Finishing may claim this part of the limit at most, or a short limit would buy no search. */
  private static final int MOST_RESERVED_PART = 4;

  private final long start = System.nanoTime();
  private final long limitNanos;
  private volatile long endNanos;

  Deadline(long limitNanos) {
    this.limitNanos = limitNanos;
    endNanos = limitNanos;
  }

  public boolean isSet() {
    return limitNanos != Settings.NO_LIMIT;
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  public long remainingNanos() {
    return endNanos - elapsedNanos();
  }

  /** Keeps some of the time limit back, for the work that follows the search. */
  public void reserve(long nanos) {
    if (isSet()) {
      endNanos = limitNanos - Math.min(nanos, limitNanos / MOST_RESERVED_PART);
    }
  }
}
