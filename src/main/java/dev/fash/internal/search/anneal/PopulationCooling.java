package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.dense.Population;
import dev.fash.internal.search.dense.TollMatrix;

/**
 * Runs a {@link Population} in place of a walk. Its "temperature" is the distance that the members
 * must keep from each other.
 */
public final class PopulationCooling extends Cooling {
  /**
   * Converts sweeps into work on the matrix. Reading this many cells takes about as long as one arc
   * takes in a sweep of {@link Reinsertion}, pauses included.
   */
  private static final double CELLS_PER_ARC = 26;

  /**
   * The population's size is this times the square root of the matrix sweeps in the budget. A
   * larger budget thus adds members and generations at the same rate.
   */
  private static final double MEMBERS_PER_ROOT = 0.1;

  /** The most members. With more, selecting among them takes longer than breeding them. */
  private static final int MOST_MEMBERS = 200;

  /**
   * Share of the budget spent annealing the first generation. Without that, cuts of dense graphs of
   * 300 vertices are 0.2 to 1.5% heavier.
   */
  private static final double FIRST_SHARE = 0.5;

  /** The most sweeps for a member of the first generation. More would only make members alike. */
  private static final int MOST_FIRST_SWEEPS = 600;

  /** A thread's rough time for one cell, which turns a time limit into a budget. */
  private static final double NANOS_PER_CELL = 1.5;

  private final WeightedDigraph graph;
  private final TollMatrix matrix;
  private final int[] start;
  private final Temperatures temperatures;

  public PopulationCooling(
      WeightedDigraph graph, TollMatrix matrix, int[] start, SearchContext context) {
    super(context);
    this.graph = graph;
    this.matrix = matrix;
    this.start = start;
    temperatures = new Temperatures(graph, start, false);
  }

  @Override
  public boolean gainsFromSecondWalk() {
    return false;
  }

  @Override
  double temperature(double left) {
    return left;
  }

  @Override
  Walk start(WorkBudget budget, SplitMix64 random) {
    double cells = budget.sweeps() * CELLS_PER_ARC * graph.arcCount;
    if (context.deadline.isSet()) {
      double nanos = Math.max(0, budget.endNanos() - context.deadline.elapsedNanos());
      cells = Math.min(cells, nanos * context.settings.threads() / NANOS_PER_CELL);
    }
    double matrixSweeps = cells / graph.vertexCount / graph.vertexCount;
    int size =
        (int) Math.min(MOST_MEMBERS, Math.max(2, MEMBERS_PER_ROOT * Math.sqrt(matrixSweeps)));
    int firstSweeps = (int) Math.min(MOST_FIRST_SWEEPS, FIRST_SHARE * matrixSweeps / size);
    return new Generations(
        new Population(matrix, start, size, firstSweeps, temperatures::at, random, context));
  }

  private final class Generations implements Walk {
    private final Population population;
    private long sweeps;
    private long bestCost = graph.cost(start);

    Generations(Population population) {
      this.population = population;
    }

    /**
     * One generation is the work of many sweeps, so most calls do nothing: the next is bred only
     * when the count of sweeps has caught up with the work done.
     */
    @Override
    public void sweep(double spread) {
      if ((double) population.tries() * graph.vertexCount
              < ++sweeps * CELLS_PER_ARC * graph.arcCount
          && population.breed(spread)) {
        bestCost = graph.cost(population.bestOrder());
      }
    }

    @Override
    public void pause() {}

    @Override
    public long bestCost() {
      return bestCost;
    }

    @Override
    public int[] bestOrder() {
      return population.bestOrder();
    }

    @Override
    public int[] polish(int[] best) {
      return best;
    }
  }
}
