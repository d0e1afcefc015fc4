package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.collect.ChunkedInts;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.collect.SparseList;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.io.doubts.Account;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Remedy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * The graph that a reader has found so far in one input. The readers of all formats fill one of
 * these. It is then checked for <em>doubts</em>, which are signs that the input may have been meant
 * differently from how it was read. At last it becomes a JGraphT graph. It also carries what all
 * those stages need: the caller's settings, the notices for the user, and the {@link Account} in
 * which the reader lists what it has skipped or assumed.
 *
 * <p>Vertices and edges are numbered from 0 in the order in which they were added, and are kept in
 * arrays, so that a large file needs no object for each edge. Every attribute map in here is
 * immutable.
 */
public final class ParsedGraph {
  public final Layout layout;
  public final Account account = new Account();
  public final ReadSettings settings;
  public final Diagnostics diagnostics;
  public final WeightReader weights;
  public final Attributes attributes = new Attributes();
  public final Map<String, Attribute> graphAttributes = new LinkedHashMap<>();
  public final List<Cluster> clusters = new ArrayList<>();
  public String graphName = "";

  /** The rows of a table, if the caller wants them kept. */
  public @Nullable Table table;

  private NameTable names = new NameTable();
  private final SparseList<Map<String, Attribute>> vertexAttributes =
      new SparseList<>(Attributes.NONE);
  private final IntList vertexLines = new IntList();

  /** The number of the graph in the input that gave a vertex its label, unless it is 0. */
  private final Map<Integer, Integer> labelledIn = new HashMap<>();

  private ChunkedInts tails = new ChunkedInts();
  private ChunkedInts heads = new ChunkedInts();
  private final SparseList<Map<String, Attribute>> edgeAttributes =
      new SparseList<>(Attributes.NONE);

  private int loopCount;
  private @Nullable Map<String, String> displayNames;

  /** The weights of the first edges. All edges beyond the end of this array weigh 1. */
  private double[] edgeWeights = {};

  public ParsedGraph(Layout layout, ReadSettings settings, Diagnostics diagnostics) {
    this.layout = layout;
    this.settings = settings;
    this.diagnostics = diagnostics;
    weights = new WeightReader(settings, diagnostics);
  }

  /** Whether labels are in the notation of DOT instead of plain text. */
  public boolean hasDotLabels() {
    return layout == Notation.DOT;
  }

  /** The number of a vertex, which is added if it is new. Its line then counts as read. */
  public int vertex(String name, int line) {
    account.read(line);
    int vertex = names.intern(name);
    if (vertex == vertexLines.size()) {
      noteNewVertex(line);
    }
    return vertex;
  }

  void noteNewVertex(int line) {
    vertexLines.add(line);
  }

  /** The number of a vertex, or -1. */
  public int find(String name) {
    return names.find(name);
  }

  /** The line that first names a vertex. */
  public int lineOf(int vertex) {
    return vertexLines.get(vertex);
  }

  /** Adds attributes from one of the input's graphs, which are numbered from 0. */
  public void addVertexAttributes(int vertex, Map<String, Attribute> added, int graph, int line) {
    Map<String, Attribute> old = vertexAttributes.get(vertex);
    vertexAttributes.set(vertex, attributes.merge(old, added));
    if (graph > 0 && !added.isEmpty()) {
      Optional<String> before = Labels.of(name(vertex), old, hasDotLabels(), graphName);
      if (!before.equals(label(vertex))) {
        if (labelledIn.getOrDefault(vertex, 0) != graph) {
          noteSecondLabel(vertex, before, line);
        }
        labelledIn.put(vertex, graph);
      }
    }
  }

  Optional<String> label(int vertex) {
    return Labels.of(name(vertex), vertexAttributes(vertex), hasDotLabels(), graphName);
  }

  boolean hasExportedLabel(int vertex) {
    return Labels.isExported(name(vertex), vertexAttributes(vertex), hasDotLabels(), graphName);
  }

  /**
   * What reports show for the vertices that are not shown by their ids. Ask only once all is read.
   */
  public Map<String, String> displayNames() {
    if (displayNames == null) {
      displayNames =
          vertexAttributes.end() == 0
              ? Map.of()
              : Labels.displayNames(
                  new LinkedHashSet<>(names.asList()),
                  id -> label(find(id)),
                  id -> hasExportedLabel(find(id)));
    }
    return displayNames;
  }

  /** Generators number the vertices of each graph afresh, so equal ids need not be one vertex. */
  void noteSecondLabel(int vertex, Optional<String> earlier, int line) {
    Optional<String> label = label(vertex);
    if (earlier.isPresent() && label.isPresent() && !earlier.equals(label)) {
      account.note(
          Reason.TWO_LABELS,
          line,
          quote(name(vertex)) + " is " + quote(earlier.get()) + " and " + quote(label.get()));
    }
  }

  public void addEdge(int tail, int head, double weight, Map<String, Attribute> added, int line) {
    int edge = edgeCount();
    checkEdgeCount(edge + 1L, line);
    if (weight != 1 && edge >= edgeWeights.length) {
      edgeWeights = new ArcWeights(edgeWeights, 16 + edge + (edge >> 1)).copy();
    }
    if (edge < edgeWeights.length) {
      edgeWeights[edge] = weight;
    }
    tails.add(tail);
    loopCount += tail == head ? 1 : 0;
    heads.add(head);
    if (!added.isEmpty()) {
      edgeAttributes.set(edge, added);
    }
  }

  /**
   * Gives each vertex a new name, in a graph without any attributes or weights. Namesakes become
   * one, and an edge between two of them goes: it was no loop as written.
   */
  public void rename(List<String> newNames) {
    int[] lines = vertexLines.toArray();
    int[] oldTails = tails.toArray();
    int[] oldHeads = heads.toArray();
    names = new NameTable();
    loopCount = 0;
    vertexLines.clear();
    tails = new ChunkedInts();
    heads = new ChunkedInts();
    int[] renumbered =
        IntStream.range(0, lines.length).map(v -> vertex(newNames.get(v), lines[v])).toArray();
    for (int e = 0; e < oldTails.length; e++) {
      if (oldTails[e] == oldHeads[e] || renumbered[oldTails[e]] != renumbered[oldHeads[e]]) {
        addEdge(renumbered[oldTails[e]], renumbered[oldHeads[e]], 1, Attributes.NONE, 0);
      }
    }
  }

  public void checkEdgeCount(long count, int line) {
    if (count > Limits.EDGES) {
      throw diagnostics.error(line, Limits.exceeded(Limits.EDGES, "edges"));
    }
  }

  /** Refuses an undirected graph or edge, unless the options allow it. */
  public void undirected(String what, int line) {
    if (!settings.assumeDirected()) {
      throw diagnostics.error(
          line,
          "the %s is undirected; to read each edge from its first vertex to its second, use %s",
          what,
          Remedy.ASSUME_DIRECTED);
    }
  }

  public int vertexCount() {
    return names.size();
  }

  public String name(int vertex) {
    return names.get(vertex);
  }

  public Map<String, Attribute> vertexAttributes(int vertex) {
    return vertexAttributes.get(vertex);
  }

  /** The attributes of all vertices that have any, by name. */
  public Map<String, Map<String, Attribute>> vertexAttributesByName() {
    Map<String, Map<String, Attribute>> all = new HashMap<>();
    for (int v = 0; v < vertexAttributes.end(); v++) {
      if (!vertexAttributes(v).isEmpty()) {
        all.put(name(v), vertexAttributes(v));
      }
    }
    return all;
  }

  public int edgeCount() {
    return tails.size();
  }

  public int loopCount() {
    return loopCount;
  }

  public int tail(int edge) {
    return tails.get(edge);
  }

  public int head(int edge) {
    return heads.get(edge);
  }

  public double weight(int edge) {
    return edge < edgeWeights.length ? edgeWeights[edge] : 1;
  }

  public ArcWeights toWeights() {
    return new ArcWeights(edgeWeights, edgeCount());
  }

  public NameTable names() {
    return names;
  }

  public Digraph toDigraph() {
    return new Digraph(vertexCount(), tails.toArray(), heads.toArray());
  }

  public SparseList<Map<String, Attribute>> edgeAttributes() {
    return edgeAttributes;
  }

  public Map<String, Attribute> edgeAttributes(int edge) {
    return edgeAttributes.get(edge);
  }
}
