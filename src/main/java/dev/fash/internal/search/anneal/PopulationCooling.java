package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.dense.Population;
import dev.fash.internal.search.dense.TollMatrix;

/**
 * A {@link Population} in place of a walk. What falls as it cools is the distance between its
 * members.
 */
public final class PopulationCooling extends Cooling {
  /**
   * The cells of the matrix that take about as long as a sweep of {@link Reinsertion} and its
   * pauses take for each arc.
   */
  private static final double CELLS_PER_ARC = 26;

  /**
   * The members are so many times the root of the matrix sweeps that the budget buys, which lets
   * the generations grow alike.
   */
  private static final double MEMBERS_PER_ROOT = 0.1;

  /** Beyond so many members, choosing among them takes longer than breeding them. */
  private static final int MOST_MEMBERS = 200;

  /**
   * The share of the budget that anneals the first generation. Without that, rankings of 300
   * vertices lose 0.2 to 1.5%.
   */
  private static final double FIRST_SHARE = 0.5;

  /** Longer first annealings would only make the members alike. */
  private static final int MOST_FIRST_SWEEPS = 600;

  /** About what a thread takes for a cell. Under a time limit it guesses the budget. */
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

    /** A generation is worth many sweeps, so most calls only catch up. */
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
