package dev.fash.internal.exact;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.fash.internal.search.bound.CyclePool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The cycle-cover program in one of OR-Tools' floating-point solvers: a variable for each arc that
 * may be cut, and for each cycle a row that sums to at least 1. Closing it frees the native memory.
 */
final class CoverModel implements AutoCloseable {
  private static final int ARCS_BETWEEN_CHECKS = 1024;

  final MPSolver solver;

  /** By arc. Null for an arc that may not be cut. */
  private final MPVariable[] variables;

  private final int[] arcs;
  private final List<MPConstraint> rows = new ArrayList<>();
  private final MPSolverParameters parameters = new MPSolverParameters();
  private final SolverWatchdog watchdog;

  CoverModel(
      MPSolver.OptimizationProblemType type,
      int arcCount,
      int[] arcs,
      IntToDoubleFunction weight,
      SolverWatchdog watchdog) {
    this.arcs = arcs;
    this.watchdog = watchdog;
    solver = new MPSolver("cover", type);
    variables = new MPVariable[arcCount];
    boolean whole = type == MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING;
    MPObjective objective = solver.objective();
    for (int i = 0; i < arcs.length && (i % ARCS_BETWEEN_CHECKS != 0 || !watchdog.isOver()); i++) {
      int a = arcs[i];
      // Without upper bounds, the linear program's dual is a plain cycle packing.
      variables[a] = whole ? solver.makeBoolVar("") : solver.makeNumVar(0, MPSolver.infinity(), "");
      objective.setCoefficient(variables[a], weight.applyAsDouble(a));
    }
    objective.setMinimization();
    if (whole) {
      // By default "optimal" means within one part in ten thousand.
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    } else {
      // Presolving would discard the basis that makes each further solve quick.
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }
  }

  /** A model whose time ran out while it was built lacks variables, and is never solved. */
  void hint(boolean[] cut) {
    if (watchdog.isOver()) {
      return;
    }
    MPVariable[] hinted = new MPVariable[arcs.length];
    double[] values = new double[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      hinted[i] = variables[arcs[i]];
      values[i] = cut[arcs[i]] ? 1 : 0;
    }
    solver.setHint(hinted, values);
  }

  /** Adds the cycles that have no row yet, and tells whether a solution can then be read. */
  boolean solve(CyclePool cycles) {
    while (rows.size() < cycles.size() && !watchdog.isOver()) {
      MPConstraint row = solver.makeConstraint(1, MPSolver.infinity());
      for (int a : cycles.arcsOf(rows.size())) {
        if (variables[a] != null) {
          row.setCoefficient(variables[a], 1);
        }
      }
      rows.add(row);
    }
    if (watchdog.isOver()) {
      return false;
    }
    solver.setTimeLimit(watchdog.remainingMillis());
    MPSolver.ResultStatus status =
        watchdog.call(() -> solver.solve(parameters), solver::interruptSolve);
    // Reading values in any other state makes OR-Tools print an error.
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
  }

  /** The LP value of each arc, from 0 to 1. */
  double[] values() {
    double[] values = new double[variables.length];
    for (int a : arcs) {
      double value = variables[a].solutionValue();
      values[a] = value > 0 ? Math.min(value, 1) : 0;
    }
    return values;
  }

  double[] duals() {
    return rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
