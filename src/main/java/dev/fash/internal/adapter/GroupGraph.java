package dev.fash.internal.adapter;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** A graph of groups. Its edges are the references: the edges between their members. */
@SuppressWarnings("serial") // Its functions cannot be serialised.
public final class GroupGraph<G, E> extends DerivedGraph<G, E> implements OwnGraph<G, E> {
  private final Function<? super E, String> descriptions;
  private final Supplier<@Nullable Snapshot<G, E>> arrays;

  GroupGraph(
      Collection<G> groups,
      Set<E> references,
      Function<E, G> sources,
      Function<E, G> targets,
      ToDoubleFunction<E> weights,
      Function<? super E, String> descriptions,
      Supplier<@Nullable Snapshot<G, E>> arrays) {
    super(groups, references, sources, targets, weights);
    this.descriptions = descriptions;
    this.arrays = arrays;
  }

  /** Works on the arrays of the members, so that a large graph makes no edge objects for it. */
  public static <V, G, E> Graph<G, E> of(
      Graph<V, E> graph, Map<V, G> groupOf, Function<? super E, String> descriptions) {
    Snapshot<V, E> members = GivenGraph.of(graph).snapshot(Checkpoint.NEVER);
    Map<G, Integer> numbers = new LinkedHashMap<>();
    int[] groups =
        members.vertices.stream()
            .mapToInt(v -> numbers.computeIfAbsent(groupOf.get(v), group -> numbers.size()))
            .toArray();
    int[] tails = Permutations.gather(groups, members.digraph.tails);
    int[] heads = Permutations.gather(groups, members.digraph.heads);
    int[] arcs = members.digraph.arcsWhere(a -> tails[a] != heads[a]);
    Digraph shape = new Digraph(numbers.size(), tails, heads).withArcs(arcs);
    List<G> vertices = List.copyOf(numbers.keySet());
    return new GroupGraph<>(
        vertices,
        members.edgeSetAt(arcs),
        edge -> requireNonNull(groupOf.get(graph.getEdgeSource(edge))),
        edge -> requireNonNull(groupOf.get(graph.getEdgeTarget(edge))),
        graph::getEdgeWeight,
        descriptions,
        () -> {
          // The weights may have been set since, so the graph is asked again.
          Snapshot<V, E> now = GivenGraph.of(graph).arrays();
          return now == null || !now.digraph.equals(members.digraph)
              ? null
              : now.restricted(arcs, vertices, shape);
        });
  }

  @Override
  public GivenGraph<G, E> asGiven() {
    return new GivenGraph<>(this, arrays.get(), descriptions);
  }
}
