package dev.fash.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.ExactFeedbackArcSetAlgorithm;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import dev.fash.testing.Puzzle;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Turns;
import dev.fash.testing.VertexPuzzle;
import dev.fash.testing.WholePuzzle;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** No search comes first here, so the tree starts from a greedy order and no bound. */
class BranchAndCutTest {
  private static Kernel grown(WeightedDigraph graph, int[] order) {
    Kernel kernel = new Kernel(graph, order);
    Turns.give(new Brancher(graph), kernel, 2e7);
    return kernel;
  }

  private static int[] greedy(WeightedDigraph graph) {
    return Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER);
  }

  @Test
  void neverBoundsAboveBruteForceAndMostlyMeetsIt() {
    int kernels = 0;
    int proven = 0;
    for (int seed = 0; seed < 448; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 7, 11);
      for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
        Kernel kernel = grown(graph, greedy(graph));
        long optimum = WholePuzzle.optimum(graph);
        assertTrue(kernel.bound() <= optimum && optimum <= kernel.cost(), puzzle::toString);
        kernels++;
        proven += kernel.isProven() ? 1 : 0;
      }
    }
    assertTrue(kernels > 150 && proven > 0.7 * kernels, proven + " of " + kernels);
  }

  /** Cycles alone fall short on many of these, so their proofs need splits. */
  @Test
  void provesTournamentsAndFencesAsTheDynamicProgramDoes() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(SplitMix64.mix(seed));
      var source = seed % 6 == 0 ? TestGraphs.fence(7) : TestGraphs.empty(16);
      for (int u = 0; u < 16 && seed % 6 != 0; u++) {
        for (int v = 0; v < u; v++) {
          int tail = random.nextBoolean() ? u : v;
          source.addEdge(tail, u + v - tail);
        }
      }
      int heaviest = 1 + seed % 5 * 10;
      source.edgeSet().forEach(edge -> source.setEdgeWeight(edge, 1 + random.nextInt(heaviest)));
      WeightedDigraph graph = WholePuzzle.of(source, Set.of()).graph();
      long optimum = graph.cost(new SubsetDp(graph, Checkpoint.NEVER).order());
      Kernel kernel = grown(graph, greedy(graph));
      assertEquals(
          List.of(optimum, optimum), List.of(kernel.cost(), kernel.bound()), "seed " + seed);
    }
  }

  @Test
  void agreesWithBruteForceOnVertexSets() {
    int proven = 0;
    for (int seed = 0; seed < 600; seed++) {
      VertexPuzzle puzzle = VertexPuzzle.whole(seed, 9);
      VertexGraph graph = puzzle.toVertexGraph();
      long optimum = puzzle.optimum().longValueExact();
      if (optimum > 0) {
        Kernel kernel =
            grown(graph.split(), Split.order(9, TopologicalOrder.among(graph, graph::isKept)));
        assertTrue(kernel.bound() <= optimum && optimum <= kernel.cost(), puzzle::toString);
        proven += kernel.isProven() ? 1 : 0;
      }
    }
    assertTrue(proven > 300, proven + " were proven");
  }

  /** The minimum is that of Baharev et al. */
  @Test
  void provesADeBruijnGraph() {
    var graph = TestGraphs.deBruijn(110, 4);
    var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
    assertEquals(List.of(97.0, true), List.of(cut.getWeight(), cut.isOptimal()));
  }
}
