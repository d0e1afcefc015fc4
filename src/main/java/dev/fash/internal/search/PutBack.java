package dev.fash.internal.search;

import dev.fash.internal.graph.IntList;
import dev.fash.internal.graph.Permutations;
import dev.fash.internal.search.AcyclicPart.Attempt;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Improvements that put cut arcs back. */
final class PutBack {
  /** A quick search may visit so many arcs, and so many times its share of all arcs. */
  private static final int PATIENCE = 24;

  private static final int PATIENCE_PER_ARC = 4;

  private static final int GROWTH = 8;

  private final Network network;
  private final AcyclicPart part;
  private final IntToDoubleFunction weight;
  private final Run run;

  PutBack(Network network, int[] order, IntToDoubleFunction weight, Run run) {
    this.network = network;
    this.weight = weight;
    this.run = run;
    part = new AcyclicPart(network, order);
  }

  /** An order without those cut arcs that are quickly seen to be needless, in linear time. */
  static int[] quickly(Network network, int[] order, Run run) {
    if (run.isOver()) {
      return order;
    }
    PutBack putBack = new PutBack(network, order, a -> (double) network.weights[a], run);
    int[] cut = putBack.cut();
    putBack.tryEach(cut, PATIENCE + putBack.fairShare(cut));
    return putBack.part.order();
  }

  int[] cut() {
    return network.arcsWhere(part::isCut);
  }

  /**
   * Leaves only arcs that close a cycle. Ever more patient searches put back what they can, and
   * between them {@link BulkReach} sorts out what is blocked. Only an interrupt cuts this short.
   */
  void makeMinimal() {
    int[] open = cut();
    for (long patience = 1 + fairShare(open) / 2; ; patience *= GROWTH) {
      open = tryEach(open, patience);
      if (open.length == 0) {
        return;
      }
      int[] uncut = network.arcsWhere(a -> !part.isCut(a));
      open = new BulkReach(network, uncut, part.order()).free(open, run);
    }
  }

  /** The arc visits that keep a search for each cut arc linear in all. */
  private long fairShare(int[] cut) {
    return (long) PATIENCE_PER_ARC * network.arcCount / (cut.length + 1);
  }

  /** Goes from the heaviest arc to the lightest, and returns those that it gave up on. */
  private int[] tryEach(int[] arcs, long patience) {
    int[] lightness =
        Arrays.stream(arcs)
            .map(
                a ->
                    ~(int) (Double.doubleToLongBits(weight.applyAsDouble(a)) >> 32)
                        & Integer.MAX_VALUE)
            .toArray();
    IntList open = new IntList();
    for (int arc : Permutations.gather(arcs, Permutations.sortedBy(lightness))) {
      if (!run.isInterrupted() && part.tryPutBack(arc, patience) == Attempt.GAVE_UP) {
        open.add(arc);
      }
    }
    return open.toArray();
  }

  /**
   * Trades each cut arc that leads to a higher vertex for one of equal weight that leads to a lower
   * one, where that single arc is all that stands in the way. Gives up after so many arc visits.
   */
  void leanToNumbering(long budget) {
    for (int arc : network.arcsWhere(a -> part.isCut(a) && network.tails[a] < network.heads[a])) {
      if (part.work() > budget || run.isInterrupted()) {
        return;
      }
      if (part.tryPutBack(arc, budget) == Attempt.BLOCKED) {
        trade(arc, budget);
      }
    }
  }

  private void trade(int arc, long budget) {
    for (int other : part.obstacle()) {
      if (network.tails[other] > network.heads[other]
          && !network.isKept(other)
          && weight.applyAsDouble(other) == weight.applyAsDouble(arc)
          && part.work() <= budget) {
        part.cut(other);
        if (part.tryPutBack(arc, budget) == Attempt.DONE) {
          return;
        }
        // The labels have not changed, so this needs no search.
        part.tryPutBack(other, 0);
      }
    }
  }
}
