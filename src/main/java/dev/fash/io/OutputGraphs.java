package dev.fash.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.DerivedGraph;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Cluster;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.table.EdgeList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/** Makes what the writers take: a graph with its vertices named and its cut applied. */
final class OutputGraphs {
  private OutputGraphs() {}

  static OutputGraph of(GraphFile file, WriteOptions.Choices options) {
    Graph<String, DefaultWeightedEdge> graph = file.getGraph();
    return new OutputGraph(
        file.graphName,
        file.getGraphAttributes(),
        file.clusters.stream().map(c -> within(c, graph, options)).toList(),
        vertices(graph, v -> v, file::getVertexAttributes, options),
        edges(graph, v -> v, file::getEdgeAttributes, options),
        file.hasWeights() || GivenGraph.of(graph).hasWeights() ? file.weightName : null,
        file.dotLabels,
        file.getInputFormats().equals(Set.of(InputFormat.DOT)),
        options.action == CutAction.MARK,
        options.vertexAction == CutAction.MARK);
  }

  /** Without {@code names}, vertices go by {@code toString()}. */
  static <V, E> EdgeList ofEdges(
      Graph<V, E> whole, Collection<E> edges, @Nullable Function<? super V, String> names) {
    GivenGraph<V, E> given = GivenGraph.of(whole);
    if (given.isGrouped()) {
      requireEdges(whole, edges);
      Graph<V, E> merged = merged(given, edges, Set.of());
      return ofEdges(merged, merged.edgeSet(), names);
    }
    Snapshot<V, E> graph = given.snapshot(Checkpoint.NEVER);
    int[] arcs = graph.arcsOf(edges);
    int foreign = Ints.indexOf(arcs, -1);
    if (foreign >= 0) {
      throw new IllegalArgumentException("no such edge in graph: " + Iterables.get(edges, foreign));
    }
    // Without groups, only a file's graph has arrays. Its vertices are distinct strings, so they
    // need no check.
    @SuppressWarnings("unchecked")
    List<String> named =
        names == null && given.arrays() != null
            ? (List<String>) graph.vertices
            : distinctNames(graph.vertices, names == null ? given.names() : names);
    return new EdgeList(
        named,
        graph.digraph.withArcs(arcs),
        graph.weights.areAllOne() ? null : graph.weights.at(arcs));
  }

  static <V, E> OutputGraph of(Graph<V, E> graph, WriteOptions.Choices options) {
    GivenGraph<V, E> given = GivenGraph.of(graph);
    if (given.isGrouped()) {
      requireEdges(graph, options.cut);
      Graph<V, E> merged = merged(given, graph.edgeSet(), options.cut);
      return of(
          merged, options.with(copy -> copy.cut = Sets.intersection(copy.cut, merged.edgeSet())));
    }
    Map<V, String> byVertex = new HashMap<>();
    Iterator<String> inOrder = distinctNames(graph.vertexSet(), given.names()).iterator();
    graph.vertexSet().forEach(vertex -> byVertex.put(vertex, inOrder.next()));
    Function<V, String> names = vertex -> requireNonNull(byVertex.get(vertex));
    return new OutputGraph(
        "",
        Map.of(),
        List.of(),
        vertices(graph, names, v -> Map.of(), options),
        edges(graph, names, e -> Map.of(), options),
        given.hasWeights() ? "weight" : null,
        false,
        false,
        options.action == CutAction.MARK,
        options.vertexAction == CutAction.MARK);
  }

  /**
   * A graph of groups in which one reference stands for all from one group to another, and has
   * their weight. Those in the cut are merged apart from the rest.
   */
  private static <V, E> Graph<V, E> merged(
      GivenGraph<V, E> groups, Collection<E> edges, Set<?> cut) {
    Map<E, Double> sums = new LinkedHashMap<>();
    for (List<E> bundle : groups.bundles(edges)) {
      for (List<E> alike :
          bundle.stream().collect(Collectors.partitioningBy(cut::contains)).values()) {
        if (!alike.isEmpty()) {
          sums.put(alike.get(0), groups.weightOf(alike));
        }
      }
    }
    return DerivedGraph.partOf(groups.graph(), groups.graph().vertexSet(), sums);
  }

  private static <V> Iterable<OutputGraph.Vertex> vertices(
      Graph<V, ?> graph,
      Function<V, String> names,
      Function<V, Map<String, Attribute>> attributes,
      WriteOptions.Choices options) {
    for (Object vertex : options.vertices) {
      checkArgument(graph.vertexSet().contains(vertex), "no such vertex in graph: %s", vertex);
    }
    return Iterables.transform(
        Iterables.filter(graph.vertexSet(), v -> !options.removes(v)),
        v ->
            new OutputGraph.Vertex(
                names.apply(v), attributes.apply(v), options.vertices.contains(v)));
  }

  private static <V, E> Iterable<OutputGraph.Edge> edges(
      Graph<V, E> graph,
      Function<V, String> names,
      Function<E, Map<String, Attribute>> attributes,
      WriteOptions.Choices options) {
    requireEdges(graph, options.cut);
    Predicate<E> isWritten =
        e -> {
          V source = graph.getEdgeSource(e);
          V target = graph.getEdgeTarget(e);
          boolean cutStays =
              options.action == CutAction.MARK
                  || (options.action == CutAction.REVERSE && !source.equals(target));
          return !options.removes(source)
              && !options.removes(target)
              && (cutStays || !options.cut.contains(e));
        };
    return Iterables.transform(
        Iterables.filter(graph.edgeSet(), isWritten::test),
        e -> {
          OutputGraph.Edge edge =
              new OutputGraph.Edge(
                  names.apply(graph.getEdgeSource(e)),
                  names.apply(graph.getEdgeTarget(e)),
                  graph.getEdgeWeight(e),
                  attributes.apply(e),
                  options.cut.contains(e));
          return edge.cut() && options.action == CutAction.REVERSE ? reversed(edge) : edge;
        });
  }

  private static OutputGraph.Edge reversed(OutputGraph.Edge edge) {
    Map<String, Attribute> turned = Attributes.ofTurnedEdge(edge.attributes());
    turned.put("reversed", OutputGraph.TRUE);
    return new OutputGraph.Edge(edge.target(), edge.source(), edge.weight(), turned, true);
  }

  private static void requireEdges(Graph<?, ?> graph, Collection<?> edges) {
    Set<?> all = graph.edgeSet();
    for (Object edge : edges) {
      checkArgument(all.contains(edge), "no such edge in graph: %s", edge);
    }
  }

  private static <V> List<String> distinctNames(
      Collection<V> vertices, Function<? super V, String> nameOf) {
    List<String> names = new ArrayList<>(vertices.size());
    Set<String> taken = Sets.newHashSetWithExpectedSize(vertices.size());
    for (V vertex : vertices) {
      String name = nameOf.apply(vertex);
      checkArgument(taken.add(name), "two vertices are both named '%s'", name);
      names.add(name);
    }
    return names;
  }

  /** The caller may have removed vertices since the file was read. */
  private static Cluster within(
      Cluster cluster, Graph<String, ?> graph, WriteOptions.Choices options) {
    return new Cluster(
        cluster.name(),
        cluster.depth(),
        cluster.attributes(),
        Sets.filter(cluster.vertices(), v -> graph.containsVertex(v) && !options.removes(v)));
  }
}
