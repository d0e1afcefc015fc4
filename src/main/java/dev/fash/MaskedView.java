package dev.fash;

import com.google.common.collect.ImmutableSet;
import java.io.Serializable;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.MaskSubgraph;

/**
 * A graph without some edges, through which it cannot be changed. JGraphT's mask refuses every
 * change but that of a weight.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
class MaskedView<V, E> extends MaskSubgraph<V, E> {
  private static final long serialVersionUID = 1L;

  final ImmutableSet<E> cut;

  /**
   * JGraphT's mask holds views of the graph that cannot be serialized, so this goes in its place.
   *
   * @param graph the whole graph
   * @param cut the edges that the view hides or reverses
   * @param reversed whether the view reverses them
   * @param <V> the vertex type
   * @param <E> the edge type
   */
  private record Stored<V, E>(Graph<V, E> graph, Set<E> cut, boolean reversed)
      implements Serializable {
    private Object readResolve() {
      return reversed ? new ReversedCutView<>(graph, cut) : new MaskedView<>(graph, cut);
    }
  }

  /** Hides the edges of a cut. */
  MaskedView(Graph<V, E> graph, Set<E> cut) {
    this(graph, cut, cut::contains);
  }

  MaskedView(Graph<V, E> graph, Set<E> cut, Predicate<E> hidden) {
    super(graph, vertex -> false, hidden);
    this.cut = ImmutableSet.copyOf(cut);
  }

  final Object writeReplace() {
    return new Stored<>(base, cut, this instanceof ReversedCutView);
  }

  @Override
  public final void setEdgeWeight(E edge, double weight) {
    throw new UnsupportedOperationException("this graph is unmodifiable");
  }
}
