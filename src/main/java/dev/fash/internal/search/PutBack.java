package dev.fash.internal.search;

import dev.fash.internal.graph.IntList;
import dev.fash.internal.graph.Permutations;
import dev.fash.internal.search.AcyclicPart.Attempt;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Improvements that put cut arcs back. Only an interrupt cuts them short. */
final class PutBack {
  /** A quick search may visit so many arcs, and so many times its share of all arcs. */
  private static final int PATIENCE = 24;

  private static final int PATIENCE_PER_ARC = 4;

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
    PutBack putBack = new PutBack(network, order, a -> (double) network.weights[a], run);
    putBack.tryAllQuickly();
    return putBack.part.order();
  }

  int[] cut() {
    return network.arcsWhere(part::isCut);
  }

  /** Leaves only arcs that close a cycle. One that does so once always will, as none is cut. */
  void makeMinimal() {
    int[] open = tryAllQuickly();
    if (open.length > 0) {
      int[] uncut = network.arcsWhere(a -> !part.isCut(a));
      tryEach(new BulkReach(network, uncut, part.order()).free(open, run), Long.MAX_VALUE);
    }
  }

  private int[] tryAllQuickly() {
    int[] cut = cut();
    return tryEach(cut, PATIENCE + (long) PATIENCE_PER_ARC * network.arcCount / (cut.length + 1));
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
