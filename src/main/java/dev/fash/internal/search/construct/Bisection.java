package dev.fash.internal.search.construct;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.reduce.Decomposition;

/**
 * Orders a graph by recursive bisection, after Xiong et al., "Finding small feedback arc sets on
 * large graphs". {@code Rounding} uses it to break the cycles that a rounded fractional cut has
 * left.
 *
 * <p>It orders the graph greedily, and divides that order in two at the place that the least
 * leftward weight crosses. Each part is then reduced as a graph of its own, and the kernels of the
 * part are ordered in the same way. A part has at most two thirds of the vertices, so the depth of
 * the recursion is logarithmic.
 */
public final class Bisection {
  /**
   * Pieces of up to this many vertices are ordered exactly, in time that doubles with each vertex.
   * Twice the size is 10% slower on de Bruijn-like and dense graphs, and no better.
   */
  private static final int EXACT_SIZE = 8;

  private final SearchContext context;

  private Bisection(SearchContext context) {
    this.context = context;
  }

  /** Builds an order from nothing, ordering each piece greedily before it is bisected. */
  public static int[] construct(WeightedDigraph graph, SplitMix64 random, SearchContext context) {
    return new Bisection(context).solve(graph, random);
  }

  private int[] solve(WeightedDigraph graph, SplitMix64 random) {
    int n = graph.vertexCount;
    if (n <= EXACT_SIZE) {
      return new SubsetDp(graph, Checkpoint.NEVER).order();
    }
    int[] order = Greedy.order(graph, random, context);
    if (context.isOver()) {
      return order;
    }
    WeightedDigraph sorted = graph.renumbered(order);
    int[] border = {0, lightestBorder(sorted, random), n};
    SplitMix64[] halfRandom = {random.split(), random.split()};
    int[] result = new int[n];
    context.workers.forEach(
        2,
        graph.arcCount,
        half -> {
          Decomposition pieces =
              new Decomposition(sorted.range(border[half], border[half + 1]), context);
          int[] part = pieces.lift(k -> solve(pieces.kernels.get(k), halfRandom[half]));
          for (int i = 0; i < part.length; i++) {
            result[border[half] + i] = order[border[half] + part[i]];
          }
        });
    return result;
  }

  private int lightestBorder(WeightedDigraph sorted, SplitMix64 random) {
    int n = sorted.vertexCount;
    long[] change = new long[n + 1];
    for (int a = 0; a < sorted.arcCount; a++) {
      if (sorted.tails[a] > sorted.heads[a]) {
        change[sorted.heads[a] + 1] += sorted.weights[a];
        change[sorted.tails[a] + 1] -= sorted.weights[a];
      }
    }
    int best = n / 2;
    long least = Long.MAX_VALUE;
    long crossing = 0;
    int ties = 0;
    for (int border = 1; 3L * border <= 2L * n; border++) {
      crossing += change[border];
      if (3L * border >= n && crossing <= least) {
        ties = crossing < least ? 1 : ties + 1;
        least = crossing;
        best = random.nextInt(ties) == 0 ? border : best;
      }
    }
    return best;
  }
}
