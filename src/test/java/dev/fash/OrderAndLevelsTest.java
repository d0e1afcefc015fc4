package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.testing.Puzzle;
import dev.fash.testing.Sketch;
import dev.fash.testing.TestGraphs;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.junit.jupiter.api.Test;

class OrderAndLevelsTest {
  @Test
  void aVertexComesAfterTheWholeTangleThatItNeeds() {
    var graph = Sketch.of("libc>tool libc>crypt crypt>libc").graph();
    assertEquals(List.of("libc", "crypt", "tool"), FeedbackArcSets.find(graph).getVertexOrder());
  }

  @Test
  void onlyItsOwnTangleComesAfterAVertexThatItLeadsTo() {
    for (int seed = 0; seed < 300; seed++) {
      var graph = TestGraphs.oriented(new Random(seed), 14, 0.2);
      List<Integer> order = FeedbackArcSets.find(graph).getVertexOrder();
      for (Set<Integer> tangle :
          new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
        var places = tangle.stream().mapToInt(order::indexOf).summaryStatistics();
        assertEquals(tangle.size() - 1, places.getMax() - places.getMin(), "seed " + seed);
      }
    }
  }

  @Test
  void theLevelsAreThoseOfPeelingOffSources() {
    for (int seed = 0; seed < 300; seed++) {
      var graph = Puzzle.of(seed, 1, 9).graph();
      var cut = new FashFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
      List<List<Integer>> levels = FeedbackArcSets.levels(graph, cut);
      graph.removeAllEdges(cut);
      for (List<Integer> level : levels) {
        assertEquals(
            graph.vertexSet().stream().filter(v -> graph.inDegreeOf(v) == 0).toList(), level);
        assertTrue(graph.removeAllVertices(level));
      }
      assertEquals(Set.of(), graph.vertexSet());
    }
  }

  @Test
  void levelsNeedACutOfThatGraph() {
    var graph = Sketch.of("a>b b>a").graph();
    assertThrows(IllegalArgumentException.class, () -> FeedbackArcSets.levels(graph, List.of()));
    assertThrows(
        IllegalArgumentException.class,
        () -> FeedbackArcSets.levels(graph, Sketch.of("a>b").graph().edgeSet()));
  }
}
