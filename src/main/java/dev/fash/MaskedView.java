package dev.fash;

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

  MaskedView(Graph<V, E> graph, Predicate<E> hidden) {
    super(graph, vertex -> false, hidden);
  }

  @Override
  public final void setEdgeWeight(E edge, double weight) {
    throw new UnsupportedOperationException("this graph is unmodifiable");
  }
}
