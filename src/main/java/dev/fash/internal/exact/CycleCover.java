package dev.fash.internal.exact;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.Rounding;
import dev.fash.internal.search.Turn;
import dev.fash.internal.search.bound.Packing;
import dev.fash.internal.search.bound.Relaxation;

/**
 * Proves a kernel by the cycle-cover program: choose the lightest arcs that meet every cycle. With
 * only some cycles it gives a bound, and a solution that leaves no cycle is optimal.
 *
 * <p>The solver cannot be resumed. What carries over from turn to turn is the cycles.
 */
final class CycleCover {
  private final WeightedDigraph graph;
  private final Relaxation relaxation;
  private final SplitMix64 random;
  private final CycleConstraints constraints;

  CycleCover(WeightedDigraph graph, Relaxation relaxation, SplitMix64 random) {
    this.graph = graph;
    this.relaxation = relaxation;
    this.random = random;
    constraints = new CycleConstraints(graph, relaxation, random);
  }

  /** Solves and adds the cycles that the solution misses, in turn. Returns the work done. */
  double take(Turn turn) {
    Kernel kernel = turn.best;
    SolverWatchdog watchdog = new SolverWatchdog(turn);
    constraints.addFromRelaxation(watchdog);
    Packing packing = relaxation.packing();
    for (boolean progress = true; progress && !watchdog.isOver(); ) {
      long cost = kernel.cost();
      // Fixing by reduced cost: the other arcs are in no lighter cut.
      int[] arcs = graph.arcsWhere(a -> !graph.isKept(a) && packing.boundWith(a) < cost);
      SatProgram.Answer answer = SatProgram.solve(graph, constraints.cycles, arcs, cost, watchdog);
      kernel.raiseBound(Math.min(answer.bound, cost));
      progress = false;
      if (answer.cover != null && !turn.isOver()) {
        progress = constraints.addMissed(answer.cover, watchdog);
        kernel.offer(Rounding.toOrder(graph, answer.cover, random, turn.context));
      }
      progress |= kernel.cost() < cost;
    }
    return watchdog.work();
  }
}
