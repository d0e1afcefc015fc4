package dev.fash.internal.exact;

import com.google.ortools.linearsolver.MPSolver;
import dev.fash.internal.search.CyclePool;
import dev.fash.internal.search.Dice;
import dev.fash.internal.search.Dive;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.Network;
import dev.fash.internal.search.Packing;
import dev.fash.internal.search.Run;
import java.util.Arrays;

/**
 * Proves a kernel by the cycle-cover program: choose the lightest arcs that meet every cycle. With
 * only some cycles it gives a bound, and a solution that leaves no cycle is optimal.
 */
final class CycleCover {
  private static final int TIGHT_ROUNDS = 5;

  private final Kernel kernel;
  private final Network network;
  private final Dice dice;
  private final Run run;
  private final Watch watch;
  private final Rows rows;

  /** The last fractional cut, and the packing that goes with it. */
  private double[] prices;

  private Packing packing;

  CycleCover(Kernel kernel, CyclePool cycles, Dice dice, Run run) {
    this.kernel = kernel;
    this.network = kernel.network;
    this.dice = dice;
    this.run = run;
    watch = new Watch(kernel, run);
    rows = new Rows(network, cycles, dice, watch);
    prices = new double[network.arcCount];
    packing = new Packing(network, cycles, new double[cycles.size()]);
  }

  void prove() {
    solveLinear();
    rows.addTight(prices, TIGHT_ROUNDS);
    if (kernel.cost() <= ScipProgram.MOST_COST) {
      solveInteger(new ScipProgram(network, packing.bound(), watch));
    }
    solveInteger(new SatProgram(network, watch));
  }

  /** Nothing here trusts the solver: {@link Packing} checks its duals in exact arithmetic. */
  private void solveLinear() {
    int[] cut = network.leftwardArcs(kernel.order());
    double unit = kernel.cost() / (double) cut.length;
    long cost = kernel.cost();
    try (CoverModel model =
        new CoverModel(
            MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING,
            network.arcCount,
            network.arcsWhere(a -> network.weights[a] <= cost),
            a -> network.weights[a] / unit,
            watch)) {
      for (boolean more = true; more && model.solve(rows.cycles); ) {
        prices = model.values();
        packing =
            new Packing(
                network, rows.cycles, Arrays.stream(model.duals()).map(y -> y * unit).toArray());
        kernel.raiseBound(packing.bound());
        more = rows.addUncovered(prices, cut);
      }
    }
    if (!watch.isOver()) {
      kernel.offer(Dive.round(network, prices, dice, run));
    }
  }

  /** Ends when the kernel is proven, time is up, or a round brings nothing new. */
  private void solveInteger(IntegerProgram program) {
    for (boolean progress = true; progress && !watch.isOver(); ) {
      int[] order = kernel.order();
      long cost = network.cost(order);
      boolean[] incumbent = new boolean[network.arcCount];
      Arrays.stream(network.leftwardArcs(order)).forEach(a -> incumbent[a] = true);
      // Fixing by reduced cost: the other arcs are in no lighter cut.
      int[] arcs =
          network.arcsWhere(
              a -> incumbent[a] || (!network.isKept(a) && packing.boundWith(a) < cost));
      IntegerProgram.Answer answer = program.solve(rows.cycles, arcs, incumbent);
      kernel.raiseBound(Math.min(answer.bound, cost));
      progress = false;
      if (answer.cover != null && !watch.isOver()) {
        progress = rows.addMissed(answer.cover, prices);
        kernel.offer(Dive.round(network, answer.cover, dice, run));
      }
      progress |= kernel.cost() < cost;
    }
  }
}
