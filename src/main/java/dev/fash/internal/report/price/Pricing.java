package dev.fash.internal.report.price;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.Solver;
import dev.fash.internal.report.model.SolvingBudget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prices every edge of a cut. Tangles do not affect each other, so each is solved on its own. */
public final class Pricing {
  private Pricing() {}

  /**
   * The prices, in the order of the cut.
   *
   * @param cutIsOptimal whether the cut is known to be lightest with the solver's kept edges
   */
  public static <V, E> Map<E, Price<E>> of(
      RemainingGraph<V, E> graph,
      FeedbackArcSet<V, E> cut,
      boolean cutIsOptimal,
      Solver<V, E> solver) {
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    SolvingBudget budget = new SolvingBudget(solver.options());
    Map<E, Price<E>> prices = new HashMap<>();
    // Smallest first, so that a large one does not use up the budget of all.
    for (CutComponent tangle : Lists.reverse(CutComponent.largestFirst(graph, graph.arcsOf(cut)))) {
      TanglePricing<V, E> pricing =
          new TanglePricing<>(
              new MergedTangle<>(graph, tangle, cut, solver::isKept), cutIsOptimal, checkpoint);
      pricing.refine(solver, budget);
      pricing.putPrices(cut, prices);
    }
    return Maps.toMap(
        cut,
        edge ->
            prices.containsKey(edge) ? requireNonNull(prices.get(edge)) : needless(List.of(edge)));
  }

  /**
   * For edges that a cut from outside has for nothing: on no cycle, or beside a parallel that
   * stays.
   */
  static <E> Price<E> needless(List<E> edges) {
    return new Price<>(0, false, () -> new Price.Exchange<>(List.of(), edges));
  }
}
