package dev.fash.internal.vertex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.testing.VertexPuzzle;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  /** The vertices that stay with a lightest set, found three branches at a time. */
  static int[] staying(VertexGraph graph) {
    BranchAndBound tree = new BranchAndBound(graph);
    int[] best = TopologicalOrder.among(graph, graph::isKept);
    while (!tree.isFinished()) {
      int[] lighter = tree.seekBelow(weightWithout(graph, best), 3);
      best = lighter == null ? best : lighter;
    }
    assertEquals(weightWithout(graph, best), tree.bound());
    return best;
  }

  private static long weightWithout(VertexGraph graph, int[] staying) {
    return graph.split().cost(Split.order(graph.vertexCount, staying));
  }

  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 2000; seed++) {
      VertexPuzzle puzzle = VertexPuzzle.whole(seed, 8 + seed % 5);
      int staying = VertexPuzzle.maskOf(staying(puzzle.toVertexGraph()));
      assertTrue(puzzle.isAcyclic(staying), puzzle::toString);
      assertEquals(puzzle.optimum(), puzzle.weightWithout(staying), puzzle::toString);
    }
  }

  /** Seven puzzles side by side have 70 vertices, and the sum of their optima. */
  @Test
  void doesSoBeyondTheBitsOfALong() {
    for (int seed = 0; seed < 70; seed += 7) {
      IntList tails = new IntList();
      IntList heads = new IntList();
      long[] weights = new long[70];
      long optimum = 0;
      for (int i = 0; i < 7; i++) {
        VertexPuzzle puzzle = VertexPuzzle.whole(seed + i, 10);
        VertexGraph part = puzzle.toVertexGraph();
        for (int a = 0; a < part.arcCount; a++) {
          tails.add(10 * i + part.tails[a]);
          heads.add(10 * i + part.heads[a]);
        }
        System.arraycopy(part.weights, 0, weights, 10 * i, 10);
        optimum += puzzle.optimum().longValueExact();
      }
      VertexGraph graph =
          new VertexGraph(new Digraph(70, tails.toArray(), heads.toArray()), weights);
      assertEquals(optimum, weightWithout(graph, staying(graph)), "seed " + seed);
    }
  }
}
