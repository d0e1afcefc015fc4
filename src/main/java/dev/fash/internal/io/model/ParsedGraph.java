package dev.fash.internal.io.model;

import com.google.common.collect.ImmutableMap;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Remedy;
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
public final class ParsedGraph {
  public final ReadSettings settings;
  public final Diagnostics diagnostics;
  public final WeightReader weights;
  public final Attributes attributes = new Attributes();
  public final Map<String, Attribute> graphAttributes = new LinkedHashMap<>();
  public final List<Cluster> clusters = new ArrayList<>();
  public String graphName = "";

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Map<String, Attribute>> vertexAttributes = new ArrayList<>();
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final List<Map<String, Attribute>> edgeAttributes = new ArrayList<>();
  private double[] edgeWeights = new double[16];

  public ParsedGraph(ReadSettings settings, Diagnostics diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
    weights = new WeightReader(settings, diagnostics);
  }

  /** The number of a vertex, which is added if it is new. */
  public int vertex(String name) {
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

  public void addVertexAttributes(int vertex, Map<String, Attribute> added) {
    vertexAttributes.set(vertex, attributes.merge(vertexAttributes.get(vertex), added));
  }

  public void addEdge(int tail, int head, double weight, Map<String, Attribute> added, int line) {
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
  public void rename(List<String> newNames) {
    numbers.clear();
    names.clear();
    vertexAttributes.clear();
    int[] renumbered = newNames.stream().mapToInt(this::vertex).toArray();
    for (int e = 0; e < edgeCount(); e++) {
      tails.set(e, renumbered[tails.get(e)]);
      heads.set(e, renumbered[heads.get(e)]);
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
          "the "
              + what
              + " is undirected; to read each edge from its first"
              + " vertex to its second, use "
              + Remedy.ASSUME_DIRECTED);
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

  public int edgeCount() {
    return tails.size();
  }

  public int tail(int edge) {
    return tails.get(edge);
  }

  public int head(int edge) {
    return heads.get(edge);
  }

  public double weight(int edge) {
    return edgeWeights[edge];
  }

  public Map<String, Attribute> edgeAttributes(int edge) {
    return edgeAttributes.get(edge);
  }
}
