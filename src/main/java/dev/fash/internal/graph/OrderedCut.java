package dev.fash.internal.graph;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import dev.fash.internal.collect.ExactSum;
import java.util.List;
import java.util.Set;

/**
 * The leftward edges of a vertex order. Every result is made here, and so leaves no cycle. A
 * subclass only adds the public interface, which this package lies below.
 */
public abstract class OrderedCut<V, E> extends ForwardingSet<E> {
  private final ImmutableSet<E> edges;
  private final List<V> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  protected OrderedCut(Snapshot<V, E> snapshot, Solution solution) {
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

  public final double getWeight() {
    return weight;
  }

  public final List<V> getVertexOrder() {
    return order;
  }

  public final double getLowerBound() {
    return lowerBound;
  }

  public final boolean isOptimal() {
    return optimal;
  }
}
