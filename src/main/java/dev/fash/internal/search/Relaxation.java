package dev.fash.internal.search;

import dev.fash.internal.graph.IntList;
import java.util.Arrays;

/**
 * Seeks the best fractional cycle packing, and with it the best fractional cut, by the augmented
 * Lagrangian method over cycles that are found as they are needed.
 *
 * <p>An arc's price is its share in the fractional cut. It rises while the arc carries more than
 * its weight, and falls towards 0 while it carries less. A cycle's amount rises while its arcs'
 * prices sum to less than 1, and falls while they sum to more.
 */
final class Relaxation {
  /** Passes over the cycles between two updates of the multipliers, and updates in a round. */
  private static final int PASSES = 2;

  private static final int UPDATES = 10;

  private static final double FIRST_HOP = 0.05;
  private static final double LEAST_HOP = 1e-7;

  /** The hop shrinks once fewer than this share of the searches find a new cycle. */
  private static final double FEW = 0.05;

  /** A cycle without an amount is dropped once its prices sum to this much. */
  private static final double OVERPAID = 1.1;

  private final Network network;
  private final CyclePool cycles;
  private final CycleFinder finder;
  private final Dice dice;

  /** The anchor plus the overload times the give. The price is this, or 0 if it is negative. */
  private final double[] pressure;

  /** The price at the last update of the multipliers. */
  private final double[] anchor;

  /** How much a unit of load moves an arc's pressure: one over its weight. */
  private final double[] give;

  /** The length that each arc has beyond its price. It makes the search prefer short cycles. */
  private double hop = FIRST_HOP;

  private long work;
  private double shareSeen;
  private boolean settled;

  Relaxation(Network network, Dice dice) {
    this(network, new CyclePool(network), dice);
    Arrays.fill(pressure, -1);
  }

  private Relaxation(Network network, CyclePool cycles, Dice dice) {
    this.network = network;
    this.cycles = cycles;
    finder = new CycleFinder(network);
    this.dice = dice;
    pressure = new double[network.arcCount];
    anchor = new double[network.arcCount];
    give = new double[network.arcCount];
    for (int a = 0; a < network.arcCount; a++) {
      give[a] = 1.0 / network.weights[a];
    }
  }

  Relaxation copy(Dice newDice) {
    Relaxation copy = new Relaxation(network, cycles.copy(), newDice);
    System.arraycopy(pressure, 0, copy.pressure, 0, pressure.length);
    System.arraycopy(anchor, 0, copy.anchor, 0, anchor.length);
    copy.hop = hop;
    return copy;
  }

  CyclePool cycles() {
    return cycles;
  }

  double price(int arc) {
    return Math.min(1, Math.max(0, pressure[arc]));
  }

  long work() {
    return work + finder.work();
  }

  /** Whether the last round had the time to look at every arc of the cut. */
  boolean sawAllArcs() {
    return shareSeen == 1;
  }

  double shareSeen() {
    return shareSeen;
  }

  /** Whether more rounds would change nothing. */
  boolean isSettled() {
    return settled;
  }

  Packing packing() {
    work += 2L * cycles.totalLength();
    return new Packing(network, cycles, cycles.amount);
  }

  /** Makes an arc cheaper by a share of its weight, for this relaxation's purposes only. */
  void discount(int arc, double share) {
    pressure[arc] += share;
  }

  /**
   * Looks for cycles that the prices do not cover, and then adjusts amounts and prices.
   *
   * @param cut arcs that meet every cycle
   * @param searchWork the arc visits after which to stop looking
   */
  void round(int[] cut, long searchWork, Run run) {
    long workLimit = work() + searchWork;
    int found = separate(cut, workLimit, run);
    // Long cycles show only under a short hop.
    while (cycles.size() == 0 && hop > LEAST_HOP && work() < workLimit) {
      found = separate(cut, workLimit, run);
    }
    double before = cycles.totalAmount();
    for (int update = 0; update < UPDATES && !run.isOver(); update++) {
      for (int pass = 0; pass < PASSES; pass++) {
        for (int c = 0; c < cycles.size(); c++) {
          adjust((pass & 1) == 0 ? c : cycles.size() - 1 - c);
        }
      }
      for (int a = 0; a < pressure.length; a++) {
        double price = Math.max(0, pressure[a]);
        pressure[a] += price - anchor[a];
        anchor[a] = price;
      }
      work += ((long) PASSES * cycles.totalLength() + pressure.length) / 3;
    }
    cycles.retain(c -> cycles.amount[c] > 0 || priceOf(c) < OVERPAID);
    settled =
        sawAllArcs()
            && found == 0
            && hop == LEAST_HOP
            && Math.abs(cycles.totalAmount() - before) <= 1e-9 * before;
  }

  private int separate(int[] cut, long workLimit, Run run) {
    for (int a = 0; a < network.arcCount; a++) {
      measure(a);
    }
    work += network.arcCount;
    int found = 0;
    int searches = 0;

    for (int i : dice.permutation(cut.length)) {
      if (work() > workLimit || ((i & 15) == 0 && run.isOver())) {

        break;
      }
      searches++;
      IntList cycle = finder.through(cut[i], 1);
      if (cycles.add(cycle)) {
        found++;
        adjust(cycles.size() - 1);
        for (int j = 0; j < cycle.size(); j++) {
          measure(cycle.get(j));
        }
      }
    }
    shareSeen = (double) searches / cut.length;
    if (found <= FEW * searches) {
      hop = Math.max(hop / (cycles.size() == 0 ? 10 : 3), LEAST_HOP);
    }
    return found;
  }

  /** Among arcs without a price, those with room to spare count as shorter. */
  private void measure(int arc) {
    double fullness = Math.max(0, Math.min(1, 1 + pressure[arc]));
    finder.setLength(arc, price(arc) + hop * (0.2 + 0.8 * fullness));
  }

  private double priceOf(int c) {
    double sum = 0;
    for (int i = cycles.start[c]; i < cycles.start[c + 1]; i++) {
      sum += Math.max(0, pressure[cycles.arcs[i]]);
    }
    return sum;
  }

  /** One step of coordinate ascent, short enough never to overshoot. */
  private void adjust(int c) {
    int[] arcs = cycles.arcs;
    int from = cycles.start[c];
    int to = cycles.start[c + 1];
    double price = 0;
    double totalGive = 0;
    for (int i = from; i < to; i++) {
      double p = pressure[arcs[i]];
      price += p + Math.abs(p);
      totalGive += give[arcs[i]];
    }
    double change = (1 - price / 2) / totalGive;
    change = change < -cycles.amount[c] ? -cycles.amount[c] : change;
    if (change != 0) {
      cycles.amount[c] += change;
      for (int i = from; i < to; i++) {
        pressure[arcs[i]] += change * give[arcs[i]];
      }
    }
  }
}
