package dev.fash.internal.run;

/** Has the calling thread report a few times a second. Ticks from other threads do nothing. */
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
