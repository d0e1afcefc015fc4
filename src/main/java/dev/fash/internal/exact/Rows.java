package dev.fash.internal.exact;

import dev.fash.internal.graph.Partition;
import dev.fash.internal.search.CycleFinder;
import dev.fash.internal.search.CyclePool;
import dev.fash.internal.search.Dice;
import dev.fash.internal.search.Network;

/** The cycles that the programs must cover. They are added only as solutions show the need. */
final class Rows {
  /** Every arc is this much longer than its price, so that shorter cycles win ties. */
  private static final double HOP = 1e-7;

  private static final double VIOLATION = 1e-6;

  /** Random extra length, so that each round finds other cycles among those that are tight. */
  private static final double JITTER = 0.05;

  private static final double TIGHT = 1.5;

  final CyclePool cycles;

  private final Network network;
  private final CycleFinder finder;
  private final Dice dice;
  private final Watch watch;

  Rows(Network network, CyclePool cycles, Dice dice, Watch watch) {
    this.network = network;
    this.cycles = cycles;
    this.dice = dice;
    this.watch = watch;
    finder = new CycleFinder(network);
  }

  /** Adds cycles that a fractional cut does not cover, and tells whether there were any. */
  boolean addUncovered(double[] prices, int[] cut) {
    measure(prices, HOP);
    return addThrough(cut, 1 - VIOLATION);
  }

  /** Adds cycles that a fractional cut barely covers. Whole cuts near it would miss those next. */
  void addTight(double[] prices, int rounds) {
    int[] priced = network.arcsWhere(a -> prices[a] > VIOLATION);
    for (int round = 0; round < rounds; round++) {
      measure(prices, JITTER);
      addThrough(priced, TIGHT);
    }
  }

  /** Adds cycles that a set of arcs misses, and tells whether there were any. */
  boolean addMissed(double[] chosen, double[] prices) {
    Partition parts = Partition.of(network.withArcs(network.arcsWhere(a -> chosen[a] == 0)));
    int[] onCycles = network.arcsWhere(a -> chosen[a] == 0 && parts.holds(network, a));
    // No cycle of unchosen arcs reaches the length 1, and every other one does.
    double step = 0.4 / network.vertexCount;
    for (int a = 0; a < network.arcCount; a++) {
      finder.setLength(a, chosen[a] > 0 ? 1 : step * (prices[a] + 0.2 * dice.nextDouble()));
    }
    return addThrough(onCycles, 1);
  }

  private void measure(double[] prices, double jitter) {
    for (int a = 0; a < network.arcCount; a++) {
      finder.setLength(a, prices[a] + jitter * dice.nextDouble());
    }
  }

  private boolean addThrough(int[] arcs, double limit) {
    boolean added = false;
    for (int i = 0; i < arcs.length && !watch.isOver(); i++) {
      added |= cycles.add(finder.through(arcs[i], limit));
    }
    return added;
  }
}
