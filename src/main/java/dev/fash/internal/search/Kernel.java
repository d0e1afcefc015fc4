package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.anneal.Cooling;
import dev.fash.internal.search.anneal.ReinsertionCooling;
import dev.fash.internal.search.construct.Bisection;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.search.minimal.MinimalCut;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A graph that no reduction shrinks, with the best order and the best bound known for it. Any
 * thread may use it.
 */
public class Kernel {
  /**
   * Long dives run only if the bound has reached this share of the cost. Without the dives that
   * this lets in, dependency graphs get cuts 0.1% heavier, and one of them loses its proof.
   */
  private static final double PROMISING = 0.7;

  public final WeightedDigraph graph;

  private int[] order;
  private volatile long cost;
  private final AtomicLong bound = new AtomicLong();

  public Kernel(WeightedDigraph graph, int[] order) {
    this.graph = graph;
    this.order = order;
    cost = graph.cost(order);
  }

  Kernel copy() {
    Kernel copy = new Kernel(graph, order());
    copy.raiseBound(bound());
    return copy;
  }

  void solveIfSmall(SearchContext context) {
    if (graph.vertexCount <= SubsetDp.LIMIT) {
      context.pass();
      settle(new SubsetDp(graph, context).order());
    }
  }

  /** An order to start the search from. */
  int[] construct(SplitMix64 random, SearchContext context) {
    return MinimalCut.quickly(
        graph,
        Bisection.pays(graph) ? Bisection.construct(graph, random, context) : order(),
        context);
  }

  Tactics tactics() {
    // Kept arcs restrict the moves, so such kernels need slow cooling, as dense and small ones do.
    return new Tactics(true, 0, PROMISING, graph.isDense() || Bisection.pays(graph));
  }

  /** The annealing that suits this kind of kernel, from its best order. */
  Cooling cooling(SearchContext context) {
    return new ReinsertionCooling(graph, order(), context);
  }

  public synchronized int[] order() {
    return order;
  }

  public long cost() {
    return cost;
  }

  public long bound() {
    return bound.get();
  }

  public boolean isProven() {
    return bound() >= cost;
  }

  /** Takes the order if it is better than the best. */
  public synchronized void offer(int[] candidate) {
    long candidateCost = graph.cost(candidate);
    if (candidateCost < cost) {
      order = candidate;
      cost = candidateCost;
    }
  }

  /** Takes an order that is known to be best, even in place of one that is as good. */
  synchronized void settle(int[] best) {
    order = best;
    cost = graph.cost(best);
    raiseBound(cost);
  }

  public void raiseBound(long candidate) {
    bound.accumulateAndGet(candidate, Math::max);
  }
}
