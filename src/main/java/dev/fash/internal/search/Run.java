package dev.fash.internal.search;

import dev.fash.internal.graph.Checkpoint;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** One call of a search: its clock, its threads, and the reasons to stop. Any thread may ask. */
public final class Run implements Checkpoint, AutoCloseable {
  /** A loop over fewer arcs than this is not worth sharing. */
  private static final long LEAST_SHARED_WORK = 1_500;

  /** The work of a loop that is always shared, and lies inside no other. */
  public static final long OUTERMOST = Long.MAX_VALUE / 2;

  private static final long REPORT_NANOS = 200_000_000;

  public final Settings settings;

  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final Crew crew;
  private volatile long deadline;

  // For the calling thread alone.
  private Runnable reporter = () -> {};
  private long nextReport;

  public Run(Settings settings) {
    this.settings = settings;
    deadline = settings.limitNanos();
    crew = new Crew(settings.threads(), this::reportIfDue);
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  public long remainingNanos() {
    return deadline - elapsedNanos();
  }

  public boolean isTimed() {
    return settings.limitNanos() != Settings.NO_LIMIT;
  }

  /** Keeps some of the time limit back, for the work that follows the search. */
  void reserve(long nanos) {
    if (isTimed()) {
      deadline = settings.limitNanos() - Math.min(nanos, settings.limitNanos() / 4);
    }
  }

  /** Whether to stop at once, even where that leaves the cut less than minimal. */
  public boolean isInterrupted() {
    return caller.isInterrupted() || crew.hasFailed();
  }

  /** Whether to stop improving. Long loops ask often, which also keeps the listener informed. */
  public boolean isOver() {
    reportIfDue();
    return isInterrupted() || remainingNanos() <= 0;
  }

  @Override
  public void pass() {
    if (isInterrupted()) {
      throw new CancellationException("interrupted before a feedback arc set was found");
    }
  }

  /** Has the calling thread run this a few times a second from now on. */
  void reportWith(Runnable newReporter) {
    reporter = newReporter;
    reportIfDue();
  }

  private void reportIfDue() {
    if (Thread.currentThread().equals(caller) && elapsedNanos() >= nextReport) {
      reporter.run();
      nextReport = elapsedNanos() + REPORT_NANOS;
    }
  }

  /**
   * Runs independent tasks, in parallel if that pays.
   *
   * @param work roughly the arcs that all tasks visit; less for a loop inside another
   */
  public void forEach(int count, long work, IntConsumer task) {
    if (count > 1 && settings.threads() > 1 && work >= LEAST_SHARED_WORK) {
      crew.forEach(count, work, task);
    } else {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  }

  /** Runs two independent tasks, as {@link #forEach} does. */
  public void both(long work, Runnable first, Runnable second) {
    forEach(2, work, i -> (i == 0 ? first : second).run());
  }

  @Override
  public void close() {
    crew.close();
  }
}
