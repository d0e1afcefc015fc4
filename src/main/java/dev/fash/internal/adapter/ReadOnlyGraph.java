package dev.fash.internal.adapter;

import java.util.function.Supplier;
import org.jgrapht.graph.AbstractGraph;
import org.jspecify.annotations.Nullable;

/** The part of JGraphT's interface that an unmodifiable graph refuses. */
abstract class ReadOnlyGraph<V, E> extends AbstractGraph<V, E> {
  @Override
  public final E addEdge(V source, V target) {
    throw refusal();
  }

  @Override
  public final boolean addEdge(V source, V target, E edge) {
    throw refusal();
  }

  @Override
  public final V addVertex() {
    throw refusal();
  }

  @Override
  public final boolean addVertex(V vertex) {
    throw refusal();
  }

  @Override
  public final E removeEdge(V source, V target) {
    throw refusal();
  }

  @Override
  public final boolean removeEdge(E edge) {
    throw refusal();
  }

  @Override
  public final boolean removeVertex(V vertex) {
    throw refusal();
  }

  @Override
  public final void setEdgeWeight(E edge, double weight) {
    throw refusal();
  }

  @Override
  public final @Nullable Supplier<V> getVertexSupplier() {
    return null;
  }

  @Override
  public final @Nullable Supplier<E> getEdgeSupplier() {
    return null;
  }

  private static UnsupportedOperationException refusal() {
    return new UnsupportedOperationException("this graph is unmodifiable");
  }
}
