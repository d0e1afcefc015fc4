package dev.fash.internal.search;

import dev.fash.internal.graph.Permutations;
import dev.fash.internal.graph.TopologicalOrder;

/**
 * Reduce, bisect, recurse, after Xiong et al., "Finding small feedback arc sets on large graphs".
 * An order is split where the least leftward weight crosses, and each half is reduced anew. That
 * finds moves of whole groups of vertices, which reinsertion cannot make on deep, sparse graphs.
 *
 * <p>Each half has at most two thirds of the vertices, so the recursion is logarithmic.
 */
final class Bisection {
  private static final int EXACT_SIZE = 8;

  private final Run run;
  private final boolean afresh;

  private Bisection(Run run, boolean afresh) {
    this.run = run;
    this.afresh = afresh;
  }

  /** Builds an order from nothing, ordering each piece greedily before it is split. */
  static int[] construct(Network network, Dice dice, Run run) {
    return new Bisection(run, true).solve(network, dice);
  }

  /** Gives an order that is no worse than this one. */
  static int[] refine(Network network, int[] order, Dice dice, Run run) {
    return Permutations.gather(
        order, new Bisection(run, false).solve(network.renumbered(order), dice));
  }

  /** The vertex numbers of each network are the order that it inherits. */
  private int[] solve(Network network, Dice dice) {
    int n = network.vertexCount;
    if (n <= EXACT_SIZE) {
      return new SubsetDp(network).order();
    }
    int[] order = afresh ? Greedy.order(network, dice) : reshuffle(network, dice);
    if (run.isOver()) {
      return order;
    }
    Network sorted = network.renumbered(order);
    int[] border = {0, lightestBorder(sorted, dice), n};
    Dice[] halfDice = {dice.split(), dice.split()};
    int[] result = new int[n];
    run.forEach(
        2,
        network.arcCount,
        half -> {
          Decomposition pieces = new Decomposition(sorted.range(border[half], border[half + 1]));
          int[] part = pieces.lift(k -> solve(pieces.kernels.get(k), halfDice[half]));
          for (int i = 0; i < part.length; i++) {
            result[border[half] + i] = order[border[half] + part[i]];
          }
        });
    return result;
  }

  /** A random order in which every rightward arc still points right. */
  private static int[] reshuffle(Network network, Dice dice) {
    int[] rightward = network.arcsWhere(a -> network.tails[a] < network.heads[a]);
    return TopologicalOrder.nearest(
        network.withArcs(rightward), dice.permutation(network.vertexCount));
  }

  private int lightestBorder(Network sorted, Dice dice) {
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
        best = dice.nextInt(ties) == 0 ? border : best;
      }
    }
    return best;
  }
}
