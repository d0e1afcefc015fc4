package dev.fash.internal.report.price;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.Solver;
import dev.fash.internal.report.model.SolvingBudget;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graph;

/**
 * Prices the cut arcs of one tangle, in two steps. First {@link Shifts} gives every arc a quick
 * estimate, which may be too high. Then {@link #refine} solves the tangle again with one arc kept,
 * for one arc after another, until all prices are proven or the {@link SolvingBudget} is spent.
 */
final class TanglePricing<V, E> {
  /** The lightest known cut without one arc. */
  private record Offer(BigDecimal extra, Supplier<MergedTangle.Change> change, boolean lightest) {}

  private final MergedTangle<V, E> tangle;

  /** By cut arc. An arc that cannot stay has none. */
  private final Map<Integer, Offer> offers = new LinkedHashMap<>();

  /** How much heavier than the given cut the lightest known one is: zero or less. */
  private BigDecimal least = BigDecimal.ZERO;

  private boolean leastIsProven;

  TanglePricing(MergedTangle<V, E> tangle, boolean cutIsOptimal, Checkpoint checkpoint) {
    this.tangle = tangle;
    leastIsProven = cutIsOptimal;
    Shifts shifts = new Shifts(tangle);
    for (int arc : tangle.graph.arcsWhere(a -> tangle.isCut[a])) {
      checkpoint.pass();
      MergedTangle.Change change = shifts.keep(arc);
      if (change != null) {
        // On a dense graph, storing every shift would take memory cubic in the vertices.
        offers.put(arc, new Offer(change.extra(), () -> requireNonNull(shifts.keep(arc)), false));
        least = least.min(change.extra());
      }
    }
  }

  /** Heavy arcs come first, since they are the ones that people would rather keep. */
  void refine(Solver<V, E> solver, SolvingBudget budget) {
    if (offers.isEmpty() || !budget.allows(tangle.graph.arcCount)) {
      return;
    }
    Graph<V, E> graph = tangle.toGraph(solver::isKept);
    if (!leastIsProven) {
      leastIsProven = solve(graph, solver, budget);
    }
    Map<Integer, Double> weights =
        Maps.toMap(offers.keySet(), arc -> tangle.weightOf(arc).nearest());
    for (int arc :
        weights.keySet().stream().sorted(Comparator.comparing(weights::get).reversed()).toList()) {
      if (!isProven(requireNonNull(offers.get(arc)))
          && budget.allows(tangle.graph.arcCount)
          && solve(
              graph,
              solver.alsoKeeping(ImmutableSet.copyOf(tangle.edgesOf(arc))::contains),
              budget)) {
        offers.computeIfPresent(
            arc, (same, offer) -> new Offer(offer.extra(), offer.change(), true));
      }
    }
  }

  /** Offers the cut to every arc that it spares, and tells whether it is proven. */
  private boolean solve(Graph<V, E> graph, Solver<V, E> solver, SolvingBudget budget) {
    FeedbackArcSet<V, E> cut = budget.spend(solver, graph, tangle.layers());
    MergedTangle.Change change = tangle.changeTo(graph, cut);
    least = least.min(change.extra());
    for (int arc : change.spared()) {
      // On a tie this cut wins, since unlike that of a shift it is minimal.
      offers.computeIfPresent(
          arc,
          (same, old) ->
              change.extra().compareTo(old.extra()) <= 0
                  ? new Offer(change.extra(), () -> change, old.lightest())
                  : old);
    }
    return cut.isOptimal();
  }

  private boolean isProven(Offer offer) {
    return leastIsProven && (offer.lightest() || offer.extra().compareTo(least) == 0);
  }

  void putPrices(Set<E> cut, Map<E, Price<E>> prices) {
    for (int arc = 0; arc < tangle.graph.arcCount; arc++) {
      List<E> edges = tangle.edgesOf(arc).stream().filter(cut::contains).toList();
      if (!edges.isEmpty()) {
        Price<E> price = priceOf(arc, edges);
        edges.forEach(edge -> prices.put(edge, price));
      }
    }
  }

  private Price<E> priceOf(int arc, List<E> edges) {
    Offer offer = offers.get(arc);
    if (!tangle.isCut[arc]) {
      return Pricing.needless(edges);
    } else if (offer == null) {
      return new Price<>(
          Double.POSITIVE_INFINITY, true, () -> new Price.Exchange<>(List.of(), List.of()));
    }
    return new Price<>(
        Math.min(offer.extra().subtract(least).doubleValue(), Double.MAX_VALUE),
        isProven(offer),
        () -> {
          MergedTangle.Change change = offer.change().get();
          return new Price.Exchange<>(
              tangle.edgesOf(change.added()), tangle.edgesOf(change.spared()));
        });
  }
}
