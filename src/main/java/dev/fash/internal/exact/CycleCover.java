package dev.fash.internal.exact;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.Rounding;
import dev.fash.internal.search.Turn;
import dev.fash.internal.search.bound.Packing;
import dev.fash.internal.search.bound.Relaxation;

/**
 * Proves a kernel by the cycle-cover integer program of Baharev et al.: choose the lightest set of
 * arcs that has an arc of every cycle. It is best on sparse kernels that are a few arcs from a
 * proof.
 *
 * <p>There are too many cycles to list, so the program has only some. Its optimum is then a lower
 * bound, and is the true optimum if its solution happens to leave no cycle. A turn goes as follows:
 *
 * <ol>
 *   <li>The program takes the cycles of the relaxation (see {@link CycleConstraints}).
 *   <li>The arcs that are in no lighter cut are fixed as uncut. A checked {@link Packing} shows
 *       which those are, by their reduced cost.
 *   <li>CP-SAT seeks a set of arcs that meets all these cycles and is lighter than the best cut. If
 *       there is none, the best cut is proven.
 *   <li>Otherwise the cycles that the set misses are added, the set is repaired into an order, and
 *       step 2 follows.
 * </ol>
 *
 * <p>The solver cannot be resumed, so only the cycles carry over from turn to turn.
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
