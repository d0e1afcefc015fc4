package dev.fash.internal.search;

import dev.fash.internal.graph.Permutations;
import java.util.function.IntToDoubleFunction;

/** Improvements that put cut arcs back. */
final class PutBack {
  private PutBack() {}

  /** An order whose cut is a minimal subset of this order's. */
  static int[] minimal(Network network, int[] order, Run run) {
    AcyclicPart part = new AcyclicPart(network, order);
    allThatFit(network, part, a -> (double) network.weights[a], run);
    return part.order();
  }

  /** Puts back, heaviest first, each arc that closes no cycle. Only an interrupt cuts it short. */
  static void allThatFit(Network network, AcyclicPart part, IntToDoubleFunction weight, Run run) {
    int[] arcs = network.arcsWhere(part::isCut);
    int[] lightness = new int[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      long bits = Double.doubleToLongBits(Math.abs(weight.applyAsDouble(arcs[i])));
      lightness[i] = Integer.MAX_VALUE - (int) (bits >> 32);
    }
    for (int i : Permutations.sortedBy(lightness)) {
      if (run.isInterrupted()) {
        return;
      }
      part.tryPutBack(arcs[i]);
    }
  }

  /**
   * Trades each cut arc that leads to a higher vertex for one of equal weight that leads to a lower
   * one, where that single arc is all that stands in the way. Gives up after so much work.
   */
  static void leanToNumbering(
      Network network, AcyclicPart part, IntToDoubleFunction weight, long budget, Run run) {
    for (int arc : network.arcsWhere(a -> part.isCut(a) && network.tails[a] < network.heads[a])) {
      if (part.work() > budget || run.isInterrupted()) {
        return;
      }
      if (part.tryPutBack(arc)) {
        continue;
      }
      for (int other : part.obstacle()) {
        if (network.tails[other] > network.heads[other]
            && !network.isKept(other)
            && weight.applyAsDouble(other) == weight.applyAsDouble(arc)
            && part.work() <= budget) {
          part.cut(other);
          if (part.tryPutBack(arc)) {
            break;
          }
          part.tryPutBack(other);
        }
      }
    }
  }
}
