package dev.fash.internal.search.minimal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import java.util.function.IntToDoubleFunction;

/**
 * Breaks ties between equally heavy cuts in favour of the <em>written order</em>. That is the order
 * of the vertices in the caller's graph, and here it is their numbering.
 *
 * <p>If a file says a to b, b to c and c to a, any one of the three edges is a lightest cut. People
 * expect the cut to be the edge from c to a, which points back to an earlier vertex.
 */
public final class WrittenOrder {
  private final WeightedDigraph graph;
  private final AcyclicPart part;
  private final IntToDoubleFunction weight;
  private final long mostWork;

  /** It gives up after {@code mostWork} arc visits. */
  public WrittenOrder(AcyclicPart part, IntToDoubleFunction weight, long mostWork) {
    this.graph = part.graph;
    this.part = part;
    this.weight = weight;
    this.mostWork = mostWork;
  }

  /**
   * Trades each cut arc that leads to a higher vertex for one of equal weight that leads to a lower
   * one, where that single arc is all that stands in the way.
   */
  public void prefer(SearchContext context) {
    for (int arc : graph.arcsWhere(a -> part.isCut(a) && graph.tails[a] < graph.heads[a])) {
      if (part.work() > mostWork || context.isOverdue()) {
        return;
      }
      if (part.tryPutBack(arc, mostWork) == AcyclicPart.Attempt.BLOCKED) {
        trade(arc);
      }
    }
  }

  private void trade(int arc) {
    for (int other : part.obstacle()) {
      if (graph.tails[other] > graph.heads[other]
          && !graph.isKept(other)
          && weight.applyAsDouble(other) == weight.applyAsDouble(arc)
          && part.work() <= mostWork) {
        part.cut(other);
        if (part.tryPutBack(arc, mostWork) == AcyclicPart.Attempt.DONE) {
          return;
        }
        // The labels have not changed, so this needs no search.
        part.tryPutBack(other, 0);
      }
    }
  }
}
