package dev.fash.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Longs;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.Turn;
import dev.fash.internal.search.bound.CyclePool;
import dev.fash.internal.search.bound.Relaxation;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import dev.fash.testing.Puzzle;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Turns;
import dev.fash.testing.VertexPuzzle;
import dev.fash.testing.Weighting;
import dev.fash.testing.WholePuzzle;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No search comes first here, so every kernel reaches the solver with a greedy order. */
class CycleCoverTest {
  private static void assertProves(WeightedDigraph graph, long optimum, Object what) {
    Kernel kernel = new Kernel(graph, Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER));
    prove(kernel);
    assertEquals(optimum, graph.cost(kernel.order()), what.toString());
    assertEquals(optimum, kernel.bound(), what.toString());
  }

  private static void prove(Kernel kernel) {
    OrTools.load();
    WeightedDigraph graph = kernel.graph;
    SplitMix64 random = new SplitMix64(0);
    try (SearchContext context = WholePuzzle.context()) {
      new CycleCover(graph, new Relaxation(graph, new CyclePool(graph), random), random)
          .take(new Turn(kernel, Turns.budget(1e12), random, context, cost -> false));
    }
  }

  @Test
  void theSolverAloneAgreesWithBruteForce() {
    int kernels = 0;
    for (int seed = 0; seed < 448; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 7, 11);
      for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
        assertProves(graph, WholePuzzle.optimum(graph), puzzle);
        kernels++;
      }
    }
    assertTrue(kernels > 150, kernels + " kernels reached the solver");
  }

  /** Unreduced, with the worst set to start from. */
  @Test
  void theSolverAloneAgreesWithBruteForceOnVertexSets() {
    int solved = 0;
    for (int seed = 0; seed < 1200; seed++) {
      VertexPuzzle puzzle = VertexPuzzle.whole(seed, 9);
      VertexGraph graph = puzzle.toVertexGraph();
      long optimum = puzzle.optimum().longValueExact();
      if (optimum > 0 && !Longs.contains(graph.weights, 0)) {
        Kernel kernel =
            new Kernel(graph.split(), Split.order(9, TopologicalOrder.among(graph, graph::isKept)));
        prove(kernel);
        assertEquals(
            List.of(optimum, optimum), List.of(kernel.cost(), kernel.bound()), puzzle::toString);
        solved++;
      }
    }
    assertTrue(solved > 500, solved + " graphs reached the solver");
  }

  /** On these the linear program falls short, so the proof is the integer solver's. */
  @ParameterizedTest
  @EnumSource(names = {"UNIT", "WHOLE", "BILLIONS", "TENTHS", "CENTS", "NANOS", "REAL"})
  void closesAnIntegralityGapAndAgreesWithTheDynamicProgram(Weighting weighting) {
    Random random = new Random(1);
    for (int i = 0; i < 5; i++) {
      var fence = TestGraphs.fence(7);
      fence.edgeSet().forEach(edge -> fence.setEdgeWeight(edge, weighting.draw(random)));
      for (WeightedDigraph graph : WholePuzzle.of(fence, Set.of()).kernels()) {
        assertProves(graph, graph.cost(new SubsetDp(graph, Checkpoint.NEVER).order()), weighting);
      }
    }
  }
}
