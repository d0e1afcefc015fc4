package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;

/** The annealing of arc sets in a sparse graph. */
public final class ReinsertionCooling extends Cooling {
  private final Annealer annealer;

  public ReinsertionCooling(WeightedDigraph graph, SearchContext context) {
    super(graph, context);
    annealer = new Annealer(graph, context);
  }

  @Override
  Walk start(int[] order, double sweeps, SplitMix64 random) {
    return annealer.startAt(order, random);
  }
}
