package dev.fash.internal.exact;

import dev.fash.internal.search.Dice;
import dev.fash.internal.search.KernelSearch;
import dev.fash.internal.search.Prover;
import dev.fash.internal.search.Run;

/** Hands each unproven kernel to {@link CycleCover}, once more search has had its chance. */
public final class CoverProver implements Prover {
  /** Loading the native library cannot be cut short, so it is not begun this near the limit. */
  private static final long LOADING_NANOS = 1_000_000_000;

  /** Arc visits for one more search. Solvers are slow to find the optimum, and need it to prune. */
  private static final double WARM_UP_VISITS = 3e6;

  @Override
  public void prove(KernelSearch search, Run run) {
    double sweeps = search.useful(WARM_UP_VISITS / search.kernel.network.arcCount);
    if (run.settings.effort() > 0 && sweeps > 100) {
      search.deepen(sweeps);
    }
    if (search.kernel.isProven() || run.isOver()) {
      return;
    }
    if (!OrTools.isLoaded() && run.remainingNanos() < LOADING_NANOS) {
      searchOn(search, run);
      return;
    }
    OrTools.load();
    CycleCover cover =
        new CycleCover(search.kernel, search.copyOfCycles(), new Dice(run.settings.seed()), run);
    if (run.isTimed()) {
      // The proof may be out of reach, and then the cut should be as good as the time allows.
      run.both(Run.OUTERMOST, cover::prove, () -> searchOn(search, run));
    } else {
      cover.prove();
    }
  }

  private static void searchOn(KernelSearch search, Run run) {
    for (double sweeps = 500; !search.kernel.isProven() && !run.isOver(); sweeps *= 2) {
      search.deepen(sweeps);
    }
  }
}
