package dev.fash.internal.search.construct;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.reduce.Decomposition;

/**
 * Reduce, bisect, recurse, after Xiong et al., "Finding small feedback arc sets on large graphs".
 * An order is divided where the least leftward weight crosses, and each half is reduced anew. That
 * finds moves of whole groups of vertices, which reinsertion cannot make on deep, sparse graphs.
 *
 * <p>Each half has at most two thirds of the vertices, so the recursion is logarithmic.
 */
public final class Bisection {
  /**
   * Pieces of up to this many vertices are ordered exactly, in time that doubles with each vertex.
   * Twice the size is 10% slower on de Bruijn-like and dense graphs, and no better.
   */
  private static final int EXACT_SIZE = 8;

  /**
   * The most arcs for which bisection pays. It takes as long as twenty sweeps of the annealer, and
   * larger kernels get too few sweeps to spare those.
   */
  private static final int AFFORDABLE_ARCS = 10_000;

  private final SearchContext context;
  private final boolean afresh;

  private Bisection(SearchContext context, boolean afresh) {
    this.context = context;
    this.afresh = afresh;
  }

  /** Where arcs are kept it pays at any size, since little else can move a group. */
  public static boolean pays(WeightedDigraph graph) {
    return isAffordable(graph) || graph.hasKept();
  }

  public static boolean isAffordable(WeightedDigraph graph) {
    return graph.arcCount <= AFFORDABLE_ARCS;
  }

  /** Builds an order from nothing, ordering each piece greedily before it is bisected. */
  public static int[] construct(WeightedDigraph graph, SplitMix64 random, SearchContext context) {
    return new Bisection(context, true).solve(graph, random);
  }

  /** Gives an order that is no worse than this one. */
  public static int[] refine(
      WeightedDigraph graph, int[] order, SplitMix64 random, SearchContext context) {
    return Permutations.gather(
        order, new Bisection(context, false).solve(graph.renumbered(order), random));
  }

  /** Orders a graph. When refining, its vertices are numbered in the order to be improved. */
  private int[] solve(WeightedDigraph graph, SplitMix64 random) {
    int n = graph.vertexCount;
    if (n <= EXACT_SIZE) {
      return new SubsetDp(graph, Checkpoint.NEVER).order();
    }
    int[] order = afresh ? Greedy.order(graph, random, context) : reshuffle(graph, random);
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

  /** A random order in which every rightward arc still points right. */
  private static int[] reshuffle(WeightedDigraph graph, SplitMix64 random) {
    int[] rightward = graph.arcsWhere(a -> graph.tails[a] < graph.heads[a]);
    return TopologicalOrder.nearest(
        graph.withArcs(rightward), random.permutation(graph.vertexCount));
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
