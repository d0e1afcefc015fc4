package dev.fash;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import dev.fash.internal.graph.ExactSum;
import dev.fash.internal.graph.Snapshot;
import dev.fash.internal.graph.Solution;
import java.util.List;
import java.util.Set;

/** The leftward edges of a vertex order. Every result is made here, and so leaves no cycle. */
final class OrderedCut<V, E> extends ForwardingSet<E> implements FeedbackArcSet<V, E> {
  private final ImmutableSet<E> edges;
  private final List<V> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  OrderedCut(Snapshot<V, E> snapshot, Solution solution) {
    int[] arcs = snapshot.digraph.leftwardArcs(solution.order);
    edges =
        ImmutableSet.<E>builderWithExpectedSize(arcs.length).addAll(snapshot.edgesAt(arcs)).build();
    order = snapshot.verticesAt(solution.order);
    weight = ExactSum.of(snapshot.weights, arcs).nearest();
    optimal = solution.optimal;
    lowerBound = optimal ? weight : solution.lowerBound;
  }

  @Override
  protected Set<E> delegate() {
    return edges;
  }

  @Override
  public double getWeight() {
    return weight;
  }

  @Override
  public List<V> getVertexOrder() {
    return order;
  }

  @Override
  public double getLowerBound() {
    return lowerBound;
  }

  @Override
  public boolean isOptimal() {
    return optimal;
  }
}
