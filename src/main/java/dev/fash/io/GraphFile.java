package dev.fash.io;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.adapter.Origin;
import dev.fash.internal.collect.SparseList;
import dev.fash.internal.io.classes.Reference;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Cluster;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.Selection;
import dev.fash.internal.io.model.Table;
import dev.fash.internal.io.model.Union;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.source.Notice;
import dev.fash.internal.io.source.NoticeList;
import dev.fash.internal.text.Phrases;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * A graph as it was read, with its labels and attributes. The graph belongs to the caller, who may
 * change it; vertices and edges added later have no attributes.
 *
 * <pre>{@code
 * GraphFile file = GraphFiles.read(Path.of("modules.graphml"));
 * file.getNotices().forEach(System.err::println);
 * for (String vertex : file.getGraph().vertexSet()) {
 *   System.out.println(file.getDisplayName(vertex));
 * }
 * }</pre>
 */
public final class GraphFile {
  final boolean dotLabels;
  final String graphName;
  final String weightName;
  final List<Cluster> clusters;
  final @Nullable Table table;

  private final Graph<String, DefaultWeightedEdge> graph;
  private final Map<String, Map<String, Attribute>> vertexAttributes;
  private final EdgeObjects edges;
  private final SparseList<Map<String, Attribute>> edgeAttributes;
  private final Map<String, Attribute> graphAttributes;
  private final Map<String, String> displayNames;
  private final boolean weighted;
  private final Set<InputFormat> formats;
  private final List<Notice> notices;

  GraphFile(
      Union union,
      List<Notice> notices,
      Set<InputFormat> formats,
      Supplier<Map<String, ClassFacts>> classes) {
    this.formats = Collections.unmodifiableSet(EnumSet.copyOf(formats));
    Selection only = union.graph.settings.only();
    ParsedGraph parsed = only == null ? union.graph : only.partOf(union.graph);
    dotLabels = parsed.hasDotLabels();
    graphName = parsed.graphName;
    weightName = parsed.settings.weightName();
    clusters = parsed.clusters;
    table = parsed.settings.keepsRows() ? union.table() : null;
    graphAttributes = Collections.unmodifiableMap(new LinkedHashMap<>(parsed.graphAttributes));
    weighted = union.weighted;
    this.notices = notices;
    edges = new EdgeObjects(parsed.names(), parsed.toDigraph(), parsed.toWeights());
    edgeAttributes = parsed.edgeAttributes();
    graph = new FileGraph(edges, new Origin(this::nameOf, this::hasExportedLabel, classes));
    vertexAttributes = parsed.vertexAttributesByName();
    displayNames = parsed.displayNames();
  }

  /**
   * Returns the graph: mutable, directed and weighted, with loops and parallel edges allowed.
   *
   * <p>To save time and memory, the graph stays in arrays, and builds each vertex's lists of edges
   * only at the first change or question that needs them. It has no index of vertex pairs, so
   * {@code getEdge(a, b)} takes time in the out-degree of {@code a}.
   *
   * @return the graph, whose vertices are the file's ids; vertices and edges are in written order
   */
  public Graph<String, DefaultWeightedEdge> getGraph() {
    return graph;
  }

  /**
   * Returns the formats that the inputs were read in.
   *
   * @return an unmodifiable set, which has one element unless inputs were united
   * @since 0.2.0
   */
  public Set<InputFormat> getInputFormats() {
    return formats;
  }

  /**
   * Tells whether weights were read. An edge without one weighs 1.
   *
   * @return true if the file gave at least one edge a weight, and weights were not ignored
   */
  public boolean hasWeights() {
    return weighted;
  }

  /**
   * Returns the label of a vertex as plain text: its {@code label} attribute or yEd label, or else
   * its {@code name} attribute, or else the {@code VertexLabel} that JGraphT's GraphML has.
   *
   * @param vertex a vertex of the graph
   * @return its label, if it has one that is not blank
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public Optional<String> getLabel(String vertex) {
    return Labels.of(vertex, getVertexAttributes(vertex), dotLabels, graphName);
  }

  /**
   * Returns what to call a vertex in a report: its label if its id is opaque, like {@code n12} or
   * {@code 0x55e8}, and otherwise its id. A label that is not unique is followed by the id, so no
   * two vertices of the file have the same display name. Control characters are not escaped.
   *
   * @param vertex a vertex of the graph
   * @return its name for people
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public String getDisplayName(String vertex) {
    checkArgument(graph.containsVertex(vertex), "no such vertex in graph: %s", vertex);
    return nameOf(vertex);
  }

  private boolean hasExportedLabel(String vertex) {
    return Labels.isExported(
        vertex, vertexAttributes.getOrDefault(vertex, Attributes.NONE), dotLabels, graphName);
  }

  private String nameOf(String vertex) {
    return displayNames.getOrDefault(vertex, vertex);
  }

  /**
   * Returns the attributes of the graph as a whole.
   *
   * @return an unmodifiable map from name to value
   */
  public Map<String, Attribute> getGraphAttributes() {
    return graphAttributes;
  }

  /**
   * Returns the attributes of a vertex, defaults included.
   *
   * @param vertex a vertex of the graph
   * @return an unmodifiable map from name to value
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public Map<String, Attribute> getVertexAttributes(String vertex) {
    checkArgument(graph.containsVertex(vertex), "no such vertex in graph: %s", vertex);
    return vertexAttributes.getOrDefault(vertex, Attributes.NONE);
  }

  /**
   * Reads an attribute of the vertices as their weights, as for {@code FeedbackVertexSetOptions}.
   *
   * @param attribute its name, in any letter case
   * @return an unmodifiable map with the vertices that have the attribute, in the order of the
   *     graph
   * @throws IllegalArgumentException if a value is not a number
   * @since 0.2.0
   */
  public Map<String, Double> getVertexWeights(String attribute) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (String vertex : graph.vertexSet()) {
      Attribute value = Attributes.find(getVertexAttributes(vertex), attribute);
      if (value != null && !value.getValue().isBlank()) {
        Double weight = WeightReader.parse(value.getValue());
        if (weight == null) {
          throw new InvalidWeightException(
              "vertex " + quote(vertex), quote(value.getValue()) + ", which is not a number");
        }
        weights.put(vertex, weight);
      }
    }
    return Collections.unmodifiableMap(weights);
  }

  /**
   * Returns the attributes of an edge, defaults included. In an edge list these are the columns
   * other than source, target and weight.
   *
   * @param edge an edge of the graph
   * @return an unmodifiable map from name to value
   * @throws IllegalArgumentException if the graph has no such edge
   */
  public Map<String, Attribute> getEdgeAttributes(DefaultWeightedEdge edge) {
    checkArgument(graph.containsEdge(edge), "no such edge in graph: %s", edge);
    int index = edges.indexOf(edge);
    return index < 0 ? Attributes.NONE : edgeAttributes.get(index);
  }

  /**
   * Returns what to call an edge in a report, as for {@code Groups.of}: the display names of its
   * ends, or for a reference between classes its file, line and member. Control characters are not
   * escaped.
   *
   * @param edge an edge of the graph
   * @return one line for people
   * @throws IllegalArgumentException if the graph has no such edge
   * @since 0.2.0
   */
  public String describe(DefaultWeightedEdge edge) {
    return getEdgeAttributes(edge) instanceof Reference reference
        ? reference.describe()
        : Phrases.edge(
            getDisplayName(graph.getEdgeSource(edge)),
            getDisplayName(graph.getEdgeTarget(edge)),
            graph.getEdgeWeight(edge));
  }

  /**
   * Returns what the reader assumed, skipped or mended, which a user should be told.
   *
   * @return an unmodifiable list of lines that name the file and are safe to print
   */
  public List<String> getNotices() {
    return new NoticeList(notices);
  }

  /**
   * Returns those {@linkplain #getNotices() notices} which say that the graph may not be the one
   * meant, so that a cycle may be hidden. Each names the place, the suspicion and the option that
   * settles it. {@link ReadOptions#withStrict} makes the first an error.
   *
   * @return an unmodifiable list of lines that name the file and are safe to print
   * @since 0.2.0
   */
  public List<String> getDoubts() {
    return new NoticeList(notices.stream().filter(Notice::isDoubt).toList());
  }
}
