package dev.fash.internal.report.model;

import java.util.List;
import java.util.function.Supplier;

/**
 * What it costs to keep one edge of a cut.
 *
 * @param cost how much heavier the best known cut is then; positive infinity if it cannot stay
 * @param exchange that cut, which is worked out when it is asked for
 */
public record Price<E>(double cost, boolean proven, Supplier<Exchange<E>> exchange) {
  /** How another cut differs: the edges that it has instead, and those that it spares. */
  public record Exchange<E>(List<E> instead, List<E> spared) {}

  public boolean canStay() {
    return cost != Double.POSITIVE_INFINITY;
  }
}
