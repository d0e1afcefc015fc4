package dev.fash;

import static dev.fash.testing.CutChecks.assertValid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.testing.Sketch;
import dev.fash.testing.TestGraphs;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Inputs of the kinds that broke other tools. */
class SmallCasesTest {
  private static final List<Algorithm> WEIGHTED = List.of(Algorithm.SEARCH, Algorithm.EXACT);

  @ParameterizedTest
  @CsvSource({
    "a>b b>c c>a b>d d>a, a>b, 1",
    "a>b:3 b>a b>a, b>a b>a, 2",
    "a>b b>a b>c c>d:5 d>c, b>a d>c, 2",
    "a>b:0.9 b>c:0.8 c>a:0.1, c>a, 0.1",
    "a>b:1e9 b>a:1.25, b>a, 1.25",
    "a>b:1e-9 b>a:2e-9, a>b, 1e-9",
    "a>b:0 b>a:1 b>c:0, a>b, 0",
    "a>b:-0.0 b>c:0 c>a:0, c>a, 0",
    "doc>user! doc>user user>doc:5, user>doc, 5",
    "a>b b>c c>b c>d d>a, b>c, 1"
  })
  void findsTheLightestCut(String edges, String expected, double weight) {
    Sketch sketch = Sketch.of(edges);
    for (Algorithm algorithm : WEIGHTED) {
      var cut =
          algorithm.run(
              sketch.graph(),
              FeedbackArcSetOptions.defaults().withKeptEdges(sketch.kept()::contains));
      assertValid(sketch.graph(), cut);
      assertEquals(expected, sketch.names(cut));
      assertEquals(weight, cut.getWeight());
      assertTrue(cut.isOptimal());
    }
    assertValid(sketch.graph(), Algorithm.FASH.run(sketch.graph()));
  }

  @ParameterizedTest
  @CsvSource({
    "s>a a>b b>c c>a, c>a, s a b c",
    "plan>code code>ship ship>plan, ship>plan, plan code ship",
    "a>a a>b b>a, a>a b>a, a b",
    "'', '', ''",
    "a, '', a",
    "c>d b>c a>b a>d e, '', a b c d e"
  })
  void theWrittenOrderWinsAmongEqualCuts(String edges, String expected, String order) {
    Sketch sketch = Sketch.of(edges);
    for (Algorithm algorithm : Algorithm.values()) {
      var cut = algorithm.run(sketch.graph());
      assertEquals(expected, sketch.names(cut));
      assertEquals(order, String.join(" ", cut.getVertexOrder()));
      assertTrue(cut.isOptimal());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCompleteDigraphIsSolvedWithoutListingItsCycles(Algorithm algorithm) {
    var graph = TestGraphs.empty(12);
    for (int pair = 0; pair < 144; pair++) {
      if (pair / 12 != pair % 12) {
        graph.addEdge(pair / 12, pair % 12);
      }
    }
    var cut = algorithm.run(graph);
    assertEquals(66, cut.size());
    assertEquals(algorithm != Algorithm.FASH, cut.isOptimal());
  }

  @Test
  void aRingOfAMillionVerticesFitsASmallStack() throws Exception {
    var ring = TestGraphs.ring(1_000_000);
    for (Algorithm algorithm : Algorithm.values()) {
      var task =
          new FutureTask<>(
              () -> algorithm.run(ring, FeedbackArcSetOptions.defaults().withThreads(1)));
      new Thread(null, task, "small stack", 256 * 1024).start();
      assertEquals(List.of(ring.getEdge(999_999, 0)), List.copyOf(task.get()));
    }
  }

  @ParameterizedTest
  @CsvSource({"NaN", "-1.0", "Infinity"})
  void aWeightThatIsNoCostIsRefusedByName(String weight) {
    Sketch sketch = Sketch.of("a>b:" + weight + " b>a");
    for (Algorithm algorithm : WEIGHTED) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> algorithm.run(sketch.graph()))
              .getMessage();
      assertTrue(message.contains("a -> b has the weight " + weight), message);
    }
    assertEquals("b>a", sketch.names(Algorithm.FASH.run(sketch.graph())));
  }

  @ParameterizedTest
  @CsvSource({"a>b! b>a!, a>b b>a, a -> b -> a", "a>b b>b!, b>b, b -> b"})
  void aCycleOfKeptEdgesIsCarriedByItsException(String edges, String cycle, String text) {
    Sketch sketch = Sketch.of(edges);
    var options = FeedbackArcSetOptions.defaults().withKeptEdges(sketch.kept()::contains);
    for (Algorithm algorithm : WEIGHTED) {
      var thrown =
          assertThrows(KeptCycleException.class, () -> algorithm.run(sketch.graph(), options));
      assertEquals(cycle, sketch.names(thrown.getCycle()));
      assertTrue(thrown.getMessage().endsWith(": " + text));
    }
  }

  /** Fresh objects have fresh identity hash codes, as they would in a fresh JVM. */
  @ParameterizedTest
  @EnumSource
  void hashCodesDecideNothing(Algorithm algorithm) {
    for (int attempt = 0; attempt < 100; attempt++) {
      Object f = new Object();
      Object p = new Object();
      Object k = new Object();
      Graph<Object, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
      Graphs.addEdgeWithVertices(graph, f, p);
      DefaultEdge first = graph.addEdge(p, f);
      Graphs.addEdgeWithVertices(graph, f, k);
      DefaultEdge second = graph.addEdge(k, f);
      var cut = algorithm.run(graph);
      assertEquals(List.of(first, second), List.copyOf(cut));
      assertEquals(List.of(f, p, k), cut.getVertexOrder());
    }
  }
}
