package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.run.WorkerPool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Shares the effort, and then any time that is left, among the kernels that are not proven. */
final class Schedule {
  /**
   * Sweeps that every kernel gets, or their worth in other methods, so time grows linearly. On
   * large graphs, twice as many give cuts 0.1 to 1% lighter and take 50% longer.
   */
  private static final double SWEEPS = 50;

  /**
   * Up to this many arcs get {@link #EARLY_SWEEPS} extra sweeps, and a larger graph spreads that
   * work over all its arcs. Circuits need it for their proofs.
   */
  private static final long EARLY_ARCS = 4000;

  private static final double EARLY_SWEEPS = 200;

  /**
   * When a proof is near, bounds and dives get {@link #NEAR_PROOF_SWEEPS} extra sweeps for up to
   * this many arcs, spread in the same way. Large dependency graphs need that for their proofs.
   */
  private static final double NEAR_PROOF_ARCS = 150_000;

  private static final double NEAR_PROOF_SWEEPS = 200;

  /**
   * Extra work for the whole graph, in sweeps times arcs, which lets a small graph search long.
   * With half, dense graphs lose a quarter of their bound. Twice as much takes 40 to 70% longer.
   */
  private static final double ALLOWANCE = 7e5;

  /**
   * A kernel that {@linkplain Tactics#coolsSlowly cools slowly} has its allowance boosted by its
   * arcs per vertex divided by this. Without the boost, dense graphs get weak bounds.
   */
  private static final double BOOST_DENSITY = 2;

  /**
   * The largest boost. Only dense graphs reach it, and with half of it they lose a quarter of their
   * bound.
   */
  private static final double MOST_BOOST = 50;

  /** A graph with fewer unproven arcs gets no boost, so that a unit test has its answer at once. */
  private static final double SMALL_GRAPH = 2_000;

  /**
   * Under a time limit, each stage gets this many times the effort of the one before. With less,
   * more time is wasted on short annealings. With more, the last stage is harder to predict.
   */
  private static final double GROWTH = 3;

  /** About this many of a double's 53 bits are still right after the relaxation's sums. */
  private static final int PRECISION_BITS = 44;

  /** The least time that a prover gets for a kernel. In less, a solver would not even start. */
  private static final long LEAST_TURN_NANOS = 100_000_000;

  private final SearchContext context;
  private final List<KernelSearch> unproven = new ArrayList<>();

  Schedule(List<Kernel> kernels, SearchContext context) {
    this.context = context;
    SplitMix64 random = new SplitMix64(context.settings.seed());
    long arcs =
        kernels.stream().mapToLong(kernel -> kernel.isProven() ? 0 : kernel.graph.arcCount).sum();
    double nearProofSweeps = NEAR_PROOF_SWEEPS * Math.min(1, NEAR_PROOF_ARCS / arcs);
    kernels.stream()
        .filter(kernel -> !kernel.isProven())
        .sorted(Comparator.comparingInt(kernel -> -kernel.graph.arcCount))
        .takeWhile(kernel -> !context.isOver())
        .forEachOrdered(
            kernel ->
                unproven.add(new KernelSearch(kernel, nearProofSweeps, random.split(), context)));
  }

  /** A quick attempt on each kernel, and then one stage at the effort of the settings. */
  Schedule spendEffort() {
    onEach(KernelSearch::firstAttempt);
    deepen(context.settings.effort());
    return this;
  }

  /**
   * The smallest kernels go first. Under a time limit each gets an equal share of what is left, so
   * that a hopeless one starves no other, and those that stay unproven then take turns again.
   */
  void handTo(Prover prover) {
    do {
      for (int i = unproven.size() - 1; i >= 0 && !context.isOver(); i--) {
        KernelSearch search = unproven.get(i);
        long share = Math.max(context.deadline.remainingNanos() / (i + 1), LEAST_TURN_NANOS);
        context.deadline.within(share, () -> Stopped.allow(() -> prover.prove(search, context)));
      }
      unproven.removeIf(search -> search.kernel.isProven());
    } while (context.deadline.isSet() && !unproven.isEmpty() && !context.isOver());
  }

  /** Searches in ever longer stages. The last one is paced to reach cold at the time limit. */
  void useRemainingTime() {
    double effort = context.settings.effort();
    for (long lastNanos = context.deadline.elapsedNanos();
        hasWorthwhileGap() && !context.isOver(); ) {
      long began = context.deadline.elapsedNanos();
      boolean isLast =
          (double) lastNanos * GROWTH * GROWTH * GROWTH > context.deadline.remainingNanos();
      effort *= isLast ? Math.pow(GROWTH, 5) : GROWTH;
      onEach(KernelSearch::allowBranching);
      deepen(effort);
      lastNanos = context.deadline.elapsedNanos() - began;
    }
  }

  /** More search cannot close a gap that is down to the precision of the relaxation's doubles. */
  private boolean hasWorthwhileGap() {
    unproven.removeIf(s -> s.kernel.cost() - s.kernel.bound() <= s.kernel.cost() >> PRECISION_BITS);
    return !unproven.isEmpty();
  }

  private void deepen(double effort) {
    long arcs = unprovenArcs();
    double nanosPerArc =
        (double) context.deadline.remainingNanos() * context.settings.threads() / arcs;
    onEach(
        search -> {
          int size = search.kernel.graph.arcCount;
          double sweeps = search.useful(sweeps(search.kernel, arcs));
          double nanos = Math.min(nanosPerArc * size, (double) context.deadline.remainingNanos());
          search.deepen(
              new WorkBudget(effort * sweeps, context.deadline.elapsedNanos() + nanos),
              2L * size > arcs);
        });
  }

  private static double sweeps(Kernel kernel, long unprovenArcs) {
    WeightedDigraph graph = kernel.graph;
    // Dense orders freeze over a wide range of temperatures, and so need the slowest cooling.
    double density = (double) graph.arcCount / graph.vertexCount;
    double size = unprovenArcs / SMALL_GRAPH;
    double boost =
        kernel.tactics().coolsSlowly()
            ? Math.min(Math.min(density / BOOST_DENSITY, MOST_BOOST), size * size)
            : 1;
    return SWEEPS
        + (Math.max(1, boost) * ALLOWANCE + EARLY_SWEEPS * Math.min(unprovenArcs, EARLY_ARCS))
            / unprovenArcs;
  }

  private long unprovenArcs() {
    return unproven.stream().mapToLong(search -> search.kernel.graph.arcCount).sum();
  }

  private void onEach(Consumer<KernelSearch> step) {
    context.forEachUntilOver(
        unproven.size(), WorkerPool.OPEN_ENDED, i -> step.accept(unproven.get(i)));
    unproven.removeIf(search -> search.kernel.isProven());
  }
}
