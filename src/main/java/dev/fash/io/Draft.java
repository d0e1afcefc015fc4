package dev.fash.io;

import com.google.common.collect.ImmutableMap;
import dev.fash.internal.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;

/**
 * What a reader has found so far. Vertices and edges are numbered from 0 in the order in which they
 * were added, and every attribute map in here is immutable.
 */
final class Draft {
  final ReadOptions options;
  final Diagnostics diagnostics;
  final Weights weights;
  final Attributes attributes = new Attributes();
  final Map<String, Attribute> graphAttributes = new LinkedHashMap<>();
  final List<Cluster> clusters = new ArrayList<>();
  String graphName = "";

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Map<String, Attribute>> vertexAttributes = new ArrayList<>();
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final List<Map<String, Attribute>> edgeAttributes = new ArrayList<>();
  private double[] edgeWeights = new double[16];

  Draft(ReadOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    weights = new Weights(options, diagnostics);
  }

  /** The number of a vertex, which is added if it is new. */
  int vertex(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    numbers.put(name, names.size());
    names.add(name);
    vertexAttributes.add(ImmutableMap.of());
    return names.size() - 1;
  }

  boolean hasVertex(String name) {
    return numbers.containsKey(name);
  }

  void addVertexAttributes(int vertex, Map<String, Attribute> added) {
    vertexAttributes.set(vertex, attributes.merge(vertexAttributes.get(vertex), added));
  }

  void addEdge(int tail, int head, double weight, Map<String, Attribute> added, int line) {
    int edge = edgeCount();
    checkEdgeCount(edge + 1L, line);
    if (edge == edgeWeights.length) {
      edgeWeights = Arrays.copyOf(edgeWeights, edge + (edge >> 1));
    }
    edgeWeights[edge] = weight;
    tails.add(tail);
    heads.add(head);
    edgeAttributes.add(added);
  }

  /** Gives each vertex, none of which may have attributes, a new name. Namesakes become one. */
  void rename(List<String> newNames) {
    numbers.clear();
    names.clear();
    vertexAttributes.clear();
    int[] renumbered = newNames.stream().mapToInt(this::vertex).toArray();
    for (int e = 0; e < edgeCount(); e++) {
      tails.set(e, renumbered[tails.get(e)]);
      heads.set(e, renumbered[heads.get(e)]);
    }
  }

  void checkEdgeCount(long count, int line) {
    if (count > Limits.EDGES) {
      throw diagnostics.error(line, Limits.exceeded(Limits.EDGES, "edges"));
    }
  }

  /** Refuses an undirected graph or edge, unless the options allow it. */
  void undirected(String what, int line) {
    if (!options.assumeDirected) {
      throw diagnostics.error(
          line,
          "the "
              + what
              + " is undirected; to read each edge from its first"
              + " vertex to its second, use --assume-directed");
    }
  }

  int vertexCount() {
    return names.size();
  }

  String name(int vertex) {
    return names.get(vertex);
  }

  Map<String, Attribute> vertexAttributes(int vertex) {
    return vertexAttributes.get(vertex);
  }

  int edgeCount() {
    return tails.size();
  }

  int tail(int edge) {
    return tails.get(edge);
  }

  int head(int edge) {
    return heads.get(edge);
  }

  double weight(int edge) {
    return edgeWeights[edge];
  }

  Map<String, Attribute> edgeAttributes(int edge) {
    return edgeAttributes.get(edge);
  }
}
