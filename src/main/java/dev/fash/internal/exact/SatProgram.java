package dev.fash.internal.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.CyclePool;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the lightest set of arcs that meets each of some cycles, with CP-SAT. That solver reasons
 * in 64-bit integers. It gives no certificate that we could check, so its bounds are taken on
 * trust.
 *
 * <p>The solver runs on one thread and is limited by its own count of work, so that results repeat.
 * {@code SatProgramTest} compares it with brute force, with weights that sum to nearly 2^60.
 */
final class SatProgram {
  /** What one run of the solver has found. */
  static final class Answer {
    /** No cover of the allowed arcs that is below the limit weighs less than this. */
    final long bound;

    /** Such a cover, as 0 or 1 for each arc, if one was found. It may miss other cycles. */
    final double @Nullable [] cover;

    private Answer(long bound, double @Nullable [] cover) {
      this.bound = bound;
      this.cover = cover;
    }
  }

  private SatProgram() {}

  /** Seeks a cover that uses only some arcs, and weighs less than a limit. */
  static Answer solve(
      WeightedDigraph graph, CyclePool cycles, int[] arcs, long limit, SolverWatchdog watchdog) {
    CpModel model = new CpModel();
    BoolVar[] variables = new BoolVar[graph.arcCount];
    LinearExprBuilder weight = LinearExpr.newBuilder();
    for (int i = 0; i < arcs.length; i++) {
      watchdog.pass(i);
      variables[arcs[i]] = model.newBoolVar("");
      weight.addTerm(variables[arcs[i]], graph.weights[arcs[i]]);
    }
    for (int c = 0; c < cycles.size(); c++) {
      watchdog.pass(c);
      model.addBoolOr(
          Arrays.stream(cycles.arcsOf(c))
              .mapToObj(a -> variables[a])
              .filter(Objects::nonNull)
              .toArray(Literal[]::new));
    }
    model.addLessOrEqual(weight, limit - 1);
    model.minimize(weight);

    CpSolver solver = newSolver(watchdog);
    CpSolverStatus status = watchdog.call(() -> solver.solve(model), solver::stopSearch);
    watchdog.charge(solver.response().getDeterministicTime() * Tuning.VISITS_PER_SOLVER_SECOND);
    return switch (status) {
      case OPTIMAL, FEASIBLE -> {
        double[] cover = new double[graph.arcCount];
        for (int a : arcs) {
          cover[a] = solver.booleanValue(variables[a]) ? 1 : 0;
        }
        yield new Answer(boundOf(solver, limit), cover);
      }
      case UNKNOWN -> new Answer(boundOf(solver, limit), null);
      // Only a run that no limit has cut short is believed when it says that there is no cover.
      case INFEASIBLE -> new Answer(watchdog.isOver() ? 0 : limit, null);
      // The solver has refused the model, and so has shown nothing about it.
      default -> new Answer(0, null);
    };
  }

  /**
   * Reads the bound as an integer. The solver also offers it as a double, but that is a difference
   * of rounded sums: beside a weight of 2^58, it gives 128 for a bound of 105.
   */
  private static long boundOf(CpSolver solver, long limit) {
    return Math.max(0, Math.min(solver.response().getInnerObjectiveLowerBound(), limit - 1));
  }

  private static CpSolver newSolver(SolverWatchdog watchdog) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        // One worker, and a limit in the solver's own count of work, make the result repeatable.
        .setNumWorkers(1)
        .setMaxDeterministicTime(watchdog.workLeft() / Tuning.VISITS_PER_SOLVER_SECOND)
        .setMaxTimeInSeconds(watchdog.remainingMillis() / 1000.0)
        // Level 2 puts the cycles into the linear relaxation.
        .setLinearizationLevel(2)
        // This turns off a step of the presolve that sums weights in 32 bits, and that loses covers
        // when the sum overflows (google/or-tools#5293).
        .setPresolveInclusionWorkLimit(0)
        // The solver measures this gap in doubles, which cannot tell large weights apart.
        .setAbsoluteGapLimit(0)
        // The solver would otherwise take Ctrl-C from the JVM.
        .setCatchSigintSignal(false);
    return solver;
  }
}
