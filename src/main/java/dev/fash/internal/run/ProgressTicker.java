package dev.fash.internal.run;

/**
 * Calls the progress reporter a few times a second, always on the thread that started the search.
 * Any thread may call {@link #tick} as often as it likes. The call does nothing on another thread,
 * or before the next report is due.
 */
public final class ProgressTicker {
  private static final long INTERVAL_NANOS = 200_000_000;

  private final Thread caller = Thread.currentThread();
  private final Deadline deadline;
  private Runnable reporter = () -> {};
  private long nextReport;

  ProgressTicker(Deadline deadline) {
    this.deadline = deadline;
  }

  public void reportWith(Runnable newReporter) {
    reporter = newReporter;
    tick();
  }

  void tick() {
    if (Thread.currentThread().equals(caller) && deadline.elapsedNanos() >= nextReport) {
      reporter.run();
      nextReport = deadline.elapsedNanos() + INTERVAL_NANOS;
    }
  }
}
