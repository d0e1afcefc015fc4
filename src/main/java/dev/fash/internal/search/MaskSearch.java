package dev.fash.internal.search;

import dev.fash.internal.vertex.BranchAndBound;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;

/** Proves a small kernel of a vertex set problem by {@link BranchAndBound}. */
final class MaskSearch implements Method {
  /** A branch takes as long as this many arc visits. */
  private static final double VISITS_PER_BRANCH = 200;

  /** Branches between two looks at the clock. */
  private static final int BATCH = 64;

  private final VertexGraph vertices;
  private final BranchAndBound tree;

  MaskSearch(VertexGraph vertices) {
    this.vertices = vertices;
    tree = new BranchAndBound(vertices);
  }

  @Override
  public double closedShare() {
    return tree.closedShare();
  }

  @Override
  public double take(Turn turn) {
    double done = 0;
    while (turn.allows(done)) {
      int[] staying = tree.seekBelow(turn.best.cost(), BATCH);
      if (staying != null) {
        turn.best.offer(Split.order(vertices.vertexCount, staying));
      }
      if (tree.isFinished()) {
        turn.best.raiseBound(tree.bound());
        break;
      }
      done += BATCH * VISITS_PER_BRANCH;
    }
    return done;
  }
}
