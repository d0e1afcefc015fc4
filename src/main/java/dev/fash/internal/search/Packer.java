package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.GreedyPacking;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a kernel by a {@link GreedyPacking}, which it begins anew for each lighter order. It is
 * the quickest bound, and the start of the {@link Relaxer}. Once that has begun, this one retires.
 */
final class Packer implements Method {
  private final WeightedDigraph graph;
  private final Relaxer relaxer;
  private @Nullable GreedyPacking packing;
  private long costWhenBegun;

  Packer(WeightedDigraph graph, Relaxer relaxer) {
    this.graph = graph;
    this.relaxer = relaxer;
  }

  /**
   * On a dense graph, each search reads a good part of a vertex's row, and all cut arcs need one.
   */
  @Override
  public double leastWork() {
    return graph.isDense() ? Tuning.DENSE_PACKING_ENTRY * graph.vertexCount * graph.arcCount : 0;
  }

  @Override
  public double take(Turn turn) {
    if (relaxer.hasBegun()) {
      packing = null;
      return 0;
    }
    Kernel best = turn.best;
    if (best.cost() < costWhenBegun) {
      packing = null;
    }
    double before = packing == null ? 0 : (double) packing.work();
    if (packing == null) {
      packing = new GreedyPacking(graph, best.order(), turn.context);
      costWhenBegun = best.cost();
    }
    try {
      packing.pack(before + turn.budget.work(), turn.context);
    } finally {
      best.raiseBound(packing.bound());
    }
    relaxer.startFrom(packing.cycles(), packing.bound());
    return packing.work() - before;
  }
}
