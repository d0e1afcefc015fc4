package dev.fash.internal.exact;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.Kernel;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Says when to stop work on a kernel, and makes native solvers stop then too. */
final class SolverWatchdog {
  private static final Duration POLL = Duration.ofMillis(5);

  private final Kernel kernel;
  private final SearchContext context;

  SolverWatchdog(Kernel kernel, SearchContext context) {
    this.kernel = kernel;
    this.context = context;
  }

  boolean isOver() {
    return context.isOver() || kernel.isProven();
  }

  /** The checkpoint of a loop that builds a model. */
  void pass(int step) {
    context.pass(step);
  }

  /** The time to give a solver, whose own clock is checked in more places than its stop flag. */
  long remainingMillis() {
    return Math.min(Math.max(1, context.deadline.remainingNanos() / 1_000_000), Integer.MAX_VALUE);
  }

  /**
   * Runs a native call on a thread of its own, since Java cannot interrupt it. The request to stop
   * is repeated, because a solver forgets one that comes before it has started.
   */
  <T> T call(Supplier<T> solve, Runnable stop) {
    FutureTask<T> task = new FutureTask<>(solve::get);
    Thread thread = new Thread(task, "fash-solver");
    thread.start();
    try {
      while (thread.isAlive() && !isOver()) {
        Uninterruptibles.joinUninterruptibly(thread, POLL);
      }
    } finally {
      while (thread.isAlive()) {
        stop.run();
        Uninterruptibles.joinUninterruptibly(thread, POLL);
      }
    }
    return Objects.requireNonNull(Futures.getUnchecked(task));
  }
}
