package dev.fash.report;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.graph.Snapshot;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.List;
import java.util.Set;

/** The answer for an acyclic graph, which takes no search. */
final class EmptyCut<V, E> extends ForwardingSet<E> implements FeedbackArcSet<V, E> {
  private final List<V> order;

  EmptyCut(Snapshot<V, E> acyclic) {
    order = acyclic.verticesAt(TopologicalOrder.lowestFirst(acyclic.digraph));
  }

  @Override
  protected Set<E> delegate() {
    return ImmutableSet.of();
  }

  @Override
  public double getWeight() {
    return 0;
  }

  @Override
  public List<V> getVertexOrder() {
    return order;
  }

  @Override
  public double getLowerBound() {
    return 0;
  }

  @Override
  public boolean isOptimal() {
    return true;
  }
}
