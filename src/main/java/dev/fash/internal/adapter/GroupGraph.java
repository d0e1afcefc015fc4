package dev.fash.internal.adapter;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose vertices are groups, such as packages, of another graph's vertices, such as
 * classes. Its edges are that other graph's own edge objects, which are called <em>references</em>
 * here. A reference between members of two groups is an edge between those groups, and a reference
 * within one group is left out.
 */
@SuppressWarnings("serial") // It is serialized as a plain DerivedGraph.
public final class GroupGraph<G, E> extends DerivedGraph<G, E> implements OwnGraph<G, E> {
  private final Function<? super E, String> descriptions;
  private final Supplier<@Nullable Snapshot<G, E>> arrays;
  private final Members<?, E> members;

  private GroupGraph(
      Collection<G> groups,
      Set<E> references,
      Function<E, G> sources,
      Function<E, G> targets,
      ToDoubleFunction<E> weights,
      Function<? super E, String> descriptions,
      Supplier<@Nullable Snapshot<G, E>> arrays,
      Members<?, E> members) {
    super(groups, references, sources, targets, weights);
    this.descriptions = descriptions;
    this.arrays = arrays;
    this.members = members;
  }

  /** Works on the arrays of the members, so that a large graph makes no edge objects for it. */
  public static <V, G, E> Graph<G, E> of(
      Graph<V, E> graph, Map<V, G> groupOf, Function<? super E, String> descriptions) {
    GivenGraph<V, E> given = GivenGraph.of(graph);
    Snapshot<V, E> members = given.snapshot(Checkpoint.NEVER);
    Map<G, Integer> numbers = new LinkedHashMap<>();
    int[] groups =
        members.vertices.stream()
            .mapToInt(v -> numbers.computeIfAbsent(groupOf.get(v), group -> numbers.size()))
            .toArray();
    return of(
        new Members<>(given, members, groups),
        List.copyOf(numbers.keySet()),
        (member, other) -> groups[member],
        (member, other) -> requireNonNull(groupOf.get(member)),
        descriptions);
  }

  /** The graph between the siblings of a {@link GroupTree}. */
  public static <V, E> Graph<String, E> ofTree(
      Graph<V, E> graph,
      Map<V, String> groupOf,
      char separator,
      Function<? super E, String> descriptions) {
    GivenGraph<V, E> given = GivenGraph.of(graph);
    Snapshot<V, E> members = given.snapshot(Checkpoint.NEVER);
    GroupTree tree = new GroupTree(groupOf.values(), separator);
    List<String> nodes = tree.nodes();
    Map<String, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    // Only a reference inside a group can end at a node without siblings, and it is left out.
    BiFunction<V, V, String> nodeOf =
        (member, other) ->
            tree.nodeOf(requireNonNull(groupOf.get(member)), requireNonNull(groupOf.get(other)));
    return of(
        new Members<>(given, members, null),
        nodes,
        (member, other) ->
            numbers.getOrDefault(
                nodeOf.apply(members.vertices.get(member), members.vertices.get(other)), -1),
        nodeOf,
        descriptions);
  }

  /** Both functions give the group of one end of a reference, from that end and the other. */
  private static <V, G, E> Graph<G, E> of(
      Members<V, E> members,
      List<G> groups,
      IntBinaryOperator numberOf,
      BiFunction<V, V, G> groupOf,
      Function<? super E, String> descriptions) {
    Graph<V, E> graph = members.given().graph();
    Digraph references = members.snapshot().digraph;
    int[] tails = new int[references.arcCount];
    int[] heads = new int[references.arcCount];
    for (int a = 0; a < references.arcCount; a++) {
      tails[a] = numberOf.applyAsInt(references.tails[a], references.heads[a]);
      heads[a] = numberOf.applyAsInt(references.heads[a], references.tails[a]);
    }
    int[] arcs = references.arcsWhere(a -> tails[a] != heads[a]);
    Digraph shape = new Digraph(groups.size(), tails, heads).withArcs(arcs);
    return new GroupGraph<>(
        groups,
        members.snapshot().edgeSetAt(arcs),
        edge -> groupOf.apply(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)),
        edge -> groupOf.apply(graph.getEdgeTarget(edge), graph.getEdgeSource(edge)),
        graph::getEdgeWeight,
        descriptions,
        () -> {
          // The weights may have been set since, so the graph is asked again.
          Snapshot<V, E> now = GivenGraph.of(graph).arrays();
          return now == null || !now.digraph.equals(references)
              ? null
              : now.restricted(arcs, groups, shape);
        },
        members);
  }

  @Override
  public GivenGraph<G, E> asGiven() {
    return new GivenGraph<>(this, arrays.get(), descriptions, members, Origin.UNKNOWN);
  }
}
