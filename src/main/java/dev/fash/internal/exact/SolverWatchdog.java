package dev.fash.internal.exact;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.Turn;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Keeps the integer program within its {@link Turn}. It adds up the work that has been done, and
 * tells when the turn's work or time is used up. It also stops the native solver at that moment,
 * which Java cannot do by an interrupt.
 */
final class SolverWatchdog {
  private static final Duration POLL = Duration.ofMillis(5);

  private final Turn turn;
  private final SearchContext context;
  private double work;

  SolverWatchdog(Turn turn) {
    this.turn = turn;
    context = turn.context;
  }

  boolean isOver() {
    return !turn.allows(work);
  }

  void charge(double visits) {
    work += visits;
  }

  double work() {
    return work;
  }

  double workLeft() {
    return Math.max(0, turn.budget.work() - work);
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
