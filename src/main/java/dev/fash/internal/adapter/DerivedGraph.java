package dev.fash.internal.adapter;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable graph that has some of the caller's own edge objects, but gives them other ends
 * or other weights. For example, in a graph of packages an edge between two classes leads from the
 * package of one to the package of the other. A cut of this graph then consists of edges that the
 * caller knows.
 *
 * <p>Adding those edges to an ordinary graph would not work, because JGraphT's default edges store
 * their ends and weight in themselves. So this graph asks functions for them.
 *
 * <p>The algorithms only iterate over all edges. The edges of each vertex are therefore indexed
 * only when they are first asked for.
 */
@SuppressWarnings("serial") // It is serialized as a Stored, without its functions.
public class DerivedGraph<V, E> extends AsUnmodifiableGraph<V, E> {
  private final ImmutableSet<V> vertices;
  private final Set<E> edges;
  private final Function<E, V> sources;
  private final Function<E, V> targets;
  private final ToDoubleFunction<E> weights;
  private final Supplier<ImmutableSetMultimap<V, E>> outgoing;
  private final Supplier<ImmutableSetMultimap<V, E>> incoming;

  /** The set of edges is not copied, and must be unmodifiable. */
  public DerivedGraph(
      Collection<V> vertices,
      Set<E> edges,
      Function<E, V> sources,
      Function<E, V> targets,
      ToDoubleFunction<E> weights) {
    // The empty graph only gives the type. Every question about the content is answered here.
    super(new DirectedWeightedPseudograph<>(null, null));
    this.vertices = ImmutableSet.copyOf(vertices);
    this.edges = edges;
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    outgoing = index(this.edges, sources);
    incoming = index(this.edges, targets);
  }

  /** Some vertices and edges of a graph, in the given order and with the given weights. */
  public static <V, E> Graph<V, E> partOf(
      Graph<V, E> graph, Collection<V> vertices, Map<E, Double> weights) {
    return new DerivedGraph<>(
        vertices,
        ImmutableSet.copyOf(weights.keySet()),
        graph::getEdgeSource,
        graph::getEdgeTarget,
        edge -> requireNonNull(weights.get(edge)));
  }

  /** What the functions give, as tables. */
  private record Stored<V, E>(
      Set<V> vertices, Map<E, V> sources, Map<E, V> targets, Map<E, Double> weights)
      implements Serializable {
    private Object readResolve() {
      return new DerivedGraph<>(
          vertices,
          weights.keySet(),
          edge -> requireNonNull(sources.get(edge)),
          edge -> requireNonNull(targets.get(edge)),
          edge -> requireNonNull(weights.get(edge)));
    }
  }

  final Object writeReplace() {
    return new Stored<>(
        vertices,
        Maps.toMap(edges, sources::apply),
        Maps.toMap(edges, targets::apply),
        Maps.toMap(edges, weights::applyAsDouble));
  }

  private static <V, E> Supplier<ImmutableSetMultimap<V, E>> index(
      Set<E> edges, Function<E, V> end) {
    return Suppliers.memoize(
        () ->
            edges.stream().collect(ImmutableSetMultimap.toImmutableSetMultimap(end, edge -> edge)));
  }

  @Override
  public void setEdgeWeight(E edge, double weight) {
    throw new UnsupportedOperationException("this graph is unmodifiable");
  }

  @Override
  public String toString() {
    return toStringFromSets(vertices, edges, true);
  }

  @Override
  public Set<V> vertexSet() {
    return vertices;
  }

  @Override
  public Set<E> edgeSet() {
    return edges;
  }

  @Override
  public boolean containsVertex(V vertex) {
    return vertices.contains(vertex);
  }

  @Override
  public boolean containsEdge(E edge) {
    return edges.contains(edge);
  }

  @Override
  public V getEdgeSource(E edge) {
    return sources.apply(edge);
  }

  @Override
  public V getEdgeTarget(E edge) {
    return targets.apply(edge);
  }

  @Override
  public double getEdgeWeight(E edge) {
    return weights.applyAsDouble(edge);
  }

  @Override
  public Set<E> outgoingEdgesOf(V vertex) {
    assertVertexExist(vertex);
    return outgoing.get().get(vertex);
  }

  @Override
  public Set<E> incomingEdgesOf(V vertex) {
    assertVertexExist(vertex);
    return incoming.get().get(vertex);
  }

  @Override
  public Set<E> edgesOf(V vertex) {
    return Sets.union(incomingEdgesOf(vertex), outgoingEdgesOf(vertex));
  }

  @Override
  public int outDegreeOf(V vertex) {
    return outgoingEdgesOf(vertex).size();
  }

  @Override
  public int inDegreeOf(V vertex) {
    return incomingEdgesOf(vertex).size();
  }

  @Override
  public int degreeOf(V vertex) {
    return inDegreeOf(vertex) + outDegreeOf(vertex);
  }

  @Override
  public @Nullable Set<E> getAllEdges(V source, V target) {
    return containsVertex(source) && containsVertex(target)
        ? Sets.intersection(outgoingEdgesOf(source), incomingEdgesOf(target))
        : null;
  }

  @Override
  public @Nullable E getEdge(V source, V target) {
    Set<E> all = getAllEdges(source, target);
    return all == null ? null : Iterables.getFirst(all, null);
  }
}
