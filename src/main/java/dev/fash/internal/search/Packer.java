package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.GreedyPacking;
import org.jspecify.annotations.Nullable;

/**
 * The method that gives a kernel its quickest lower bound, by a {@link GreedyPacking} of cycles.
 * That is enough to prove easy kernels, and it is the only bound that the largest kernels get.
 *
 * <p>A better order gives a better packing, so the packing is begun anew whenever the kernel's cut
 * has become lighter. The {@link Relaxer} starts from the best packing, and from then on this
 * method does nothing.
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
