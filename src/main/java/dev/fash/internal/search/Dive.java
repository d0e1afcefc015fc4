package dev.fash.internal.search;

import dev.fash.internal.graph.TopologicalOrder;
import java.util.Arrays;

/**
 * Drives a fractional cut towards a whole one. Step by step each arc is discounted in proportion to
 * its price, so that arcs which are mostly cut come to be cut wholly, and the others are spared.
 */
public final class Dive {
  /** The discount on a fully priced arc in the last planned step, before the cap. */
  private static final double PULL = 1.2;

  private static final double MOST_DISCOUNT = 0.95;

  /** The spread of the random discounts that break ties between equally good cuts. */
  private static final double BIAS = 0.02;

  private static final double GUIDE_SCALE = 1000;

  private final Network network;
  private final Relaxation relaxation;
  private final Dice dice;
  private final Run run;

  /** Works on a copy, because amounts under discounts do not fit the true weights. */
  Dive(Network network, Relaxation relaxation, Dice dice, Run run) {
    this.network = network;
    this.relaxation = relaxation.copy(dice.split());
    this.dice = dice;
    this.run = run;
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
    double[] bias = new double[network.arcCount];
    Arrays.setAll(bias, a -> BIAS * (dice.nextDouble() - 0.5));
    double[] discount = new double[network.arcCount];
    for (int step = 1; step <= 1.5 * steps && !run.isOver() && !isWholeCut(); step++) {
      double pull = PULL * step * step / steps / steps;
      for (int a = 0; a < discount.length; a++) {
        double wanted = Math.min(MOST_DISCOUNT, pull * relaxation.price(a)) + bias[a];
        relaxation.discount(a, wanted - discount[a]);
        discount[a] = wanted;
      }
      relaxation.round(cut, workPerStep, run);
    }
    double[] prices = new double[network.arcCount];
    Arrays.setAll(prices, relaxation::price);
    return round(network, prices, dice, run);
  }

  private boolean isWholeCut() {
    for (int a = 0; a < network.arcCount; a++) {
      if (relaxation.price(a) > 0.1 && relaxation.price(a) < 0.9) {
        return false;
      }
    }
    return TopologicalOrder.exists(
        network.withArcs(network.arcsWhere(a -> relaxation.price(a) < 0.5)));
  }

  /** Cuts the arcs priced above a half, breaks what cycles remain at dear arcs, and puts back. */
  public static int[] round(Network network, double[] prices, Dice dice, Run run) {
    long[] guided = new long[network.arcCount];
    for (int a = 0; a < guided.length; a++) {
      double spared = Math.max(0, 1 - 2 * prices[a]);
      guided[a] =
          network.isKept(a)
              ? Network.KEPT
              : (long) Math.ceil(GUIDE_SCALE * spared * spared * spared);
    }
    Decomposition rest = new Decomposition(network.withWeights(guided));
    int[] order = rest.lift(k -> Bisection.construct(rest.kernels.get(k), dice, run));
    return PutBack.quickly(network, order, run);
  }
}
