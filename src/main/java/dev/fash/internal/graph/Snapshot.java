package dev.fash.internal.graph;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;

/**
 * The adapter from any JGraphT graph to int arrays. Vertices are numbered in the order of {@code
 * vertexSet()}, and arcs in the order of {@code edgeSet()}.
 */
public final class Snapshot<V, E> {
  public final List<V> vertices;
  public final List<E> edges;
  public final Digraph digraph;

  /** The weight of each arc as the graph gave it, unchecked. */
  public final double[] weights;

  public Snapshot(Graph<V, E> graph, Checkpoint checkpoint) {
    checkpoint.pass();
    vertices = new ArrayList<>(graph.vertexSet());
    Map<V, Integer> numbers = number(Maps.newHashMapWithExpectedSize(vertices.size()), checkpoint);
    if (numbers.size() < vertices.size()) {
      // Equal vertices side by side: this graph tells them apart by identity.
      numbers = number(new IdentityHashMap<>(vertices.size()), checkpoint);
    }
    int arcCount = graph.edgeSet().size();
    edges = new ArrayList<>(arcCount);
    int[] tails = new int[arcCount];
    int[] heads = new int[arcCount];
    weights = new double[arcCount];
    for (E edge : graph.edgeSet()) {
      int a = edges.size();
      checkpoint.pass(a);
      edges.add(edge);
      tails[a] = numberOf(graph.getEdgeSource(edge), numbers);
      heads[a] = numberOf(graph.getEdgeTarget(edge), numbers);
      weights[a] = graph.getEdgeWeight(edge);
    }
    digraph = new Digraph(vertices.size(), tails, heads);
  }

  private Map<V, Integer> number(Map<V, Integer> numbers, Checkpoint checkpoint) {
    for (int v = 0; v < vertices.size(); v++) {
      checkpoint.pass(v);
      numbers.put(vertices.get(v), v);
    }
    return numbers;
  }

  private int numberOf(V vertex, Map<V, Integer> numbers) {
    Integer number = numbers.get(vertex);
    checkArgument(number != null, "an edge ends at %s, which is not in vertexSet()", vertex);
    return number;
  }

  /** The caller's vertices for some vertex numbers. */
  public List<V> verticesAt(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(vertices::get).toList();
  }

  /** The caller's edges for some arc numbers. */
  public List<E> edgesAt(int[] arcs) {
    return Arrays.stream(arcs).mapToObj(edges::get).toList();
  }

  /** Names an arc for a message. */
  public String describe(int arc) {
    return vertices.get(digraph.tails[arc]) + " -> " + vertices.get(digraph.heads[arc]);
  }
}
