package dev.fash.internal.search;

import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * One annealing from hot to cold. Reinsertion cannot move a vertex past the neighbours that hem it
 * in, so every so often the sweeps pause for {@link PutBack} and {@link Bisection}, which can.
 */
final class Cooling {
  private static final int SWEEPS_PER_PAUSE = 10;

  // Shares of the way from hot to cold.
  private static final double FIRST_PAUSE = 0.5;
  private static final double QUENCH = 0.98;

  /** The first temperature, as a share of the {@link #roughness}. */
  private static final double HOT = 0.25;

  /** The last temperature before the quench, as a share of the median weight of a cut arc. */
  private static final double COLD = 0.09;

  /** Arcs heavier than so many average cut arcs are hardly ever cut, and add no more roughness. */
  private static final double HEAVY = 8;

  private final Network network;
  private final Annealer annealer;
  private final Run run;
  private final int[] start;
  private final double hot;
  private final double cold;

  Cooling(Network network, int[] start, Run run) {
    this.network = network;
    this.run = run;
    this.start = start;
    annealer = new Annealer(network, run);
    long[] cut =
        Arrays.stream(network.leftwardArcs(start))
            .mapToLong(a -> network.weights[a])
            .sorted()
            .toArray();
    cold = COLD * cut[cut.length / 2];
    hot = Math.max(3 * cold, HOT * roughness(HEAVY * network.cost(start) / cut.length));
  }

  /**
   * How far the cost wanders as a typical vertex passes its neighbours: the root of the sum of
   * their squared weights, at the lesser end of the median arc.
   */
  private double roughness(double cap) {
    double[] squares = new double[network.vertexCount];
    for (int a = 0; a < network.arcCount; a++) {
      double weight = Math.min(cap, (double) network.weights[a]);
      squares[network.tails[a]] += weight * weight;
      squares[network.heads[a]] += weight * weight;
    }
    double[] byArc = new double[network.arcCount];
    Arrays.setAll(byArc, a -> Math.min(squares[network.tails[a]], squares[network.heads[a]]));
    Arrays.sort(byArc);
    return Math.sqrt(byArc[byArc.length / 2]);
  }

  boolean isParallel() {
    return annealer.isParallel();
  }

  /** The best order seen. It stops early once {@code goal} says of a cost that it is enough. */
  int[] anneal(Stint stint, Dice dice, LongPredicate goal) {
    Annealer.Walk walk = annealer.startAt(start, dice);
    long began = run.elapsedNanos();
    double progress = 0;
    for (int sweep = 1; progress < 1 && !run.isOver() && !goal.test(walk.bestCost()); sweep++) {
      double onClock = (run.elapsedNanos() - began) / Math.max(1, stint.endNanos() - began);
      progress = Math.max(sweep / stint.sweeps(), run.isTimed() ? onClock : 0);
      double left = Math.max(0, 1 - progress);
      walk.sweep(progress > QUENCH ? 0 : cold + (hot - cold) * left * left);
      if (sweep % SWEEPS_PER_PAUSE == 0 && progress > FIRST_PAUSE) {
        int[] order = walk.order();
        walk.jumpTo(
            sweep / SWEEPS_PER_PAUSE % 2 == 0
                ? PutBack.quickly(network, order, run)
                : Bisection.refine(network, order, dice, run));
      }
    }
    return run.isOver()
        ? walk.bestOrder()
        : PutBack.quickly(network, Bisection.refine(network, walk.bestOrder(), dice, run), run);
  }
}
