package dev.fash.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * A graph as it is to be written: named, and with the cut applied. Edges are made anew on each
 * pass, so writing takes little memory.
 *
 * @param name the name of the graph, or the empty string
 * @param attributes the attributes of the graph
 * @param clusters its DOT subgraphs
 * @param vertices its vertices
 * @param edges its edges
 * @param weightName the attribute for weights, or null if weights are not to be written
 * @param dotLabels whether labels are in the notation of DOT instead of plain text
 * @param marking whether the edges that are {@code cut} are to be marked
 */
record Output(
    String name,
    Map<String, Attribute> attributes,
    List<Cluster> clusters,
    Iterable<Vertex> vertices,
    Iterable<Edge> edges,
    @Nullable String weightName,
    boolean dotLabels,
    boolean marking) {
  static final String FEEDBACK = "feedback";
  static final Attribute TRUE = DefaultAttribute.createAttribute(true);

  private static final Map<String, String> OPPOSITES =
      ImmutableMap.of(
          "tailport",
          "headport",
          "headport",
          "tailport",
          "ltail",
          "lhead",
          "lhead",
          "ltail",
          "taillabel",
          "headlabel",
          "headlabel",
          "taillabel",
          "sametail",
          "samehead",
          "samehead",
          "sametail");

  record Vertex(String name, Map<String, Attribute> attributes) {}

  record Edge(
      String source,
      String target,
      double weight,
      Map<String, Attribute> attributes,
      boolean cut) {}

  static Output of(GraphFile file, WriteOptions options) {
    Graph<String, DefaultWeightedEdge> graph = file.getGraph();
    return new Output(
        file.graphName,
        file.getGraphAttributes(),
        file.clusters.stream().map(c -> within(c, graph)).toList(),
        Iterables.transform(graph.vertexSet(), v -> new Vertex(v, file.getVertexAttributes(v))),
        edges(graph, graph.edgeSet(), v -> v, file::getEdgeAttributes, options),
        file.hasWeights() || hasWeights(graph) ? file.weightName : null,
        file.format == GraphFormat.DOT,
        options.action == CutAction.MARK);
  }

  static <V, E> Output of(Graph<V, E> graph, WriteOptions options) {
    return plain(graph, graph.edgeSet(), options);
  }

  static <V, E> Output ofEdges(Graph<V, E> graph, Collection<E> edges) {
    requireEdges(graph, edges);
    return plain(graph, edges, WriteOptions.defaults());
  }

  private static <V, E> Output plain(Graph<V, E> graph, Collection<E> edges, WriteOptions options) {
    GraphTests.requireDirected(graph);
    Map<V, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (V vertex : graph.vertexSet()) {
      String name = String.valueOf(vertex);
      checkArgument(taken.add(name), "two vertices are both named '%s'", name);
      names.put(vertex, name);
    }
    return new Output(
        "",
        Map.of(),
        List.of(),
        Iterables.transform(names.values(), name -> new Vertex(name, Map.of())),
        edges(graph, edges, v -> requireNonNull(names.get(v)), e -> Map.of(), options),
        hasWeights(graph) ? "weight" : null,
        false,
        options.action == CutAction.MARK);
  }

  void writeTo(Writer out, GraphFormat format) throws IOException {
    writeTo(out, format, '\t');
  }

  void writeTo(Writer out, GraphFormat format, char separator) throws IOException {
    Writer buffered = new BufferedWriter(out);
    switch (format) {
      case DOT -> new DotWriter(this, buffered).write();
      case GRAPHML -> new GraphMlWriter(this, buffered).write();
      case EDGES -> EdgeListWriter.write(this, separator, buffered);
    }
    buffered.flush();
    if (out instanceof PrintWriter printer && printer.checkError()) {
      throw new IOException("the output could not be written");
    }
  }

  /** The attributes of an edge with its weight and mark, in a map that the caller may change. */
  Map<String, Attribute> attributesOf(Edge edge) {
    Map<String, Attribute> all = new LinkedHashMap<>(edge.attributes());
    if (weightName != null) {
      String key = requireNonNullElse(Attributes.findKey(all, weightName), weightName);
      Attribute old = all.get(key);
      boolean same = old != null && Objects.equals(Weights.parse(old.getValue()), edge.weight());
      all.put(
          key,
          new DefaultAttribute<>(
              old != null && same ? old.getValue() : Weights.format(edge.weight()),
              AttributeType.DOUBLE));
    }
    if (marking && edge.cut()) {
      all.put(FEEDBACK, TRUE);
    } else if (marking && String.valueOf(all.get(FEEDBACK)).equals("true")) {
      // The file is the output of an earlier run, whose cut may differ.
      all.remove(FEEDBACK);
      DotWriter.MARK.forEach((name, value) -> all.remove(name, value));
    }
    return all;
  }

  /** Whether any name or value passes the test. */
  boolean anyText(Predicate<String> test) {
    Predicate<Map<String, Attribute>> inMap =
        map ->
            Iterables.any(
                map.entrySet(), e -> test.test(e.getKey()) || test.test(e.getValue().getValue()));
    return test.test(name)
        || (weightName != null && test.test(weightName))
        || inMap.test(attributes)
        || Iterables.any(clusters, c -> test.test(c.name()) || inMap.test(c.attributes()))
        || Iterables.any(vertices, v -> test.test(v.name()) || inMap.test(v.attributes()))
        || Iterables.any(edges, e -> inMap.test(e.attributes()));
  }

  private static <V, E> Iterable<Edge> edges(
      Graph<V, E> graph,
      Collection<E> edges,
      Function<V, String> names,
      Function<E, Map<String, Attribute>> attributes,
      WriteOptions options) {
    requireEdges(graph, options.cut);
    Iterable<E> kept =
        Iterables.filter(
            edges,
            e ->
                !options.cut.contains(e)
                    || options.action == CutAction.MARK
                    || (options.action == CutAction.REVERSE
                        && !graph.getEdgeSource(e).equals(graph.getEdgeTarget(e))));
    return Iterables.transform(
        kept,
        e -> {
          Edge edge =
              new Edge(
                  names.apply(graph.getEdgeSource(e)),
                  names.apply(graph.getEdgeTarget(e)),
                  graph.getEdgeWeight(e),
                  attributes.apply(e),
                  options.cut.contains(e));
          return edge.cut() && options.action == CutAction.REVERSE ? reversed(edge) : edge;
        });
  }

  /** What belongs to one end of the edge stays at that end. */
  private static Edge reversed(Edge edge) {
    Map<String, Attribute> turned = new LinkedHashMap<>();
    edge.attributes()
        .forEach((name, value) -> turned.put(OPPOSITES.getOrDefault(name, name), value));
    turned.put("reversed", TRUE);
    return new Edge(edge.target(), edge.source(), edge.weight(), turned, true);
  }

  private static void requireEdges(Graph<?, ?> graph, Collection<?> edges) {
    for (Object edge : edges) {
      checkArgument(graph.edgeSet().contains(edge), "no such edge in graph: %s", edge);
    }
  }

  private static <E> boolean hasWeights(Graph<?, E> graph) {
    return Iterables.any(graph.edgeSet(), e -> graph.getEdgeWeight(e) != 1);
  }

  /** The caller may have removed vertices since the file was read. */
  private static Cluster within(Cluster cluster, Graph<String, ?> graph) {
    return new Cluster(
        cluster.name(),
        cluster.depth(),
        cluster.attributes(),
        Sets.filter(cluster.vertices(), graph::containsVertex));
  }
}
