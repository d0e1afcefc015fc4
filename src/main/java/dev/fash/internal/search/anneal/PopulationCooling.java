package dev.fash.internal.search.anneal;

import com.google.common.primitives.Doubles;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.dense.Population;
import dev.fash.internal.search.dense.TollMatrix;

/**
 * Anneals a dense kernel, by running a {@link Population} of orders behind the interface of a
 * single {@link Walk}. It suits a kernel of n vertices that has at least n^2 / 10 arcs, at least
 * {@link #FEWEST_ARCS}, and no kept arc.
 *
 * <p>The first part of the budget anneals the population's first members, and the rest breeds them.
 * During breeding, what falls in place of the temperature is the distance that the members must
 * keep from each other. A larger budget buys slower cooling and more members, so more time still
 * gives a lighter cut where a single walk would stall.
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
    Temperatures temperatures =
        new Temperatures(graph, start, Tuning.HOT_ON_MATRIX, Tuning.COLD_ON_MATRIX);
    double cells = sweeps * CELLS_PER_ARC * graph.arcCount;
    double matrixSweeps = cells / graph.vertexCount / graph.vertexCount;
    int n = graph.vertexCount;
    int size =
        (int)
            Doubles.constrainToRange(
                Tuning.MEMBERS_PER_ROOT * Math.sqrt(matrixSweeps) / n, 2, Tuning.MOST_MEMBERS);
    double foundingShare =
        Math.min(Tuning.FOUNDING_SHARE, Tuning.MOST_FOUNDING_SWEEPS * n * n * size / matrixSweeps);
    return new Generations(
        new Population(matrix, start, size, temperatures::at, random, context), 1 - foundingShare);
  }

  private final class Generations implements Walk {
    private final Population population;
    private final double breedingShare;
    private long sweeps;
    private long bestCost;

    Generations(Population population, double breedingShare) {
      this.breedingShare = breedingShare;
      this.population = population;
      bestCost = graph.cost(population.bestOrder());
    }

    /**
     * Works until the cells read have caught up with the count of sweeps. One generation is the
     * work of many sweeps, so most calls then do nothing.
     */
    @Override
    public void sweep(double left) {
      double due = ++sweeps * CELLS_PER_ARC * graph.arcCount;
      while (left > breedingShare && population.cells() < due) {
        population.annealFounders((left - breedingShare) / (1 - breedingShare));
      }
      boolean breeds =
          left <= breedingShare && (population.cells() < due || population.isFounding());
      if (breeds && population.breed(left / breedingShare)) {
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
