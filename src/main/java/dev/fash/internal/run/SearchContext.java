package dev.fash.internal.run;

import dev.fash.internal.graph.Checkpoint;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;

/**
 * What all phases of one search share, and the one place to ask whether to stop.
 *
 * <p>Every loop must ask at least once for each pass over the graph, so that a time limit or an
 * interrupt takes effect soon. A loop that has a useful partial result asks {@link #isOver}, and
 * returns that result. Any other loop calls {@link #pass()}, which throws {@link Stopped} when it
 * is time to stop.
 */
public final class SearchContext implements Checkpoint, AutoCloseable {
  public final Settings settings;
  public final Deadline deadline;
  public final ProgressTicker progress;
  public final WorkerPool workers;

  private final Thread caller = Thread.currentThread();

  public SearchContext(Settings settings, LongSupplier nanoClock) {
    this.settings = settings;
    deadline = new Deadline(settings.limitNanos(), nanoClock);
    progress = new ProgressTicker(deadline);
    workers = new WorkerPool(settings.threads(), progress::tick);
  }

  private boolean isInterrupted() {
    return caller.isInterrupted() || workers.hasFailed();
  }

  /** Whether to stop improving. Long loops ask often, which also keeps the listener informed. */
  public boolean isOver() {
    progress.tick();
    return isInterrupted() || deadline.isTooLateToImprove();
  }

  /** Whether to stop finishing too, even where that leaves the cut less than minimal. */
  public boolean isOverdue() {
    return isInterrupted() || deadline.isTooLateToFinish();
  }

  @Override
  public void pass() {
    if (isOver()) {
      throw new Stopped();
    }
  }

  /**
   * As {@link WorkerPool#forEach}, for steps that are skipped or abandoned once it is time to stop.
   */
  public void forEachUntilOver(int count, long work, IntConsumer step) {
    workers.forEach(
        count,
        work,
        i -> {
          if (!isOver()) {
            Stopped.allow(() -> step.accept(i));
          }
        });
  }

  /** The checkpoint of the work before there is any cut, which only an interrupt ends. */
  public void passUnlessInterrupted() {
    if (isInterrupted()) {
      throw new CancellationException("interrupted before there was a result");
    }
  }

  /** Tells the caller's listener of a weight and a bound. */
  public void report(double weight, double lowerBound) {
    settings.listener().report(weight, lowerBound, deadline.elapsedNanos());
  }

  @Override
  public void close() {
    workers.close();
  }
}
