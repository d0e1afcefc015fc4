package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import dev.fash.testing.Sketch;
import dev.fash.testing.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.junit.jupiter.api.Test;

class UsingAResultTest {
  @Test
  void theGraphWithoutTheCutCanBeSorted() {
    var graph = Sketch.of("a>b b>c c>b c>d d>a a>a").graph();
    var dag = FeedbackArcSets.without(graph, FeedbackArcSets.find(graph));
    assertEquals(
        List.of("c", "d", "a", "b"), ImmutableList.copyOf(new TopologicalOrderIterator<>(dag)));
    assertThrows(UnsupportedOperationException.class, () -> dag.removeVertex("a"));
    assertEquals(6, graph.edgeSet().size());
  }

  @Test
  void reversingLosesNothingInAGraphWithoutParallelEdges() {
    var graph =
        new SimpleDirectedWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    var light = Graphs.addEdgeWithVertices(graph, "a", "b", 1);
    var heavy = Graphs.addEdgeWithVertices(graph, "b", "a", 9);
    var dag = FeedbackArcSets.withReversed(graph, FeedbackArcSets.find(graph));
    assertEquals(Set.of(light, heavy), dag.getAllEdges("b", "a"));
    assertNull(dag.getEdge("a", "b"));
    assertNull(dag.getAllEdges("a", "stranger"));
    assertEquals(List.of(1.0, 9.0), dag.edgeSet().stream().map(dag::getEdgeWeight).toList());
    assertTrue(dag.getType().isAllowingMultipleEdges() && dag.getType().isWeighted());
    assertEquals("a", graph.getEdgeSource(light));
  }

  @Test
  void reversingLeavesLoopsOutAndTheCallerCanTell() {
    Sketch sketch = Sketch.of("a>a a>b b>a");
    var cut = FeedbackArcSets.find(sketch.graph());
    var dag = FeedbackArcSets.withReversed(sketch.graph(), cut);
    assertEquals("a>a", sketch.names(cut.stream().filter(e -> !dag.containsEdge(e)).toList()));
  }

  @Test
  void theReversedViewAgreesWithACopy() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      var graph = TestGraphs.tangled(random, 1 + random.nextInt(9));
      var cut = new FashFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
      Graph<Integer, List<DefaultWeightedEdge>> copy = new DirectedPseudograph<>(null, null, false);
      graph.vertexSet().forEach(copy::addVertex);
      for (var e : graph.edgeSet()) {
        int u = graph.getEdgeSource(e);
        int v = graph.getEdgeTarget(e);
        if (u != v) {
          copy.addEdge(cut.contains(e) ? v : u, cut.contains(e) ? u : v, List.of(e));
        }
      }
      var view = FeedbackArcSets.withReversed(graph, cut);
      assertEquals(unwrap(copy.edgeSet()), view.edgeSet());
      for (int u : graph.vertexSet()) {
        assertEquals(unwrap(copy.outgoingEdgesOf(u)), view.outgoingEdgesOf(u));
        assertEquals(unwrap(copy.incomingEdgesOf(u)), view.incomingEdgesOf(u));
        assertEquals(copy.inDegreeOf(u), view.inDegreeOf(u));
        assertEquals(copy.outDegreeOf(u), view.outDegreeOf(u));
        assertEquals(copy.degreeOf(u), view.degreeOf(u));
        for (int v : graph.vertexSet()) {
          assertEquals(unwrap(copy.getAllEdges(u, v)), view.getAllEdges(u, v));
          assertEquals(copy.containsEdge(u, v), view.containsEdge(u, v));
        }
      }
      assertEquals(
          graph.vertexSet().size(),
          ImmutableList.copyOf(new TopologicalOrderIterator<>(view)).size());
    }
  }

  private static Set<DefaultWeightedEdge> unwrap(Set<List<DefaultWeightedEdge>> edges) {
    return Set.copyOf(edges.stream().map(edge -> edge.get(0)).toList());
  }

  @Test
  void theCheckAgreesWithJGraphTsCycleDetector() {
    Random random = new Random(2);
    int valid = 0;
    for (int round = 0; round < 500; round++) {
      var graph = TestGraphs.random(random, 5, 8);
      List<DefaultWeightedEdge> edges = new ArrayList<>(graph.edgeSet());
      edges.removeIf(edge -> random.nextBoolean());
      boolean answer = FeedbackArcSets.breaksAllCycles(graph, edges);
      graph.removeAllEdges(edges);
      assertEquals(!new CycleDetector<>(graph).detectCycles(), answer);
      valid += answer ? 1 : 0;
    }
    assertTrue(valid > 50 && valid < 450);
  }

  @Test
  void foreignEdgesAndUndirectedGraphsAreRefused() {
    var graph = Sketch.of("a>b b>a").graph();
    var foreign = FeedbackArcSets.find(Sketch.of("a>b b>a").graph());
    assertFalse(FeedbackArcSets.breaksAllCycles(graph, Set.of()));
    assertThrows(IllegalArgumentException.class, () -> FeedbackArcSets.without(graph, foreign));
    assertThrows(
        IllegalArgumentException.class, () -> FeedbackArcSets.withReversed(graph, foreign));
    assertThrows(
        IllegalArgumentException.class,
        () -> FeedbackArcSets.breaksAllCycles(new SimpleGraph<>(DefaultEdge.class), Set.of()));
  }

  @Test
  void noViewChangesAWeight() {
    var graph = TestGraphs.ring(3);
    var cut = FeedbackArcSets.find(graph);
    for (var view :
        List.of(FeedbackArcSets.without(graph, cut), FeedbackArcSets.withReversed(graph, cut))) {
      assertThrows(
          UnsupportedOperationException.class, () -> view.setEdgeWeight(graph.getEdge(0, 1), 9));
      assertThrows(UnsupportedOperationException.class, () -> view.setEdgeWeight(0, 1, 9));
    }
    assertEquals(1, graph.getEdgeWeight(graph.getEdge(0, 1)));
  }
}
