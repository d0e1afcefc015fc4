package dev.fash.internal.search;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Deadline;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.run.WorkerPool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work among the kernels that are not proven, and decides when to stop. The first pass
 * over them spends the effort. A time limit or a {@link Prover} adds ever longer passes, until the
 * time is up or all kernels are proven. Without either, near proofs get some overtime.
 */
final class Schedule {
  /** About this many of a double's 53 bits are still right after a relaxation's sums. */
  private static final int PRECISION_BITS = 44;

  private final SearchContext context;
  private final boolean hasProver;
  private final List<KernelSearch> unproven = new ArrayList<>();

  Schedule(List<Kernel> kernels, @Nullable Prover prover, SearchContext context) {
    this.context = context;
    hasProver = prover != null;
    SplitMix64 random = new SplitMix64(context.settings.seed());
    kernels.stream()
        .filter(kernel -> !kernel.isProven())
        .sorted(Comparator.comparingInt(kernel -> -kernel.graph.arcCount))
        .takeWhile(kernel -> !context.isOver())
        .forEachOrdered(
            kernel -> unproven.add(new KernelSearch(kernel, prover, random.split(), context)));
  }

  /** {@code usesUpTime} tells whether a time limit is there to be used, or only to be kept. */
  void run(boolean usesUpTime) {
    int effort = context.settings.effort();
    long arcs = unprovenArcs();
    double work =
        unproven.stream()
            .mapToDouble(search -> effort * defaultWork(search.kernel.graph, arcs))
            .sum();
    long nanos =
        pass(
            (search, share, end) ->
                search.spend(
                    new WorkBudget(effort * defaultWork(search.kernel.graph, arcs), end, false)));
    if (hasProver || (usesUpTime && context.deadline.isSet())) {
      goOn(work, nanos);
    } else {
      pass(
          (search, share, end) ->
              search.workOvertime(new WorkBudget(effort * Tuning.OVERTIME * share, end, false)));
    }
  }

  /**
   * Runs growing passes. The speed of each tells whether the next must be the one to end in time.
   */
  private void goOn(double firstWork, long firstNanos) {
    double lastWork = firstWork;
    long lastNanos = firstNanos;
    while (hasWorthwhileGap() && !context.isOver()) {
      double affordable = lastWork * context.deadline.remainingNanos() / Math.max(1, lastNanos);
      double grown = lastWork * Tuning.GROWTH;
      boolean isLast = context.deadline.isSet() && affordable < grown * (1 + Tuning.GROWTH);
      double work = isLast ? affordable : grown;
      lastNanos =
          pass(
              (search, share, end) -> {
                // The last of the time goes to one long walk, unless it may go to a proof.
                boolean fillsTime = isLast && !search.isProofNear();
                search.spend(new WorkBudget(work * share, end, fillsTime));
              });
      lastWork = work;
    }
  }

  /** Only a prover can close a gap that is down to the precision of the relaxation's doubles. */
  private boolean hasWorthwhileGap() {
    unproven.removeIf(
        s -> !hasProver && s.kernel.cost() - s.kernel.bound() <= s.kernel.cost() >> PRECISION_BITS);
    return !unproven.isEmpty();
  }

  /** The work for a kernel at effort 1, if all unproven kernels together have so many arcs. */
  private static double defaultWork(WeightedDigraph graph, long arcs) {
    double sweeps = slowness(graph) * Tuning.ALLOWANCE / WorkBudget.VISITS_PER_SWEEP / arcs;
    return WorkBudget.VISITS_PER_SWEEP
        * graph.arcCount
        * Math.max(Tuning.LEAST_SWEEPS, Math.min(sweeps, Tuning.MOST_SWEEPS));
  }

  /**
   * How much more slowly than usual a kernel must be cooled. If its vertices have many arcs of
   * unlike weights, its order freezes bit by bit over a wide range of temperatures.
   */
  private static double slowness(WeightedDigraph graph) {
    boolean isUneven =
        graph.hasKept() || graph.totalWeight() / graph.arcCount >= 2 * Longs.min(graph.weights);
    double density = (double) graph.arcCount / graph.vertexCount;
    return graph.isDense() || isUneven
        ? Doubles.constrainToRange(density / Tuning.USUAL_DENSITY, 1, Tuning.MOST_SLOWNESS)
        : 1;
  }

  private long unprovenArcs() {
    return unproven.stream().mapToLong(search -> search.kernel.graph.arcCount).sum();
  }

  /** The work on one kernel in a pass, given its share of the pass and the time by which to end. */
  private interface Step {
    void take(KernelSearch search, double share, double endNanos);
  }

  /**
   * Works on each unproven kernel, and returns the time taken. Half of a pass is shared by size and
   * half evenly, so that a large, hopeless kernel does not starve a small one.
   */
  private long pass(Step step) {
    Deadline deadline = context.deadline;
    long began = deadline.elapsedNanos();
    double threadNanos = (double) deadline.remainingNanos() * context.settings.threads();
    long arcs = unprovenArcs();
    context.forEachUntilOver(
        unproven.size(),
        WorkerPool.OPEN_ENDED,
        i -> {
          KernelSearch search = unproven.get(i);
          double share = ((double) search.kernel.graph.arcCount / arcs + 1.0 / unproven.size()) / 2;
          double nanos = Math.min(share * threadNanos, (double) deadline.remainingNanos());
          step.take(search, share, deadline.elapsedNanos() + nanos);
        });
    unproven.removeIf(search -> search.kernel.isProven());
    return deadline.elapsedNanos() - began;
  }
}
