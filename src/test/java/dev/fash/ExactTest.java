package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.testing.CutChecks;
import dev.fash.testing.Optimum;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Weighting;
import java.util.Random;
import java.util.Set;
import org.jgrapht.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactTest {
  @Test
  void provesWhatTheSearchCannot() {
    var graph = TestGraphs.fence(20);
    assertTrue(FeedbackArcSets.find(graph).getLowerBound() < 19);
    var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
    assertEquals(19, cut.getWeight());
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

  @Test
  void provesARingWithWeightsOfTwoFarApartSizes() {
    var graph = TestGraphs.empty(20);
    for (int v = 0; v < 20; v++) {
      Graphs.addEdge(graph, v, (v + 1) % 20, 1e18);
      Graphs.addEdge(graph, v, (v + 1) % 20, 1);
    }
    var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
    assertTrue(cut.isOptimal());
    assertEquals(2, cut.size());
  }

  @Test
  void provesSimpleFractionsBeyondTheDynamicProgram() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      var graph = TestGraphs.oriented(random, 17 + i % 3, 0.5);
      graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, Weighting.HARMONIC.draw(random)));
      var cut = new ExactFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
      assertTrue(cut.isOptimal(), "graph " + i);
      if (i % 30 == 0) {
        assertEquals(
            0, Optimum.bySubsets(graph, Set.of()).compareTo(CutChecks.weightOf(graph, cut)));
      }
    }
  }
}
