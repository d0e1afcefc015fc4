package dev.fash.internal.search;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings a cut nearer to the preferred order, without making it heavier. The search may find a cut
 * that is lighter than the preferred order's, but differs from it in more arcs than it has to. An
 * arc is <em>turned</em> if the cut has it and the preferred order does not cut it, or the other
 * way round. Among the cuts that are as light as the one that was found, this class seeks the cut
 * with the fewest turned arcs.
 *
 * <p>That is one more feedback arc set problem. If the cut that was found turns t arcs, each weight
 * is multiplied by t + 1. Then 1 is added for an arc that the preferred order leaves uncut, and 1
 * is taken off for an arc that it cuts. A cut that is lighter by these weights is either lighter in
 * truth, or as light with fewer arcs turned, since turning fewer can save at most t.
 *
 * <p>If the cut that was found has no proof, only the arcs on which it differs from the preferred
 * order's cut are decided anew.
 */
final class TieBreak {
  private final int[] found;

  /** In the new weights, with the vertices numbered in the order that was found. */
  private final WeightedDigraph graph;

  private final KernelSet kernelSet;

  private TieBreak(WeightedDigraph graph, int[] found, SearchContext context) {
    this.found = found;
    this.graph = graph.renumbered(found);
    kernelSet = new KernelSet(this.graph, /* startsAsNumbered= */ true, context);
  }

  /**
   * Null if no arc is turned, or if the new weights would not fit a long.
   *
   * @param graph numbered in the preferred order
   * @param isProven whether the cut is known to be lightest. If it is not, the graph is too hard to
   *     be solved once more. The arcs on which both orders agree then stay as they are, which
   *     leaves a far smaller problem: to take the better of the two orders in each region.
   */
  static @Nullable TieBreak of(
      WeightedDigraph graph, int[] leanings, int[] found, boolean isProven, SearchContext context) {
    int[] position = Permutations.inverse(found);
    boolean[] agree = new boolean[graph.arcCount];
    long turned = 0;
    for (int a = 0; a < graph.arcCount; a++) {
      agree[a] =
          (position[graph.tails[a]] < position[graph.heads[a]])
              == (graph.tails[a] < graph.heads[a]);
      turned += agree[a] || leanings[a] == 0 ? 0 : 1;
    }
    long scale = turned + 1;
    if (turned == 0 || graph.totalWeight() + graph.arcCount >= WeightedDigraph.MAX_TOTAL / scale) {
      return null;
    }
    long[] weights = new long[graph.arcCount];
    for (int a = 0; a < graph.arcCount; a++) {
      if (graph.isKept(a)) {
        weights[a] = WeightedDigraph.KEPT;
      } else if (!isProven && agree[a]) {
        weights[a] = graph.tails[a] < graph.heads[a] ? WeightedDigraph.KEPT : 0;
      } else {
        weights[a] = Math.max(0, scale * graph.weights[a] + leanings[a]);
      }
    }
    return new TieBreak(graph.withWeights(weights), found, context);
  }

  List<Kernel> kernels() {
    return kernelSet.kernels;
  }

  /** The best order so far, which is the one that was found unless another is better. */
  int[] order() {
    int[] own = kernelSet.order();
    return graph.cost(own) < graph.cost(Permutations.identity(found.length))
        ? Permutations.gather(found, own)
        : found;
  }
}
