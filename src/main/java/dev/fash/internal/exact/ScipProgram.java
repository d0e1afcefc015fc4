package dev.fash.internal.exact;

import com.google.ortools.linearsolver.MPSolver;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.search.bound.CyclePool;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * SCIP, which is the faster solver but computes in floating point. Its tolerances are 1e-6 and
 * finer, so its bound is believed only while one unit of weight is more than that share of the cut.
 */
final class ScipProgram implements IntegerProgram {
  /** The heaviest cut for which SCIP may be used. */
  static final long MOST_COST = 250_000;

  private static final double TOLERANCE = 0.25;

  /** SCIP would take Ctrl-C from the JVM, print to its output, and might never give it back. */
  private static final String NO_SIGNAL_HANDLER = "misc/catchctrlc = FALSE\n";

  /** Cutting planes get this many nodes to show their worth. */
  private static final String TRIAL = "limits/nodes = 20";

  private static final String NO_CUTTING_PLANES =
      "separating/maxrounds = 0\nseparating/maxroundsroot = 0";

  /** Turns off these heuristics of SCIP, since the search's own dives find better cuts. */
  private static final String NO_HEURISTICS =
      Stream.of(
              "adaptivediving",
              "alns",
              "conflictdiving",
              "crossover",
              "distributiondiving",
              "farkasdiving",
              "feaspump",
              "fracdiving",
              "gins",
              "guideddiving",
              "linesearchdiving",
              "objpscostdiving",
              "pscostdiving",
              "rens",
              "rins",
              "rootsoldiving",
              "veclendiving")
          .map(name -> "heuristics/" + name + "/freq = -1\n")
          .collect(Collectors.joining());

  private final WeightedDigraph graph;
  private final long linearBound;
  private final SolverWatchdog watchdog;
  private String strategy = TRIAL;

  ScipProgram(WeightedDigraph graph, long linearBound, SolverWatchdog watchdog) {
    this.graph = graph;
    this.linearBound = linearBound;
    this.watchdog = watchdog;
  }

  /**
   * Cutting planes close a wide gap on some graphs. On others they gain nothing, and make each node
   * several times slower. A short trial tells which it is.
   */
  @Override
  public Answer solve(CyclePool cycles, int[] arcs, boolean[] incumbent) {
    Answer answer = attempt(cycles, arcs, incumbent);
    if (strategy.equals(TRIAL) && answer.bound < weightOf(answer, arcs) && !watchdog.isOver()) {
      strategy = answer.bound > linearBound ? "" : NO_CUTTING_PLANES;
      Answer full = attempt(cycles, arcs, incumbent);
      return full.bound >= answer.bound ? full : answer;
    }
    return answer;
  }

  private long weightOf(Answer answer, int[] arcs) {
    double[] cover = answer.cover;
    return cover == null
        ? Long.MAX_VALUE
        : Arrays.stream(arcs).filter(a -> cover[a] > 0).mapToLong(a -> graph.weights[a]).sum();
  }

  private Answer attempt(CyclePool cycles, int[] arcs, boolean[] incumbent) {
    try (CoverModel model =
        new CoverModel(
            MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING,
            graph.arcCount,
            arcs,
            a -> (double) graph.weights[a],
            watchdog)) {
      model.solver.setSolverSpecificParametersAsString(
          NO_SIGNAL_HANDLER + NO_HEURISTICS + strategy);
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
