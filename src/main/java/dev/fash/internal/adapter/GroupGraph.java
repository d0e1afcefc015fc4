package dev.fash.internal.adapter;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.fash.internal.collect.ExactSum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnweightedGraph;

/**
 * A graph of groups. Its edges are the references: the edges between their members. Reports and
 * writers know this class, and show the references from one group to another as one edge.
 */
public final class GroupGraph<G, E> extends DerivedGraph<G, E> {
  private final Function<? super E, String> descriptions;

  public GroupGraph(
      Collection<G> groups,
      Collection<E> references,
      Function<E, G> sources,
      Function<E, G> targets,
      ToDoubleFunction<E> weights,
      Function<? super E, String> descriptions) {
    super(groups, references, sources, targets, weights);
    this.descriptions = descriptions;
  }

  /** The graph with every weight 1, and still a graph of groups if it was one. */
  public static <V, E> Graph<V, E> unweighted(Graph<V, E> graph) {
    return graph instanceof GroupGraph<V, E> groups
        ? new GroupGraph<>(
            graph.vertexSet(),
            graph.edgeSet(),
            graph::getEdgeSource,
            graph::getEdgeTarget,
            edge -> 1,
            groups::describe)
        : new AsUnweightedGraph<>(graph);
  }

  /** Edges as people count them: those between two groups together, and any other on its own. */
  public static <E> List<List<E>> bundles(Graph<?, E> graph, Collection<E> edges) {
    if (!(graph instanceof GroupGraph)) {
      return Lists.transform(ImmutableList.copyOf(edges), List::of);
    }
    Map<List<?>, List<E>> byEnds = new LinkedHashMap<>();
    for (E edge : edges) {
      byEnds
          .computeIfAbsent(
              List.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)),
              ends -> new ArrayList<>())
          .add(edge);
    }
    return List.copyOf(byEnds.values());
  }

  public static <E> double weightOf(Graph<?, E> graph, List<E> bundle) {
    if (bundle.size() == 1) {
      return graph.getEdgeWeight(bundle.get(0));
    }
    ExactSum sum = new ExactSum();
    bundle.forEach(edge -> sum.add(graph.getEdgeWeight(edge)));
    return sum.nearest();
  }

  /** Says where a reference is, with nothing escaped. */
  public String describe(E reference) {
    return descriptions.apply(reference);
  }
}
