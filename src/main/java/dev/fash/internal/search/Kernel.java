package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A graph that no reduction shrinks, with the best order and the best bound known for it. Any
 * thread may use it.
 */
public final class Kernel {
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
