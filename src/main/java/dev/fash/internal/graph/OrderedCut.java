package dev.fash.internal.graph;

import com.google.common.collect.ForwardingSet;
import dev.fash.internal.collect.ExactSum;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The leftward edges of a vertex order. Every result is made here, and so leaves no cycle. A
 * subclass only adds the public interface, which this package lies below.
 */
public abstract class OrderedCut<V, E> extends ForwardingSet<E> {
  private final Set<E> edges;

  /** Weak, so that a result does not hold on to a copy of the whole graph. */
  private final WeakReference<Digraph> digraph;

  private final int[] arcs;
  private final List<V> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  protected OrderedCut(Snapshot<V, E> snapshot, Solution solution) {
    digraph = new WeakReference<>(snapshot.digraph);
    arcs = snapshot.digraph.leftwardArcs(solution.order);
    edges = snapshot.edgeSetAt(arcs);
    order = snapshot.verticesAt(solution.order);
    weight = ExactSum.of(snapshot.weights, arcs).nearest();
    optimal = solution.optimal;
    lowerBound = optimal ? weight : solution.lowerBound;
  }

  @Override
  protected Set<E> delegate() {
    return edges;
  }

  /**
   * The arcs of a set if it is a result for this very graph, and so leaves no cycle in it; or else
   * null.
   */
  public static int @Nullable [] arcsOf(Set<?> cut, Digraph graph) {
    return cut instanceof OrderedCut<?, ?> own && graph.equals(own.digraph.get()) ? own.arcs : null;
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
