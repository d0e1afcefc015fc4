package dev.fash.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Seeded graphs on the vertices 0 to n - 1. */
public final class TestGraphs {
  private TestGraphs() {}

  public static Graph<Integer, DefaultWeightedEdge> empty(int n) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, n).forEach(graph::addVertex);
    return graph;
  }

  public static Graph<Integer, DefaultWeightedEdge> random(Random random, int n, int m) {
    Graph<Integer, DefaultWeightedEdge> graph = empty(n);
    for (int i = 0; i < m; i++) {
      graph.addEdge(random.nextInt(n), random.nextInt(n));
    }
    return graph;
  }

  public static Graph<Integer, DefaultWeightedEdge> ring(int n) {
    Graph<Integer, DefaultWeightedEdge> graph = empty(n);
    for (int v = 0; v < n; v++) {
      graph.addEdge(v, (v + 1) % n);
    }
    return graph;
  }

  /** Each pair is joined, one way, with the given probability. */
  public static Graph<Integer, DefaultWeightedEdge> oriented(Random random, int n, double density) {
    Graph<Integer, DefaultWeightedEdge> graph = empty(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < density) {
          boolean down = random.nextBoolean();
          graph.addEdge(down ? u : v, down ? v : u);
        }
      }
    }
    return graph;
  }

  /** Three edges at each of an even number of vertices, with no loop and no two-cycle. */
  public static Graph<Integer, DefaultWeightedEdge> cubic(Random random, int n) {
    List<Integer> ends =
        new ArrayList<>(IntStream.range(0, 3 * n).map(i -> i / 3).boxed().toList());
    while (true) {
      Collections.shuffle(ends, random);
      Graph<Integer, DefaultWeightedEdge> graph = empty(n);
      for (int i = 0; i < ends.size(); i += 2) {
        int u = ends.get(i);
        int v = ends.get(i + 1);
        if (u != v && !graph.containsEdge(v, u)) {
          graph.addEdge(u, v);
        }
      }
      if (2 * graph.edgeSet().size() == ends.size()) {
        return graph;
      }
    }
  }

  /** A mix of loops, two-cycles, parallel edges, chains, hubs and cycles within cycles. */
  public static Graph<Integer, DefaultWeightedEdge> tangled(Random random, int n) {
    Graph<Integer, DefaultWeightedEdge> graph = empty(n);
    List<Integer> line = new ArrayList<>(graph.vertexSet());
    if (random.nextInt(4) > 0) {
      Collections.shuffle(line, random);
    }
    int favourite = random.nextInt(7);
    for (int pieces = 1 + random.nextInt(1 + random.nextInt(2 * n)); pieces > 0; pieces--) {
      int from = random.nextInt(n);
      int to = from + random.nextInt(1 + random.nextInt(n - from));
      addPiece(
          graph,
          line.subList(from, to + 1),
          random.nextBoolean() ? favourite : random.nextInt(7),
          random);
    }
    return graph;
  }

  private static void addPiece(
      Graph<Integer, DefaultWeightedEdge> graph, List<Integer> span, int kind, Random random) {
    int first = span.get(0);
    int last = span.get(span.size() - 1);
    int any = random.nextInt(graph.vertexSet().size());
    switch (kind) {
      case 0 -> graph.addEdge(first, any);
      case 1 -> graph.addEdge(last, first);
      case 2 -> {
        graph.addEdge(first, any);
        graph.addEdge(any, first);
      }
      case 3 -> {
        for (int v : span) {
          boolean inward = random.nextBoolean();
          graph.addEdge(inward ? v : any, inward ? any : v);
        }
      }
      default -> {
        Set<Integer> joined = new HashSet<>();
        graph.edgeSet().forEach(e -> joined.add(graph.getEdgeSource(e)));
        for (int i = 1; i < span.size(); i++) {
          if (kind == 4 || !joined.contains(span.get(i - 1))) {
            graph.addEdge(span.get(i - 1), span.get(i));
          }
        }
        graph.addEdge(last, kind == 5 ? any : first);
      }
    }
  }

  /** The k-fence: its minimum cut has k - 1 edges, and its fractional one k / 2. */
  public static Graph<Integer, DefaultWeightedEdge> fence(int k) {
    var graph = empty(2 * k);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        graph.addEdge(i == j ? i : k + i, i == j ? k + i : j);
      }
    }
    return graph;
  }

  /** The generalised de Bruijn graph, without its loops. */
  public static Graph<Integer, DefaultWeightedEdge> deBruijn(int n, int degree) {
    var graph = empty(n);
    for (int arc = 0; arc < degree * n; arc++) {
      if (arc / degree != arc % n) {
        graph.addEdge(arc / degree, arc % n);
      }
    }
    return graph;
  }
}
