package dev.fash.internal.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.search.bound.CyclePool;
import java.util.Arrays;
import java.util.Objects;

/**
 * CP-SAT, which reasons in 64-bit integers and so can be believed for any weights. It measures its
 * gap in doubles, though, so only "no lighter cover exists" counts as a proof.
 */
final class SatProgram implements IntegerProgram {
  private final WeightedDigraph graph;
  private final SolverWatchdog watchdog;

  SatProgram(WeightedDigraph graph, SolverWatchdog watchdog) {
    this.graph = graph;
    this.watchdog = watchdog;
  }

  @Override
  public Answer solve(CyclePool cycles, int[] arcs, boolean[] incumbent) {
    CpModel model = new CpModel();
    BoolVar[] variables = new BoolVar[graph.arcCount];
    LinearExprBuilder weight = LinearExpr.newBuilder();
    long cost = 0;
    for (int a : arcs) {
      watchdog.pass(model.getBuilder().getVariablesCount());
      variables[a] = model.newBoolVar("");
      weight.addTerm(variables[a], graph.weights[a]);
      model.addHint(variables[a], incumbent[a]);
      cost += incumbent[a] ? graph.weights[a] : 0;
    }
    for (int c = 0; c < cycles.size() && !watchdog.isOver(); c++) {
      model.addBoolOr(
          Arrays.stream(cycles.arcsOf(c))
              .mapToObj(a -> variables[a])
              .filter(Objects::nonNull)
              .toArray(Literal[]::new));
    }
    model.addLessOrEqual(weight, cost - 1);
    model.minimize(weight);

    CpSolver solver = new CpSolver();
    // One worker makes the result repeatable. Level 2 puts the rows into the linear relaxation.
    solver.getParameters().setNumWorkers(1).setLinearizationLevel(2).setCatchSigintSignal(false);
    solver.getParameters().setMaxTimeInSeconds(watchdog.remainingMillis() / 1000.0);
    CpSolverStatus status =
        watchdog.isOver()
            ? CpSolverStatus.UNKNOWN
            : watchdog.call(() -> solver.solve(model), solver::stopSearch);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return new Answer(status == CpSolverStatus.INFEASIBLE ? cost : 0, null);
    }
    double[] cover = new double[graph.arcCount];
    for (int a : arcs) {
      cover[a] = solver.booleanValue(variables[a]) ? 1 : 0;
    }
    return new Answer((long) (solver.bestObjectiveBound() * (1 - 1e-9)), cover);
  }
}
