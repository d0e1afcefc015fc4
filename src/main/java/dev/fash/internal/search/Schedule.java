package dev.fash.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shares the effort, and then any time that is left, among the kernels that are not proven. */
final class Schedule {
  /** Every arc gets this many sweeps, or their worth in other methods, so time grows linearly. */
  private static final double SWEEPS = 250;

  /**
   * Arc visits on top of those, for the whole graph. They are what lets a small one search long.
   */
  private static final double ALLOWANCE = 7e5;

  /** The allowance grows with the arcs per vertex beyond this, except in small graphs. */
  private static final double DENSE = 2;

  private static final double MOST_BOOST = 50;
  private static final double SMALL_GRAPH = 2_000;

  private static final double GROWTH = 3;
  private static final int PRECISION_BITS = 44;

  private final Run run;
  private final List<KernelSearch> open = new ArrayList<>();

  private Schedule(List<Kernel> kernels, Run run) {
    this.run = run;
    Dice dice = new Dice(run.settings.seed());
    kernels.stream()
        .filter(kernel -> !kernel.isProven())
        .sorted(Comparator.comparingInt(kernel -> -kernel.network.arcCount))
        .forEachOrdered(kernel -> open.add(new KernelSearch(kernel, dice.split(), run)));
  }

  /** Spends the effort of the settings. A prover then takes what is left open. */
  static Schedule start(List<Kernel> kernels, @Nullable Prover prover, Run run) {
    Schedule schedule = new Schedule(kernels, run);
    if (run.settings.effort() > 0) {
      schedule.onEach(KernelSearch::open);
      schedule.deepen(run.settings.effort());
    }
    if (prover != null) {
      // The smallest go first, so that a hopeless one does not starve them.
      for (int i = schedule.open.size() - 1; i >= 0 && !run.isOver(); i--) {
        prover.prove(schedule.open.get(i), run);
      }
    }
    return schedule;
  }

  /** Goes on in ever longer rounds. The last one is stretched to cool down at the time limit. */
  void useRemainingTime() {
    double effort = run.settings.effort();
    for (long lastNanos = run.elapsedNanos(); hasWorthwhileGap() && !run.isOver(); ) {
      long began = run.elapsedNanos();
      boolean isLast = (double) lastNanos * GROWTH * GROWTH > run.remainingNanos();
      effort *= isLast ? GROWTH * GROWTH * GROWTH : GROWTH;
      deepen(effort);
      lastNanos = run.elapsedNanos() - began;
    }
  }

  /** More search cannot close a gap that is down to the precision of the relaxation's doubles. */
  private boolean hasWorthwhileGap() {
    open.removeIf(s -> s.kernel.cost() - s.kernel.bound() <= s.kernel.cost() >> PRECISION_BITS);
    return !open.isEmpty();
  }

  private void deepen(double effort) {
    long arcs = openArcs();
    double nanosPerArc = (double) run.remainingNanos() * run.settings.threads() / arcs;
    onEach(
        search -> {
          int size = search.kernel.network.arcCount;
          double sweeps = search.useful(sweeps(search.kernel.network, arcs));
          double nanos = Math.min(nanosPerArc * size, (double) run.remainingNanos());
          search.deepen(new Stint(effort * sweeps, run.elapsedNanos() + nanos));
        });
  }

  private static double sweeps(Network network, long openArcs) {
    // Dense orders freeze over a wide range of temperatures, and so need the slowest cooling.
    double density = (double) network.arcCount / network.vertexCount;
    double size = openArcs / SMALL_GRAPH;
    double boost = Math.min(Math.min(density / DENSE, MOST_BOOST), size * size);
    return SWEEPS + Math.max(1, boost) * ALLOWANCE / openArcs;
  }

  private long openArcs() {
    return open.stream().mapToLong(search -> search.kernel.network.arcCount).sum();
  }

  private void onEach(Consumer<KernelSearch> step) {
    run.forEach(
        open.size(),
        Run.OUTERMOST,
        i -> {
          if (!run.isOver()) {
            step.accept(open.get(i));
          }
        });
    open.removeIf(search -> search.kernel.isProven());
  }
}
