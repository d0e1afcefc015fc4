package dev.fash.internal.exact;

import com.google.ortools.linearsolver.MPSolver;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.Rounding;
import dev.fash.internal.search.bound.CyclePool;
import dev.fash.internal.search.bound.Packing;
import java.util.Arrays;

/**
 * Proves a kernel by the cycle-cover program: choose the lightest arcs that meet every cycle. With
 * only some cycles it gives a bound, and a solution that leaves no cycle is optimal.
 */
final class CycleCover {
  /**
   * Batches of barely covered cycles added before the integer program. More mean fewer solves, but
   * slower ones. In the benchmark it is the de Bruijn-like graphs that get this far.
   */
  private static final int TIGHT_BATCHES = 5;

  private final Kernel kernel;
  private final WeightedDigraph graph;
  private final SplitMix64 random;
  private final SearchContext context;
  private final SolverWatchdog watchdog;
  private final CycleConstraints constraints;

  /** The last fractional cut, and the packing that goes with it. */
  private double[] lpValues;

  private Packing packing;

  CycleCover(Kernel kernel, CyclePool cycles, SplitMix64 random, SearchContext context) {
    this.kernel = kernel;
    this.graph = kernel.graph;
    this.random = random;
    this.context = context;
    watchdog = new SolverWatchdog(kernel, context);
    constraints = new CycleConstraints(graph, cycles, random, watchdog);
    lpValues = new double[graph.arcCount];
    packing = new Packing(graph, cycles, new double[cycles.size()]);
  }

  void prove() {
    solveLinear();
    constraints.addTight(lpValues, TIGHT_BATCHES);
    if (kernel.cost() <= ScipProgram.MOST_COST) {
      solveInteger(new ScipProgram(graph, packing.bound(), watchdog));
    }
    solveInteger(new SatProgram(graph, watchdog));
  }

  /** Nothing here trusts the solver: {@link Packing} checks its duals in exact arithmetic. */
  private void solveLinear() {
    int[] cut = graph.leftwardArcs(kernel.order());
    double unit = kernel.cost() / (double) cut.length;
    long cost = kernel.cost();
    try (CoverModel model =
        new CoverModel(
            MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING,
            graph.arcCount,
            graph.arcsWhere(a -> graph.weights[a] <= cost),
            a -> graph.weights[a] / unit,
            watchdog)) {
      for (boolean more = true; more && model.solve(constraints.cycles); ) {
        lpValues = model.values();
        packing =
            new Packing(
                graph,
                constraints.cycles,
                Arrays.stream(model.duals()).map(y -> y * unit).toArray());
        kernel.raiseBound(packing.bound());
        more = constraints.addUncovered(lpValues, cut);
      }
    }
    if (!watchdog.isOver()) {
      kernel.offer(Rounding.toOrder(graph, lpValues, random, context));
    }
  }

  /** Ends when the kernel is proven, time is up, or a solution brings nothing new. */
  private void solveInteger(IntegerProgram program) {
    for (boolean progress = true; progress && !watchdog.isOver(); ) {
      int[] order = kernel.order();
      long cost = graph.cost(order);
      boolean[] incumbent = new boolean[graph.arcCount];
      Arrays.stream(graph.leftwardArcs(order)).forEach(a -> incumbent[a] = true);
      // Fixing by reduced cost: the other arcs are in no lighter cut.
      int[] arcs =
          graph.arcsWhere(a -> incumbent[a] || (!graph.isKept(a) && packing.boundWith(a) < cost));
      IntegerProgram.Answer answer = program.solve(constraints.cycles, arcs, incumbent);
      kernel.raiseBound(Math.min(answer.bound, cost));
      progress = false;
      if (answer.cover != null && !watchdog.isOver()) {
        progress = constraints.addMissed(answer.cover, lpValues);
        kernel.offer(Rounding.toOrder(graph, answer.cover, random, context));
      }
      progress |= kernel.cost() < cost;
    }
  }
}
