package dev.fash.internal.adapter;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The base class of all results: a set of edges or of vertices, with its weight, its lower bound
 * and a vertex order. This package must not import the public interfaces such as {@code
 * FeedbackArcSet}, so it is each subclass that declares one.
 *
 * @param <V> the vertex type
 * @param <T> the type of the members
 */
public abstract class FeedbackSet<V, T> extends ForwardingSet<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Both parts may be views of a whole graph, so plain copies are serialized in their place. */
  private record Contents<V, T>(Set<T> members, Supplier<List<V>> order) implements Serializable {
    private Object writeReplace() {
      return new Contents<V, T>(
          ImmutableSet.copyOf(members), Suppliers.ofInstance(List.copyOf(order.get())));
    }
  }

  private final Contents<V, T> contents;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  protected FeedbackSet(
      Set<T> members, Supplier<List<V>> order, double weight, double lowerBound, boolean optimal) {
    contents = new Contents<>(members, order);
    this.weight = weight;
    this.lowerBound = optimal ? weight : lowerBound;
    this.optimal = optimal;
  }

  @Override
  protected final Set<T> delegate() {
    return contents.members();
  }

  public final double getWeight() {
    return weight;
  }

  public final List<V> getVertexOrder() {
    return contents.order().get();
  }

  public final double getLowerBound() {
    return lowerBound;
  }

  public final boolean isOptimal() {
    return optimal;
  }

  /** The vertices that the algorithm was told not to remove. */
  public List<?> keptVertices() {
    return List.of();
  }

  /** Whether the algorithm counted edges instead of weighing them. */
  public boolean ignoresWeights() {
    return false;
  }
}
