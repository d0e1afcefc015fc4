package dev.fash.internal.exact;

import dev.fash.internal.run.Deadline;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.KernelSearch;
import dev.fash.internal.search.Prover;

/**
 * Tries to prove a kernel by a further search, then by branch and cut, and last by {@link
 * CycleCover}.
 */
public final class CoverProver implements Prover {
  /** The least time left at which the native library is loaded. Loading cannot be stopped. */
  private static final long LOADING_NANOS = 1_000_000_000;

  /**
   * The work of one more search, in sweeps times arcs. Solvers are slow to find the optimum
   * themselves, and need it to prune.
   */
  private static final double WARM_UP_VISITS = 3e6;

  /**
   * Branch and cut gets this share of a kernel's time first, and later goes on as part of the
   * search.
   */
  private static final double BRANCHING_SHARE = 1 / 3.0;

  /** On one thread, the solver gets this share of a kernel's time, and the search the rest. */
  private static final double SOLVER_SHARE = 2 / 3.0;

  /**
   * A solver takes some microseconds for each arc to set up and to free, and cannot be stopped in
   * either. With less time than this it would prove nothing, and only overrun the limit.
   */
  private static final long LEAST_NANOS_PER_ARC = 100_000;

  @Override
  public void prove(KernelSearch search, SearchContext context) {
    double sweeps = search.useful(WARM_UP_VISITS / search.kernel.graph.arcCount);
    if (sweeps > 100) {
      search.deepen(sweeps);
    }
    if (!search.kernel.isProven()) {
      long branchingNanos = (long) (BRANCHING_SHARE * context.deadline.remainingNanos());
      context.deadline.within(branchingNanos, () -> Stopped.allow(search::branch));
    }
    if (search.kernel.isProven() || context.isOver()) {
      return;
    }
    if (!isWorthStarting(search.kernel, context)) {
      searchOn(search, context);
      return;
    }
    OrTools.load();
    CycleCover cover =
        new CycleCover(
            search.kernel, search.copyOfCycles(), new SplitMix64(context.settings.seed()), context);
    if (!context.deadline.isSet()) {
      cover.prove();
    } else if (context.settings.threads() > 1) {
      // The proof may be out of reach, and then the cut should be as good as the time allows.
      context.workers.both(
          WorkerPool.OPEN_ENDED,
          () -> Stopped.allow(cover::prove),
          () -> searchOn(search, context));
    } else {
      long solverNanos = (long) (SOLVER_SHARE * context.deadline.remainingNanos());
      context.deadline.within(solverNanos, () -> Stopped.allow(cover::prove));
      searchOn(search, context);
    }
  }

  /** What cannot be cut short must be small beside the time that there is. */
  private static boolean isWorthStarting(Kernel kernel, SearchContext context) {
    Deadline deadline = context.deadline;
    boolean loadable =
        OrTools.isLoaded()
            || context.settings.limitNanos() - deadline.elapsedNanos() >= LOADING_NANOS;
    return loadable && deadline.remainingNanos() / LEAST_NANOS_PER_ARC >= kernel.graph.arcCount;
  }

  private static void searchOn(KernelSearch search, SearchContext context) {
    for (double sweeps = 500; !search.kernel.isProven() && !context.isOver(); sweeps *= 2) {
      search.deepen(sweeps);
    }
  }
}
