package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;

/** The annealing of arc sets in a sparse graph. */
public final class ReinsertionCooling extends Cooling {
  private final Annealer annealer;
  private final int[] start;
  private final Temperatures temperatures;

  public ReinsertionCooling(WeightedDigraph graph, int[] start, SearchContext context) {
    super(context);
    this.start = start;
    annealer = new Annealer(graph, context);
    context.pass();
    temperatures = new Temperatures(graph, start, annealer.pushes);
  }

  @Override
  public boolean gainsFromSecondWalk() {
    return !annealer.isParallel();
  }

  @Override
  Walk start(WorkBudget budget, SplitMix64 random) {
    return annealer.startAt(start, random);
  }

  @Override
  double temperature(double left) {
    return temperatures.at(left);
  }
}
