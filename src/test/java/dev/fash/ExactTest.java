package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.testing.CutChecks;
import dev.fash.testing.Optimum;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Weighting;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactTest {
  @Test
  void provesWhatTheSearchCannot() {
    var graph = TestGraphs.fence(10);
    assertTrue(FeedbackArcSets.find(graph).getLowerBound() < 9);
    var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
    assertEquals(9, cut.getWeight());
    assertTrue(cut.isOptimal());
  }

  /** The kernel is too large for the dynamic program, and its linear program falls short. */
  @ParameterizedTest
  @EnumSource(names = {"WHOLE", "BILLIONS", "CENTS", "REAL"})
  void provesALargeKernelInTheTrueWeights(Weighting weighting) {
    Random random = new Random(1);
    var graph = TestGraphs.fence(9);
    graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, weighting.draw(random)));
    var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
    assertTrue(cut.isOptimal());
    assertEquals(0, Optimum.bySubsets(graph, Set.of()).compareTo(CutChecks.weightOf(graph, cut)));
  }
}
