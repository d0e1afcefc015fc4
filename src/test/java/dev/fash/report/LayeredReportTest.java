package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.junit.GraphAssertions;
import dev.fash.testing.CutChecks;
import dev.fash.testing.EveryOrder;
import dev.fash.testing.Puzzle;
import dev.fash.testing.Sketch;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

class LayeredReportTest {
  private static final CycleOptions<String, DefaultWeightedEdge> WEB_OVER_DB =
      CycleOptions.<String, DefaultWeightedEdge>defaults()
          .withLayers(List.of(Set.of("web"), Set.of("db")));

  @Test
  void theAssertionFailsOnAPathAndNamesItsLayers() {
    var graph = Sketch.of("db>util util>web:3 web>log").graph();
    assertEquals(
        """
        Cut 1 edge (weight 1) to break all cycles and obey the layers: proven minimum.
        No edge or path may lead up these layers: layer 1 (web), layer 2 (db).

        Tangle 1 of 1: 3 vertices, 2 edges, 1 to cut (weight 1)
          among db, util, web
          cut db -> util  (weight 1)
              breaks db -> util -> web
              which leads from layer 2 (db) up to layer 1 (web)""",
        assertThrows(
                AssertionFailedError.class, () -> GraphAssertions.assertAcyclic(graph, WEB_OVER_DB))
            .getMessage());
    GraphAssertions.assertAcyclic(Sketch.of("web>util:-1 util>db").graph(), WEB_OVER_DB);
  }

  @Test
  void theAssertionNamesAKeptEdgeAgainstTheLayers() {
    var options = WEB_OVER_DB.withKeptEdges(edge -> true).withVertexNames(String::toUpperCase);
    assertEquals(
        "no cut exists, because an edge that must be kept leads from layer 2 (DB) up to layer 1 (WEB): DB -> WEB",
        assertThrows(
                AssertionFailedError.class,
                () -> GraphAssertions.assertAcyclic(Sketch.of("db>web").graph(), options))
            .getMessage());
  }

  @Test
  void theVerdictThePathsAndThePricesAgreeWithBruteForce() {
    int paths = 0;
    for (int seed = 0; seed < 250; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 2, 6);
      var graph = puzzle.graph();
      graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, 1 + graph.getEdgeSource(edge) % 3));
      var layers = puzzle.drawLayers();
      var report =
          CycleReport.check(
              graph,
              CycleOptions.<Integer, DefaultWeightedEdge>defaults()
                  .withLayers(layers)
                  .withAlternatives(true));
      double least = lightest(graph, Set.of(), layers).orElseThrow();
      assertEquals(least == 0, report.getTangles().isEmpty(), puzzle::toString);
      assertEquals(least, report.getTangles().stream().mapToDouble(Tangle::getCutWeight).sum());
      assertTrue(EveryOrder.obeys(report.getCut().getVertexOrder(), layers));
      for (var tangle : report.getTangles()) {
        for (int i = 0; i < tangle.getCutEdges().size(); i++) {
          var edge = tangle.getCutEdges().get(i);
          var route = tangle.getCycles().get(i);
          assertEquals(List.of(edge), route.stream().filter(report.getCut()::contains).toList());
          paths += assertCycleOrPathUp(graph, route, layers) ? 1 : 0;
          var kept = graph.getAllEdges(graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
          assertEquals(
              lightest(graph, kept, layers).stream().map(weight -> weight - least).findAny(),
              report.getAlternatives().get(edge).getCostToKeep(),
              puzzle::toString);
        }
      }
    }
    assertTrue(paths > 100, paths + " paths");
  }

  private static OptionalDouble lightest(
      Graph<Integer, DefaultWeightedEdge> graph,
      Set<DefaultWeightedEdge> kept,
      List<Set<Integer>> layers) {
    return EveryOrder.cuts(graph, kept, layers)
        .mapToDouble(cut -> CutChecks.weightOf(graph, cut).doubleValue())
        .min();
  }

  /** Returns true for a path. */
  private static boolean assertCycleOrPathUp(
      Graph<Integer, DefaultWeightedEdge> graph,
      List<DefaultWeightedEdge> route,
      List<Set<Integer>> layers) {
    for (int i = 1; i < route.size(); i++) {
      assertEquals(graph.getEdgeTarget(route.get(i - 1)), graph.getEdgeSource(route.get(i)));
    }
    int start = graph.getEdgeSource(route.get(0));
    int end = graph.getEdgeTarget(route.get(route.size() - 1));
    assertTrue(start == end || !EveryOrder.obeys(List.of(start, end), layers));
    return start != end;
  }

  @Test
  void aProofHoldsOnlyUnderItsOwnLayers() {
    var graph = Sketch.of("db>web:5 web>db").graph();
    var cut =
        FeedbackArcSets.find(
            graph, FeedbackArcSetOptions.defaults().withLayers(WEB_OVER_DB.getLayers()));
    assertTrue(CycleReport.of(graph, cut, WEB_OVER_DB).getCut().isOptimal());
    assertFalse(CycleReport.of(graph, cut).getCut().isOptimal());
  }

  @Test
  void whatCouldNotCheckTheLayersIsRefused() {
    var graph = Sketch.of("db>web:5 web>db").graph();
    assertRefused(
        "leaves a path against the layers",
        () -> CycleReport.of(graph, FeedbackArcSets.find(graph), WEB_OVER_DB));
    assertRefused(
        "layer 2 is empty",
        () -> CycleReport.check(graph, WEB_OVER_DB.withLayers(List.of(Set.of("db"), Set.of()))));
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aCutFromAnOrderSaysWhichOfItsEdgesAreOnNoCycle() {
    var graph = Sketch.of("a>b b>a b>c").graph();
    String text =
        CycleReport.of(graph, FeedbackArcSets.fromOrder(graph, List.of("c", "a", "b"))).toString();
    assertTrue(
        text.startsWith(
            "Cut 2 edges to break all cycles: the minimum is at least 1.\n1 edge is cut although on no cycle: b -> c.\n"),
        text);
  }
}
