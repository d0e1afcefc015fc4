package dev.fash.internal.exact;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.search.KernelSearch;
import dev.fash.internal.search.Prover;

/** Hands each unproven kernel to {@link CycleCover}, once more search has had its chance. */
public final class CoverProver implements Prover {
  /** Loading the native library cannot be cut short, so it is not begun this near the limit. */
  private static final long LOADING_NANOS = 1_000_000_000;

  /** Arc visits for one more search. Solvers are slow to find the optimum, and need it to prune. */
  private static final double WARM_UP_VISITS = 3e6;

  @Override
  public void prove(KernelSearch search, SearchContext context) {
    double sweeps = search.useful(WARM_UP_VISITS / search.kernel.graph.arcCount);
    if (sweeps > 100) {
      search.deepen(sweeps);
    }
    if (search.kernel.isProven() || context.isOver()) {
      return;
    }
    if (!OrTools.isLoaded() && context.deadline.remainingNanos() < LOADING_NANOS) {
      searchOn(search, context);
      return;
    }
    OrTools.load();
    CycleCover cover =
        new CycleCover(
            search.kernel, search.copyOfCycles(), new SplitMix64(context.settings.seed()), context);
    if (context.deadline.isSet()) {
      // The proof may be out of reach, and then the cut should be as good as the time allows.
      context.workers.both(WorkerPool.OUTERMOST, cover::prove, () -> searchOn(search, context));
    } else {
      cover.prove();
    }
  }

  private static void searchOn(KernelSearch search, SearchContext context) {
    for (double sweeps = 500; !search.kernel.isProven() && !context.isOver(); sweeps *= 2) {
      search.deepen(sweeps);
    }
  }
}
