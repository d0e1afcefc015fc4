package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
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

  /** The fewest arcs for a matrix. With fewer, sparse annealing takes milliseconds. */
  private static final int FEWEST_ARCS = 500;

  private final TollMatrix matrix;

  public PopulationCooling(WeightedDigraph graph, SearchContext context) {
    super(graph, context);
    matrix = new TollMatrix(graph);
  }

  public static boolean suits(WeightedDigraph graph) {
    return graph.arcCount >= FEWEST_ARCS && graph.isDense() && !graph.hasKept();
  }

  @Override
  Walk start(int[] start, double sweeps, SplitMix64 random) {
    Temperatures temperatures = new Temperatures(graph, start, false);
    double cells = sweeps * CELLS_PER_ARC * graph.arcCount;
    double matrixSweeps = cells / graph.vertexCount / graph.vertexCount;
    int size =
        (int)
            Math.min(
                Tuning.MOST_MEMBERS,
                Math.max(2, Tuning.MEMBERS_PER_ROOT * Math.sqrt(matrixSweeps)));
    int firstSweeps =
        (int) Math.min(Tuning.MOST_FOUNDING_SWEEPS, Tuning.FOUNDING_SHARE * matrixSweeps / size);
    return new Generations(
        new Population(matrix, start, size, firstSweeps, temperatures::at, random, context));
  }

  private final class Generations implements Walk {
    private final Population population;
    private long sweeps;
    private long bestCost;

    Generations(Population population) {
      this.population = population;
      bestCost = graph.cost(population.bestOrder());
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
