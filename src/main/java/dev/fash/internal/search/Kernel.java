package dev.fash.internal.search;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A network that no reduction shrinks, with the best order and the best bound known for it. Any
 * thread may use it.
 */
public final class Kernel {
  public final Network network;

  private int[] order;
  private volatile long cost;
  private final AtomicLong bound = new AtomicLong();

  Kernel(Network network, int[] order) {
    this.network = network;
    this.order = order;
    cost = network.cost(order);
  }

  Kernel copy() {
    Kernel copy = new Kernel(network, order());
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
    long candidateCost = network.cost(candidate);
    if (candidateCost < cost) {
      order = candidate;
      cost = candidateCost;
    }
  }

  public void raiseBound(long candidate) {
    bound.accumulateAndGet(candidate, Math::max);
  }
}
