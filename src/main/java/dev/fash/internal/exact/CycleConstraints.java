package dev.fash.internal.exact;

import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.bound.CycleFinder;
import dev.fash.internal.search.bound.CyclePool;

/** The cycles that the programs must cover. They are added only as solutions show the need. */
final class CycleConstraints {
  /** Every arc is this much longer than its LP value, so that shorter cycles win ties. */
  private static final double ARC_BIAS = 1e-7;

  /** The solvers' own tolerance: a cycle that falls short by less counts as covered. */
  private static final double VIOLATION = 1e-6;

  /** Random extra length, so that each batch finds other cycles among those that are tight. */
  private static final double JITTER = 0.05;

  /** With its jitter, a cycle below this length counts as barely covered. */
  private static final double TIGHT = 1.5;

  final CyclePool cycles;

  private final WeightedDigraph graph;
  private final CycleFinder finder;
  private final SplitMix64 random;
  private final SolverWatchdog watchdog;

  CycleConstraints(
      WeightedDigraph graph, CyclePool cycles, SplitMix64 random, SolverWatchdog watchdog) {
    this.graph = graph;
    this.cycles = cycles;
    this.random = random;
    this.watchdog = watchdog;
    finder = new CycleFinder(graph);
  }

  /** Adds cycles that a fractional cut does not cover, and tells whether there were any. */
  boolean addUncovered(double[] lpValues, int[] cut) {
    measure(lpValues, ARC_BIAS);
    return addThrough(cut, 1 - VIOLATION);
  }

  /** Adds cycles that a fractional cut barely covers, as whole cuts near it would miss them. */
  void addTight(double[] lpValues, int batches) {
    int[] support = graph.arcsWhere(a -> lpValues[a] > VIOLATION);
    for (int batch = 0; batch < batches; batch++) {
      measure(lpValues, JITTER);
      addThrough(support, TIGHT);
    }
  }

  /** Adds cycles that a set of arcs misses, and tells whether there were any. */
  boolean addMissed(double[] chosen, double[] lpValues) {
    Partition parts = Partition.of(graph.withArcs(graph.arcsWhere(a -> chosen[a] == 0)));
    int[] onCycles = graph.arcsWhere(a -> chosen[a] == 0 && parts.holds(graph, a));
    // Every cycle of unchosen arcs is shorter than 1, and no cycle with a chosen arc is.
    double step = 0.4 / graph.vertexCount;
    for (int a = 0; a < graph.arcCount; a++) {
      finder.setLength(a, chosen[a] > 0 ? 1 : step * (lpValues[a] + 0.2 * random.nextDouble()));
    }
    return addThrough(onCycles, 1);
  }

  private void measure(double[] lpValues, double jitter) {
    for (int a = 0; a < graph.arcCount; a++) {
      finder.setLength(a, lpValues[a] + jitter * random.nextDouble());
    }
  }

  private boolean addThrough(int[] arcs, double limit) {
    boolean added = false;
    for (int i = 0; i < arcs.length && !watchdog.isOver(); i++) {
      added |= cycles.add(finder.through(arcs[i], limit));
    }
    return added;
  }
}
