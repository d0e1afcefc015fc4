package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.exact.CoverProver;
import dev.fash.internal.search.Prover;
import dev.fash.internal.search.Settings;
import dev.fash.testing.Optimum;
import dev.fash.testing.Puzzle;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Weighting;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactTest {
  /** No dynamic program and no search, so every kernel reaches the solver with a greedy order. */
  private static final Settings SOLVER_ALONE =
      new Settings(0, 0, 1, Settings.NO_LIMIT, (weight, bound, time) -> {}, 0);

  @Test
  void theSolverAloneAgreesWithBruteForce() {
    AtomicInteger kernels = new AtomicInteger();
    Prover counting =
        (search, run) -> {
          kernels.incrementAndGet();
          new CoverProver().prove(search, run);
        };
    for (int seed = 0; seed < 390; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 7, 11);
      var cut =
          WeightedProblem.solve(puzzle.graph(), puzzle.kept()::contains, SOLVER_ALONE, counting);
      puzzle.assertHonest(cut, Optimum.bySubsets(puzzle.graph(), puzzle.kept()));
      boolean untied = puzzle.weighting() == Weighting.REAL;
      assertTrue(cut.isOptimal() || !(puzzle.weighting().provable || untied), puzzle.toString());
    }
    assertTrue(kernels.get() > 150, kernels + " kernels reached the solver");
  }

  /** On these the linear program falls short, so the proof is the integer solver's. */
  @ParameterizedTest
  @EnumSource(names = {"UNIT", "WHOLE", "BILLIONS", "TENTHS", "CENTS", "NANOS", "REAL"})
  void closesAnIntegralityGapAndAgreesWithTheDynamicProgram(Weighting weighting) {
    Random random = new Random(1);
    for (int round = 0; round < 5; round++) {
      var graph = fence(7);
      graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, weighting.draw(random)));
      var solved = WeightedProblem.solve(graph, edge -> false, SOLVER_ALONE, new CoverProver());
      var programmed = FeedbackArcSets.find(graph);
      assertTrue(solved.isOptimal() && programmed.isOptimal());
      assertEquals(programmed.getWeight(), solved.getWeight());
    }
  }

  @Test
  void provesWhatTheSearchCannot() {
    var graph = fence(10);
    assertTrue(FeedbackArcSets.find(graph).getLowerBound() < 9);
    var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
    assertEquals(9, cut.getWeight());
    assertTrue(cut.isOptimal());
  }

  /** The k-fence: its minimum cut has k - 1 edges, and its fractional one k / 2. */
  private static Graph<Integer, DefaultWeightedEdge> fence(int k) {
    var graph = TestGraphs.empty(2 * k);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        graph.addEdge(i == j ? i : k + i, i == j ? k + i : j);
      }
    }
    return graph;
  }
}
