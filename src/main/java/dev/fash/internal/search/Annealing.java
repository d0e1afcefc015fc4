package dev.fash.internal.search;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.anneal.Cooling;
import dev.fash.internal.search.anneal.EvictionCooling;
import dev.fash.internal.search.anneal.PopulationCooling;
import dev.fash.internal.search.anneal.ReinsertionCooling;
import org.jspecify.annotations.Nullable;

/**
 * The method that lightens a kernel's cut by simulated annealing. It proves nothing, and matters
 * most on the kernels that no other method can prove.
 *
 * <p>Each turn is a new <em>walk</em>, which is one run of annealing from hot to cold, because a
 * walk that has cooled cannot be resumed. The {@link Cooling} that makes the walk depends on the
 * kernel: there is one for vertex sets, one for dense kernels, and one for all others.
 */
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
