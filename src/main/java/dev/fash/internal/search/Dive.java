package dev.fash.internal.search;

/**
 * Drives a fractional cut towards a whole one. Step by step each arc is discounted in proportion to
 * its price, so that arcs which are mostly cut are cut wholly, and the others are spared.
 */
final class Dive {
  private static final double WHOLE = 0.05;

  private final Network network;
  private final Relaxation relaxation;
  private final Dice dice;
  private final Run run;
  private final double[] discount;

  /** Takes over the relaxation, whose amounts then no longer fit the true weights. */
  Dive(Network network, Relaxation relaxation, Dice dice, Run run) {
    this.network = network;
    this.relaxation = relaxation;
    this.dice = dice;
    this.run = run;
    discount = new double[network.arcCount];
  }

  /** The order in which the dive ends. */
  int[] descend(int[] start, int steps, long workPerStep) {
    int[] cut = network.leftwardArcs(start);
    double[] bias = new double[network.arcCount];
    for (int a = 0; a < bias.length; a++) {
      bias[a] = Tune.BIAS * (dice.nextDouble() - 0.5);
    }
    for (int step = 1; step <= steps && !run.isOver(); step++) {
      double pull = Tune.PULL * Math.pow(step / (double) steps, Tune.POW);
      for (int a = 0; a < discount.length; a++) {
        double wanted = Math.min(0.95, pull * relaxation.price(a)) + bias[a];
        relaxation.discount(a, wanted - discount[a]);
        discount[a] = wanted;
      }
      int found = relaxation.round(cut, relaxation.work() + workPerStep, run);
      if (found == 0 && isWhole()) {
        break;
      }
    }
    return round(network, relaxation, dice, run);
  }

  private boolean isWhole() {
    for (int a = 0; a < network.arcCount; a++) {
      if (Math.abs(relaxation.price(a) - 0.5) < 0.5 - WHOLE) {
        return false;
      }
    }
    return true;
  }

  static int[] round(Network network, Relaxation relaxation, Dice dice, Run run) {
    long[] guided = new long[network.arcCount];
    for (int a = 0; a < guided.length; a++) {
      double spared = Math.max(0, 1 - 2 * relaxation.price(a));
      guided[a] = network.isKept(a) ? Network.KEPT : (long) (1000 * Math.pow(spared, 4));
    }
    Decomposition rest = new Decomposition(network.withWeights(guided));
    int[] order = rest.lift(k -> Bisection.construct(rest.kernels.get(k), dice, run));
    return PutBack.minimal(network, order, run);
  }
}
