package dev.fash.internal.exact;

import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.CycleFinder;
import dev.fash.internal.search.bound.CyclePool;
import dev.fash.internal.search.bound.Relaxation;

/** The cycles that the program must cover. They are added only as solutions show the need. */
final class CycleConstraints {
  /** An LP value below this is rounding noise. */
  private static final double NOISE = 1e-3;

  /** Random extra length, so that each batch finds other cycles among those that are tight. */
  private static final double JITTER = 0.15;

  /** With its jitter, a cycle below this length counts as barely covered. */
  private static final double TIGHT = 1.7;

  final CyclePool cycles;

  private final WeightedDigraph graph;
  private final Relaxation relaxation;
  private final CycleFinder finder;
  private final SplitMix64 random;

  CycleConstraints(WeightedDigraph graph, Relaxation relaxation, SplitMix64 random) {
    this.graph = graph;
    this.relaxation = relaxation;
    this.random = random;
    cycles = new CyclePool(graph);
    finder = new CycleFinder(graph);
  }

  /**
   * Adds the cycles of the relaxation. The first time, it also adds cycles that the fractional cut
   * barely covers, as whole cuts near that one would miss them.
   */
  void addFromRelaxation(SolverWatchdog watchdog) {
    boolean isFirst = cycles.size() == 0;
    cycles.addAll(relaxation.cycles());
    if (!isFirst) {
      return;
    }
    int[] support = graph.arcsWhere(a -> relaxation.lpValue(a) > NOISE);
    for (int batch = 0; batch < Tuning.TIGHT_BATCHES; batch++) {
      for (int a = 0; a < graph.arcCount; a++) {
        finder.setLength(a, relaxation.lpValue(a) + JITTER * random.nextDouble());
      }
      addThrough(support, TIGHT, watchdog);
    }
  }

  /** Adds cycles that a set of arcs misses, and tells whether there were any. */
  boolean addMissed(double[] chosen, SolverWatchdog watchdog) {
    Partition parts = Partition.of(graph.withArcs(graph.arcsWhere(a -> chosen[a] == 0)));
    int[] onCycles = graph.arcsWhere(a -> chosen[a] == 0 && parts.holds(graph, a));
    // Every cycle of unchosen arcs is shorter than 1, and no cycle with a chosen arc is.
    double step = 0.4 / graph.vertexCount;
    for (int a = 0; a < graph.arcCount; a++) {
      finder.setLength(
          a, chosen[a] > 0 ? 1 : step * (relaxation.lpValue(a) + 0.2 * random.nextDouble()));
    }
    return addThrough(onCycles, 1, watchdog);
  }

  /** The first search is made even without work left, so that every solution leads further. */
  private boolean addThrough(int[] arcs, double limit, SolverWatchdog watchdog) {
    boolean added = false;
    for (int i = 0; i < arcs.length && (i == 0 || !watchdog.isOver()); i++) {
      long before = finder.work();
      added |= cycles.add(finder.through(arcs[i], limit));
      watchdog.charge((double) (finder.work() - before));
    }
    return added;
  }
}
