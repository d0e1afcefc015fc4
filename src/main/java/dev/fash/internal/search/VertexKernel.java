package dev.fash.internal.search;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.anneal.Cooling;
import dev.fash.internal.search.anneal.EvictionCooling;
import dev.fash.internal.search.construct.Bisection;
import dev.fash.internal.vertex.BranchAndBound;
import dev.fash.internal.vertex.CliquePacking;
import dev.fash.internal.vertex.GreedyRemoval;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;

/**
 * A kernel of a vertex set problem. Its graph is the split one, so bounds and proofs are shared.
 */
final class VertexKernel extends Kernel {
  /** Some milliseconds of {@link BranchAndBound}, which prove most kernels of up to 50 vertices. */
  private static final long BRANCHES = 5_000;

  /** A short annealing makes the first set good enough to judge the bound by. */
  private static final WorkBudget FIRST_ANNEALING = new WorkBudget(10, Double.POSITIVE_INFINITY);

  /**
   * No packing of cycles exceeds half of all weight, so it is not sought where cliques give this
   * share.
   */
  private static final double CLIQUES_SUFFICE = 0.4;

  /** Up to so many arcs it is sought anyway, since that takes little time. */
  private static final int SMALL_ARCS = 2_000;

  /**
   * Dives beat the annealer on lattices, whose bound is above this share of the cost, and not on
   * random graphs.
   */
  private static final double PROMISING = 0.8;

  private final VertexGraph vertices;
  private final boolean cliquesSuffice;

  VertexKernel(VertexGraph vertices, SearchContext context) {
    super(
        vertices.split(),
        Split.order(vertices.vertexCount, GreedyRemoval.staying(vertices, context)));
    this.vertices = vertices;
    context.pass();
    raiseBound(CliquePacking.bound(vertices));
    cliquesSuffice = bound() >= CLIQUES_SUFFICE * graph.totalWeight();
  }

  @Override
  void solveIfSmall(SearchContext context) {
    if (vertices.vertexCount <= BranchAndBound.LIMIT) {
      context.pass();
      int[] staying = BranchAndBound.staying(vertices, Split.staying(order()), BRANCHES, context);
      if (staying != null) {
        settle(Split.order(vertices.vertexCount, staying));
      }
    }
  }

  @Override
  int[] construct(SplitMix64 random, SearchContext context) {
    return cooling(context).anneal(FIRST_ANNEALING, random, cost -> cost <= bound());
  }

  @Override
  Tactics tactics() {
    return new Tactics(
        !cliquesSuffice || vertices.arcCount <= SMALL_ARCS,
        PROMISING,
        PROMISING,
        graph.isDense() || Bisection.isAffordable(graph));
  }

  @Override
  Cooling cooling(SearchContext context) {
    return new EvictionCooling(vertices, graph, order(), context);
  }
}
