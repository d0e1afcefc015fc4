package dev.fash.internal.run;

import dev.fash.internal.graph.Checkpoint;
import java.util.concurrent.CancellationException;

/** What all phases of one search share, and the one place to ask whether to stop. */
public final class SearchContext implements Checkpoint, AutoCloseable {
  public final Settings settings;
  public final Deadline deadline;
  public final ProgressTicker progress;
  public final WorkerPool workers;

  private final Thread caller = Thread.currentThread();

  public SearchContext(Settings settings) {
    this.settings = settings;
    deadline = new Deadline(settings.limitNanos());
    progress = new ProgressTicker(deadline);
    workers = new WorkerPool(settings.threads(), progress::tick);
  }

  /** Whether to stop at once, even where that leaves the cut less than minimal. */
  public boolean isInterrupted() {
    return caller.isInterrupted() || workers.hasFailed();
  }

  /** Whether to stop improving. Long loops ask often, which also keeps the listener informed. */
  public boolean isOver() {
    progress.tick();
    return isInterrupted() || deadline.remainingNanos() <= 0;
  }

  @Override
  public void pass() {
    if (isInterrupted()) {
      throw new CancellationException("interrupted before a feedback arc set was found");
    }
  }

  @Override
  public void close() {
    workers.close();
  }
}
