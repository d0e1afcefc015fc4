package dev.fash.internal.adapter;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.graph.Checkpoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.AsWeightedGraph;
import org.jspecify.annotations.Nullable;

/**
 * A caller's graph, together with what this library knows about it beyond JGraphT's interface. A
 * graph that was read from a file has its int arrays at hand, and a graph of groups knows the
 * members of each group.
 *
 * <p>A public method wraps its graph once, by {@link #of}, and passes this value on. No other code
 * tests the class of a graph.
 *
 * @param arrays the graph as int arrays, or null if those have to be made by hashing its vertices
 * @param references describes an edge in words if the vertices are groups, and is null otherwise.
 *     Reports and writers then show all edges from one group to another as one
 * @param members the graph of the groups' members, if it is known
 * @param names gives the name of a vertex
 * @param replacesWeights whether the caller's graph has weights of its own, which {@link
 *     #withWeights} has replaced
 */
public record GivenGraph<V, E>(
    Graph<V, E> graph,
    @Nullable Snapshot<V, E> arrays,
    @Nullable Function<? super E, String> references,
    @Nullable Members<?, E> members,
    Function<? super V, String> names,
    Origin origin,
    boolean replacesWeights) {
  /** A graph with its own weights, whose vertices go by their {@code toString()}. */
  public GivenGraph(
      Graph<V, E> graph,
      @Nullable Snapshot<V, E> arrays,
      @Nullable Function<? super E, String> references,
      @Nullable Members<?, E> members,
      Origin origin) {
    this(graph, arrays, references, members, String::valueOf, origin, false);
  }

  /** Refuses a graph that is not directed. */
  public static <V, E> GivenGraph<V, E> of(Graph<V, E> graph) {
    return graph instanceof OwnGraph<V, E> own
        ? own.asGiven()
        : new GivenGraph<>(GraphTests.requireDirected(graph), null, null, null, Origin.UNKNOWN);
  }

  public GivenGraph<V, E> withReferences(Function<? super E, String> describe) {
    return new GivenGraph<>(graph, arrays, describe, members, names, origin, replacesWeights);
  }

  public GivenGraph<V, E> withNames(Function<? super V, String> nameOf) {
    return new GivenGraph<>(graph, arrays, references, members, nameOf, origin, replacesWeights);
  }

  public Snapshot<V, E> snapshot(Checkpoint checkpoint) {
    checkpoint.pass();
    return arrays != null ? arrays : new Snapshot<>(graph, checkpoint);
  }

  public boolean isGrouped() {
    return references != null;
  }

  /** Whether any edge has a weight other than 1. */
  public boolean hasWeights() {
    return arrays != null
        ? !arrays.weights.areAllOne()
        : Iterables.any(graph.edgeSet(), edge -> graph.getEdgeWeight(edge) != 1);
  }

  /** The same graph with other weights, also for the references inside its groups. */
  public GivenGraph<V, E> withWeights(ToDoubleFunction<? super E> weights) {
    return new GivenGraph<>(
        new AsWeightedGraph<>(graph, weights::applyAsDouble, false, false),
        null,
        references,
        members == null ? null : members.withWeights(weights),
        names,
        origin,
        hasWeights());
  }

  /** Edges as people count them: those between two groups together, and any other on its own. */
  public List<List<E>> bundles(Collection<E> edges) {
    if (!isGrouped()) {
      return Lists.transform(ImmutableList.copyOf(edges), List::of);
    }
    Map<List<V>, List<E>> byEnds = new LinkedHashMap<>();
    for (E edge : edges) {
      List<V> ends = List.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
      byEnds.computeIfAbsent(ends, key -> new ArrayList<>()).add(edge);
    }
    return List.copyOf(byEnds.values());
  }

  public int countBundles(Collection<E> edges) {
    return isGrouped() ? bundles(edges).size() : edges.size();
  }

  public double weightOf(List<E> bundle) {
    if (bundle.size() == 1) {
      return graph.getEdgeWeight(bundle.get(0));
    }
    ExactSum sum = new ExactSum();
    bundle.forEach(edge -> sum.add(graph.getEdgeWeight(edge)));
    return sum.nearest();
  }
}
