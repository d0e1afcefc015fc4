package dev.fash.internal.adapter;

import com.google.common.collect.ForwardingSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The edges or vertices of a result, with what is known of it. A subclass adds the public
 * interface, which this package lies below.
 *
 * @param <V> the vertex type
 * @param <T> the type of the members
 */
public abstract class FeedbackSet<V, T> extends ForwardingSet<T> {
  private final Set<T> members;
  private final Supplier<List<V>> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  protected FeedbackSet(
      Set<T> members, Supplier<List<V>> order, double weight, double lowerBound, boolean optimal) {
    this.members = members;
    this.order = order;
    this.weight = weight;
    this.lowerBound = optimal ? weight : lowerBound;
    this.optimal = optimal;
  }

  @Override
  protected final Set<T> delegate() {
    return members;
  }

  public final double getWeight() {
    return weight;
  }

  public final List<V> getVertexOrder() {
    return order.get();
  }

  public final double getLowerBound() {
    return lowerBound;
  }

  public final boolean isOptimal() {
    return optimal;
  }
}
