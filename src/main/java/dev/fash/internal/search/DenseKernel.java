package dev.fash.internal.search;

import com.google.common.base.Suppliers;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.anneal.Cooling;
import dev.fash.internal.search.anneal.PopulationCooling;
import dev.fash.internal.search.dense.TollMatrix;
import java.util.function.Supplier;

/** A kernel that is searched as a matrix. */
final class DenseKernel extends Kernel {
  /** The fewest arcs for a matrix. With fewer, dives and sparse annealing take milliseconds. */
  private static final int FEWEST_ARCS = 500;

  /**
   * Dives run only if the bound has reached this share of the cost. It does in crossing
   * minimisation, where dives beat the population. On ranking problems they do not beat it.
   */
  private static final double PROMISING = 0.93;

  private final Supplier<TollMatrix> matrix = Suppliers.memoize(() -> new TollMatrix(graph));

  DenseKernel(WeightedDigraph graph, int[] order) {
    super(graph, order);
  }

  static boolean suits(WeightedDigraph graph) {
    return graph.arcCount >= FEWEST_ARCS && graph.isDense() && !graph.hasKept();
  }

  @Override
  int[] construct(SplitMix64 random, SearchContext context) {
    int[] order = order().clone();
    matrix.get().descend(order, random, context);
    return order;
  }

  @Override
  Tactics tactics() {
    return new Tactics(true, PROMISING, PROMISING, true);
  }

  @Override
  Cooling cooling(SearchContext context) {
    return new PopulationCooling(graph, matrix.get(), order(), context);
  }
}
