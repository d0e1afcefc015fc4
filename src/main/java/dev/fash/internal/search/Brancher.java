package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The method that runs {@link BranchAndCut} on a kernel. It builds the search tree only when its
 * first turn comes.
 *
 * <p>The tree grows exponentially with the gap between bound and cut. So this method's share of the
 * work shrinks as that gap widens, and leaves the time to annealing.
 */
final class Brancher implements Method {
  private final WeightedDigraph graph;
  private @Nullable BranchAndCut tree;

  Brancher(WeightedDigraph graph) {
    this.graph = graph;
  }

  /** About the work of the root, which grows with the square of the arcs. */
  @Override
  public double leastWork() {
    return tree == null ? (Tuning.BRANCHING_ENTRY + graph.arcCount) * graph.arcCount : 0;
  }

  @Override
  public double promise(Kernel best) {
    return StrictMath.pow((double) best.bound() / best.cost(), Tuning.BRANCHING_POWER)
        * best.narrowness();
  }

  @Override
  public double closedShare() {
    return tree == null ? 0 : tree.closedShare();
  }

  @Override
  public double take(Turn turn) {
    if (tree == null) {
      tree = new BranchAndCut(graph, turn.random.split(), turn.context);
    }
    return tree.grow(turn);
  }
}
