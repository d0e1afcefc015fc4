package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.FashFeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.LocalSearchFeedbackArcSetAlgorithm;
import dev.fash.junit.GraphAssertions;
import dev.fash.testing.TestGraphs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class OutsideCutsTest {
  private final Graph<Integer, DefaultWeightedEdge> ring = TestGraphs.ring(3);
  private final CycleOptions<Integer, DefaultWeightedEdge> defaults = CycleOptions.defaults();

  @Test
  void aKeptEdgeFromAnAlgorithmReachesNoBaselineReportOrAssertion(@TempDir Path folder) {
    var fashCut = new FashFeedbackArcSetAlgorithm<>(ring).getFeedbackArcSet();
    var options =
        defaults
            .withKeptEdges(fashCut::contains)
            .withAlgorithm((graph, search) -> new FashFeedbackArcSetAlgorithm<>(graph));
    Path file = folder.resolve("baseline");
    for (Executable use :
        List.<Executable>of(
            () -> Baseline.update(ring, file, options),
            () -> CycleReport.check(ring, options),
            () -> CycleReport.of(ring, fashCut, options),
            () -> GraphAssertions.assertCutSizeAtMost(ring, 1, options))) {
      String message = assertThrows(IllegalArgumentException.class, use).getMessage();
      assertTrue(message.contains("2 -> 0, which must be kept"), message);
    }
    assertFalse(Files.exists(file));
  }

  @Test
  void aCutThatLeavesACycleReachesNoBaseline(@TempDir Path folder) {
    var options =
        defaults.withAlgorithm((graph, search) -> () -> FeedbackArcSets.find(TestGraphs.empty(3)));
    assertThrows(
        IllegalArgumentException.class,
        () -> Baseline.update(ring, folder.resolve("baseline"), options));
  }

  @Test
  void aCutThatWasFoundInOtherWeightsIsWeighedAgainAndProvesNothing() {
    ring.edgeSet().forEach(edge -> ring.setEdgeWeight(edge, 5));
    var options =
        defaults.withAlgorithm(
            (graph, search) ->
                new LocalSearchFeedbackArcSetAlgorithm<>(new AsUnweightedGraph<>(graph)));
    var cut = CycleReport.check(ring, options).getCut();
    assertEquals(5, cut.getWeight());
    assertFalse(cut.isOptimal());
    assertThrows(
        AssertionFailedError.class, () -> GraphAssertions.assertCutWeightAtMost(ring, 1, options));
  }

  @Test
  void anAlgorithmCanReadTheSearchOptionsAndAllKeptEdges() {
    List<Object> seen = new ArrayList<>();
    var search =
        FeedbackArcSetOptions.defaults()
            .withEffort(3)
            .withSeed(4)
            .withThreads(5)
            .withTimeLimit(Duration.ofSeconds(6))
            .withKeptEdges(ring.getEdge(2, 0)::equals);
    var options =
        defaults
            .withKeptEdges(ring.getEdge(0, 1)::equals)
            .withSearchOptions(search)
            .withAlgorithm(
                (graph, given) -> {
                  seen.addAll(
                      List.of(
                          given.getEffort(),
                          given.getSeed(),
                          given.getThreads(),
                          given.getTimeLimit().orElseThrow()));
                  assertSame(search.getProgressListener(), given.getProgressListener());
                  return new LocalSearchFeedbackArcSetAlgorithm<>(graph, given);
                });
    assertEquals(Set.of(ring.getEdge(1, 2)), CycleReport.check(ring, options).getCut());
    assertEquals(List.of(3, 4L, 5, Duration.ofSeconds(6)), seen);
    assertEquals(Optional.empty(), FeedbackArcSetOptions.defaults().getTimeLimit());
  }
}
