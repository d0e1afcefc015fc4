package dev.fash.internal.exact;

import com.google.ortools.linearsolver.MPSolver;
import dev.fash.internal.search.CyclePool;
import dev.fash.internal.search.Network;
import java.util.Arrays;

/**
 * SCIP, which is the faster solver but computes in floating point. Its tolerances are 1e-6 and
 * finer, so its bound is believed only while one unit of weight is more than that share of the cut.
 */
final class ScipProgram implements IntegerProgram {
  /** The heaviest cut for which SCIP may be used. */
  static final long MOST_COST = 250_000;

  private static final double TOLERANCE = 0.25;

  private final Network network;
  private final Watch watch;

  ScipProgram(Network network, Watch watch) {
    this.network = network;
    this.watch = watch;
  }

  @Override
  public Answer solve(CyclePool cycles, int[] arcs, boolean[] incumbent) {
    try (CoverModel model =
        new CoverModel(
            MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING,
            network.arcCount,
            arcs,
            a -> (double) network.weights[a],
            watch)) {
      model.solver.setSolverSpecificParametersAsString(
          System.getProperty("scip", "").replace(";", "\n"));
      // The hint is the cutoff too: SCIP sees that weights are whole, and seeks only a lighter cut.
      model.hint(incumbent);
      if (!model.solve(cycles)) {
        return new Answer(0, null);
      }
      long bound = (long) Math.ceil(model.solver.objective().bestBound() - TOLERANCE);
      double[] values = model.values();
      Arrays.setAll(values, a -> Math.rint(values[a]));
      return new Answer(bound, values);
    }
  }
}
