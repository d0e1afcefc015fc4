package dev.fash.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Functions;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.fash.internal.adapter.ArrayBacked;
import dev.fash.internal.adapter.DerivedGraph;
import dev.fash.internal.adapter.GroupGraph;
import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Cluster;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.table.EdgeList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;

/** Makes what the writers take: a graph with its vertices named and its cut applied. */
final class OutputGraphs {
  private OutputGraphs() {}

  static OutputGraph of(GraphFile file, WriteOptions options) {
    Graph<String, DefaultWeightedEdge> graph = file.getGraph();
    return new OutputGraph(
        file.graphName,
        file.getGraphAttributes(),
        file.clusters.stream().map(c -> within(c, graph, options)).toList(),
        vertices(graph, v -> v, file::getVertexAttributes, options),
        edges(graph, graph.edgeSet(), v -> v, file::getEdgeAttributes, options),
        file.hasWeights() || ArrayBacked.hasWeights(graph) ? file.weightName : null,
        file.dotLabels,
        file.getInputFormats().equals(Set.of(InputFormat.DOT)),
        options.action == CutAction.MARK,
        options.vertexAction == CutAction.MARK);
  }

  static <V, E> OutputGraph of(Graph<V, E> graph, WriteOptions options) {
    return plain(graph, graph.edgeSet(), String::valueOf, options);
  }

  static <V, E> EdgeList ofEdges(
      Graph<V, E> graph, Collection<E> edges, Function<? super V, String> names) {
    // The usual case needs no edge objects: a cut of a file's graph, by the file's ids.
    if (graph instanceof FileGraph file && names.equals(Functions.toStringFunction())) {
      ArrayBacked.Numbered<String, ?> numbered = file.numbered();
      int[] arcs = numbered == null ? null : OrderedCut.arcsOf(edges, numbered.digraph());
      if (numbered != null && arcs != null) {
        ArcWeights weights = file.weights();
        return new EdgeList(
            numbered.vertices(),
            numbered.digraph().withArcs(arcs),
            weights.areAllOne() ? null : weights.at(arcs));
      }
    }
    requireEdges(graph, edges);
    return EdgeList.of(plain(graph, edges, names, WriteOptions.defaults()));
  }

  private static <V, E> OutputGraph plain(
      Graph<V, E> graph,
      Collection<E> edges,
      Function<? super V, String> nameOf,
      WriteOptions options) {
    if (graph instanceof GroupGraph) {
      requireEdges(graph, options.cut);
      Map<E, Double> sums = sums(graph, edges, options.cut);
      WriteOptions merged =
          options.action == null
              ? options
              : options.withCut(Sets.intersection(options.cut, sums.keySet()), options.action);
      return plain(
          DerivedGraph.partOf(graph, graph.vertexSet(), sums), sums.keySet(), nameOf, merged);
    }
    GraphTests.requireDirected(graph);
    Function<V, String> names = names(graph, nameOf);
    return new OutputGraph(
        "",
        Map.of(),
        List.of(),
        vertices(graph, names, v -> Map.of(), options),
        edges(graph, edges, names, e -> Map.of(), options),
        ArrayBacked.hasWeights(graph) ? "weight" : null,
        false,
        false,
        options.action == CutAction.MARK,
        options.vertexAction == CutAction.MARK);
  }

  /**
   * One reference stands for all from one group to another, those in the cut apart from the rest.
   */
  private static <E> Map<E, Double> sums(Graph<?, E> groups, Collection<E> edges, Set<?> cut) {
    Map<E, Double> sums = new LinkedHashMap<>();
    for (List<E> bundle : GroupGraph.bundles(groups, edges)) {
      for (List<E> alike :
          bundle.stream().collect(Collectors.partitioningBy(cut::contains)).values()) {
        if (!alike.isEmpty()) {
          sums.put(alike.get(0), GroupGraph.weightOf(groups, alike));
        }
      }
    }
    return sums;
  }

  private static <V> Iterable<OutputGraph.Vertex> vertices(
      Graph<V, ?> graph,
      Function<V, String> names,
      Function<V, Map<String, Attribute>> attributes,
      WriteOptions options) {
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
      Collection<E> edges,
      Function<V, String> names,
      Function<E, Map<String, Attribute>> attributes,
      WriteOptions options) {
    requireEdges(graph, options.cut);
    Iterable<E> kept =
        Iterables.filter(
            options.vertices.isEmpty()
                ? edges
                : Iterables.filter(
                    edges,
                    e ->
                        !options.removes(graph.getEdgeSource(e))
                            && !options.removes(graph.getEdgeTarget(e))),
            e ->
                !options.cut.contains(e)
                    || options.action == CutAction.MARK
                    || (options.action == CutAction.REVERSE
                        && !graph.getEdgeSource(e).equals(graph.getEdgeTarget(e))));
    return Iterables.transform(
        kept,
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

  /** Refuses two vertices of one name. */
  private static <V> Function<V, String> names(
      Graph<V, ?> graph, Function<? super V, String> nameOf) {
    // The ids of a file are distinct, so there is nothing to hash.
    if (graph instanceof FileGraph
        && Iterables.all(graph.vertexSet(), v -> v.equals(nameOf.apply(v)))) {
      return String::valueOf;
    }
    Map<V, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (V vertex : graph.vertexSet()) {
      String name = nameOf.apply(vertex);
      checkArgument(taken.add(name), "two vertices are both named '%s'", name);
      names.put(vertex, name);
    }
    return vertex -> requireNonNull(names.get(vertex));
  }

  /** The caller may have removed vertices since the file was read. */
  private static Cluster within(Cluster cluster, Graph<String, ?> graph, WriteOptions options) {
    return new Cluster(
        cluster.name(),
        cluster.depth(),
        cluster.attributes(),
        Sets.filter(cluster.vertices(), v -> graph.containsVertex(v) && !options.removes(v)));
  }
}
