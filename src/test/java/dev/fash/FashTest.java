package dev.fash;

import static dev.fash.testing.CutChecks.assertValid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.fash.Fash;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.testing.Sketch;
import dev.fash.testing.TestGraphs;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class FashTest {
  private static <V, E> FeedbackArcSet<V, E> fash(Graph<V, E> graph) {
    return new FashFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
  }

  @Test
  void cutsTheSameEdgesAsTheLiteralAlgorithm() {
    for (int seed = 0; seed < 6000; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(seed % 40 == 0 ? 200 : 30);
      var graph =
          seed % 3 == 0
              ? TestGraphs.random(random, n, random.nextInt(4 * n))
              : TestGraphs.tangled(random, n);
      var cut = fash(graph);
      assertValid(graph, cut);
      assertEquals(LiteralFash.cut(graph), List.copyOf(cut), "seed " + seed);
    }
  }

  @Test
  void givesUpJustWhenItHasCutMoreThanIsOfInterest() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int n = 2 + random.nextInt(30);
      var graph = TestGraphs.empty(n);
      for (int arc = 0; arc < 3 * n; arc++) {
        graph.addEdge(arc % n, (arc + 1 + (arc < n ? 0 : random.nextInt(n - 1))) % n);
      }
      var cut = fash(graph);
      Digraph shape = new Snapshot<>(graph, Checkpoint.NEVER).digraph;
      assertEquals(
          cut.size(),
          shape.leftwardArcs(Fash.orderWithin(shape, cut.size(), Checkpoint.NEVER)).length);
      assertNull(Fash.orderWithin(shape, cut.size() - 1, Checkpoint.NEVER));
    }
  }

  /** With every surplus equal, each choice rests on CON and CHS alone. */
  @Test
  void cutsTheSameEdgesWhereAllDegreesAreBalanced() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int n = 2 + random.nextInt(40);
      var graph = TestGraphs.empty(n);
      for (int walks = 1 + random.nextInt(n); walks > 0; walks--) {
        int[] walk = random.ints(2 + random.nextInt(1 + seed % 8), 0, n).toArray();
        for (int i = 0; i < walk.length; i++) {
          graph.addEdge(walk[i], walk[(i + 1) % walk.length]);
        }
      }
      assertEquals(LiteralFash.cut(graph), List.copyOf(fash(graph)), "seed " + seed);
    }
  }

  @Property(seed = "1", tries = 300)
  void removingOrReversingLeavesNoCycleAndTheInputIsUnchanged(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    var graph = TestGraphs.tangled(new Random(seed), n);
    String before = graph.toString();
    var cut = fash(graph);
    assertEquals(before, graph.toString());

    List<DefaultWeightedEdge> edges = List.copyOf(cut);
    List<Integer> sources = edges.stream().map(graph::getEdgeSource).toList();
    List<Integer> targets = edges.stream().map(graph::getEdgeTarget).toList();
    graph.removeAllEdges(edges);
    assertFalse(new CycleDetector<>(graph).detectCycles());
    for (int i = 0; i < edges.size(); i++) {
      if (!sources.get(i).equals(targets.get(i))) {
        graph.addEdge(targets.get(i), sources.get(i));
      }
    }
    assertFalse(new CycleDetector<>(graph).detectCycles());
  }

  @Property(seed = "2", tries = 2000)
  void cutsAtMostAQuarterOfACubicGraph(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int half) {
    var graph = TestGraphs.cubic(new Random(seed), 2 * half);
    assertTrue(4 * fash(graph).size() <= graph.edgeSet().size());
  }

  @Property(seed = "3", tries = 2000)
  void meetsTheBoundForSimpleGraphs(@ForAll long seed, @ForAll @IntRange(min = 2, max = 24) int n) {
    Random random = new Random(seed);
    var graph = TestGraphs.oriented(random, n, random.nextDouble());
    long touched = graph.vertexSet().stream().filter(v -> graph.degreeOf(v) > 0).count();
    assertTrue(6L * fash(graph).size() <= 3L * graph.edgeSet().size() - touched);
  }

  @Test
  void ignoresWeightsButReportsThem() {
    Sketch sketch = Sketch.of("a>b:1 b>a:9");
    var cut = fash(sketch.graph());
    assertEquals("b>a", sketch.names(cut));
    assertEquals(9, cut.getWeight());
    assertEquals(1, cut.getLowerBound());
    assertFalse(cut.isOptimal());
  }

  @Test
  void acceptsWeightsThatAreNoCostsAndClaimsNothing() {
    var negative = fash(Sketch.of("a>b:-3 b>a").graph());
    assertEquals(-3, negative.getLowerBound());
    assertFalse(negative.isOptimal());
    var undefined = fash(Sketch.of("a>b:NaN b>a").graph());
    assertEquals(Double.NEGATIVE_INFINITY, undefined.getLowerBound());
    assertFalse(undefined.isOptimal());
  }
}
