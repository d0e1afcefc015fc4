package dev.fash.internal.search;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.anneal.Cooling;
import dev.fash.internal.search.anneal.EvictionCooling;
import dev.fash.internal.search.anneal.PopulationCooling;
import dev.fash.internal.search.anneal.ReinsertionCooling;
import org.jspecify.annotations.Nullable;

/** Anneals the best order. A walk cannot be resumed once it is cold, so each turn is a new one. */
final class Annealing implements Method {
  private @Nullable Cooling cooling;

  @Override
  public double take(Turn turn) {
    if (cooling == null) {
      cooling = coolingFor(turn.best, turn.context);
    }
    turn.best.offer(cooling.anneal(turn.best.order(), turn.budget, turn.random, turn::isEnough));
    return turn.budget.work();
  }

  private static Cooling coolingFor(Kernel kernel, SearchContext context) {
    if (kernel.vertices != null) {
      return new EvictionCooling(kernel.vertices, kernel.graph, context);
    }
    return PopulationCooling.suits(kernel.graph)
        ? new PopulationCooling(kernel.graph, context)
        : new ReinsertionCooling(kernel.graph, context);
  }
}
