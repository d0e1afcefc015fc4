package dev.fash.internal.adapter;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingSet;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Solution;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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
  private final Supplier<List<V>> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  protected OrderedCut(Snapshot<V, E> snapshot, Solution solution) {
    digraph = new WeakReference<>(snapshot.digraph);
    arcs = solution.arcs;
    edges = snapshot.edgeSetAt(arcs);
    // Many callers never ask, and a file's names are made only on demand.
    List<V> vertices = snapshot.vertices;
    int[] numbers = solution.order;
    order = Suppliers.memoize(() -> Snapshot.pick(vertices, numbers));
    weight = snapshot.weights.sumOf(arcs).nearest();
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
  public static int @Nullable [] arcsOf(Collection<?> cut, Digraph graph) {
    return cut instanceof OrderedCut<?, ?> own && graph.equals(own.digraph.get()) ? own.arcs : null;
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
