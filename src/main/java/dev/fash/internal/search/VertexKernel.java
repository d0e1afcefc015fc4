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
 * A kernel of a vertex set problem. Its graph is the {@link Split} one, so the bounds and proofs
 * for arc sets apply to it.
 */
final class VertexKernel extends Kernel {
  /** The most branches to try: milliseconds of work, which prove most kernels up to 50 vertices. */
  private static final long BRANCHES = 5_000;

  /** A short annealing makes the first set good enough to judge the bound by. */
  private static final WorkBudget FIRST_ANNEALING = new WorkBudget(10, Double.POSITIVE_INFINITY);

  /**
   * Cycles are not packed if the clique bound has reached this share of the total weight, since no
   * packing of cycles exceeds half of that weight.
   */
  private static final double CLIQUES_SUFFICE = 0.4;

  /** Up to this many arcs, cycles are packed anyway, since that takes little time. */
  private static final int SMALL_ARCS = 2_000;

  /**
   * Dives run only if the bound has reached this share of the cost. Above it, as on lattices, they
   * beat the annealer. Below it, as on random graphs, they do not.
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
