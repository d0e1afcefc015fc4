package dev.fash.internal.search;

import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.Relaxation;
import java.util.Arrays;

/**
 * Turns the fractional cut of the {@link Relaxation} into a real cut, by pushing each arc's LP
 * value towards 0 or 1.
 *
 * <p>Each step lowers, or <em>discounts</em>, the weight of every arc in proportion to its LP
 * value, and solves the relaxation again. An arc that is mostly cut thus gets cheaper and is cut
 * further, which lets the other arcs of its cycles fall to 0. The discounts grow from step to step.
 * The dive ends when the cut is <em>whole</em>, which means that all values are near 0 or 1, or
 * when its steps are used up. {@link Rounding} then breaks any cycles that are left.
 */
public final class Dive {

  /** The cap on a discount. It is below 1 even with the bias, so that weights stay positive. */
  private static final double MOST_DISCOUNT = 0.95;

  /** If the cut stays fractional, a dive may take up to this multiple of its planned steps. */
  private static final double OVERTIME = 1.5;

  private final WeightedDigraph graph;
  private final Relaxation relaxation;
  private final SplitMix64 random;
  private final SearchContext context;

  /** Copies the relaxation, because a packing for discounted weights does not fit the true ones. */
  Dive(WeightedDigraph graph, Relaxation relaxation, SplitMix64 random, SearchContext context) {
    this.graph = graph;
    this.relaxation = relaxation.copy(random.split());
    this.random = random;
    this.context = context;
  }

  long work() {
    return relaxation.work();
  }

  /**
   * The order in which the dive ends. More steps make it gentler and better.
   *
   * @param cut any feedback arc set
   */
  int[] descend(int[] cut, int steps, long workPerStep) {
    double[] bias = new double[graph.arcCount];
    Arrays.setAll(bias, a -> Tuning.DIVE_BIAS * (random.nextDouble() - 0.5));
    double[] discount = new double[graph.arcCount];
    for (int step = 1; step <= OVERTIME * steps && !context.isOver() && !isWholeCut(); step++) {
      double pull = Tuning.DIVE_PULL * step * step / steps / steps;
      for (int a = 0; a < discount.length; a++) {
        double wanted = Math.min(MOST_DISCOUNT, pull * relaxation.lpValue(a)) + bias[a];
        relaxation.discount(a, wanted - discount[a]);
        discount[a] = wanted;
      }
      relaxation.iterate(cut, workPerStep, context);
    }
    context.pass();
    double[] lpValues = new double[graph.arcCount];
    Arrays.setAll(lpValues, relaxation::lpValue);
    return Rounding.toOrder(graph, lpValues, random, context);
  }

  private boolean isWholeCut() {
    for (int a = 0; a < graph.arcCount; a++) {
      if (relaxation.lpValue(a) > 0.1 && relaxation.lpValue(a) < 0.9) {
        return false;
      }
    }
    return TopologicalOrder.exists(
        graph.withArcs(graph.arcsWhere(a -> relaxation.lpValue(a) < 0.5)));
  }
}
