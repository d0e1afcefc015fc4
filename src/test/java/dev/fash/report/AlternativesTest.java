package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.LocalSearchFeedbackArcSetAlgorithm;
import dev.fash.internal.report.model.CheckedCut;
import dev.fash.testing.CutChecks;
import dev.fash.testing.Optimum;
import dev.fash.testing.Puzzle;
import dev.fash.testing.Sketch;
import dev.fash.testing.TestGraphs;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class AlternativesTest {
  private static CycleOptions<Integer, DefaultWeightedEdge> options(Puzzle puzzle) {
    return CycleOptions.<Integer, DefaultWeightedEdge>defaults()
        .withKeptEdges(puzzle.kept()::contains)
        .withAlternatives(true);
  }

  @Test
  void everyPriceIsThatOfBruteForce() {
    int priced = 0;
    for (int seed = 0; seed < 600; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 2, 6);
      var report = CycleReport.check(puzzle.graph(), options(puzzle));
      BigDecimal optimum = Optimum.byAllOrders(puzzle.graph(), puzzle.kept());
      assertEquals(report.getCut(), report.getAlternatives().keySet());
      for (var entry : report.getAlternatives().entrySet()) {
        BigDecimal keeping =
            Optimum.byAllOrders(puzzle.graph(), Sets.union(puzzle.kept(), Set.of(entry.getKey())));
        var alternative = entry.getValue();
        assertTrue(alternative.isProven(), puzzle.toString());
        assertEquals(
            keeping == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(keeping.subtract(optimum).doubleValue()),
            alternative.getCostToKeep(),
            puzzle.toString());
        if (keeping != null) {
          assertEquals(
              0,
              keeping.compareTo(weightOfOtherCut(puzzle, report, entry.getKey())),
              puzzle.toString());
          priced++;
        }
      }
    }
    assertTrue(priced > 500, priced + " edges had a price");
  }

  /**
   * The time limit leaves no solving again, so these are the estimates that a large tangle gets.
   */
  @Test
  void anEstimateIsARealCutAndClaimsNoFalseProof() {
    int estimates = 0;
    for (int seed = 0; seed < 600; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 4, 7);
      var cut =
          FeedbackArcSets.find(
              puzzle.graph(),
              FeedbackArcSetOptions.defaults().withKeptEdges(puzzle.kept()::contains));
      var report =
          CycleReport.of(
              puzzle.graph(),
              cut,
              options(puzzle)
                  .withSearchOptions(
                      FeedbackArcSetOptions.defaults().withTimeLimit(Duration.ofNanos(1))));
      for (var entry : report.getAlternatives().entrySet()) {
        var alternative = entry.getValue();
        var kept = Sets.union(puzzle.kept(), Set.of(entry.getKey()));
        boolean canStay =
            FeedbackArcSets.breaksAllCycles(
                puzzle.graph(), Sets.difference(puzzle.graph().edgeSet(), kept));
        assertEquals(canStay, alternative.getCostToKeep().isPresent(), puzzle.toString());
        if (canStay) {
          BigDecimal extra =
              weightOfOtherCut(puzzle, report, entry.getKey())
                  .subtract(CutChecks.weightOf(puzzle.graph(), cut));
          assertEquals(extra.doubleValue(), alternative.getCostToKeep().getAsDouble());
          assertEquals(extra.signum() == 0, alternative.isProven());
          estimates += alternative.isProven() ? 0 : 1;
        }
      }
    }
    assertTrue(estimates > 500, estimates + " estimates");
  }

  private static BigDecimal weightOfOtherCut(
      Puzzle puzzle, CycleReport<Integer, DefaultWeightedEdge> report, DefaultWeightedEdge edge) {
    var alternative = report.getAlternatives().get(edge);
    Set<DefaultWeightedEdge> other = new HashSet<>(report.getCut());
    other.removeAll(alternative.getSparedEdges());
    other.addAll(alternative.getCutInstead());
    assertTrue(
        !other.contains(edge) && Collections.disjoint(other, puzzle.kept()), puzzle.toString());
    assertTrue(FeedbackArcSets.breaksAllCycles(puzzle.graph(), other), puzzle.toString());
    return CutChecks.weightOf(puzzle.graph(), other);
  }

  @Test
  void onlyTheTangleInQuestionIsSolvedAndALargeOneOnlySoOften() {
    var graph = TestGraphs.oriented(new Random(1), 40, 1);
    Graphs.addEdgeWithVertices(graph, 100, 101, 1);
    Graphs.addEdgeWithVertices(graph, 101, 100, 1);
    graph.addEdge(0, 100);
    List<Integer> sizes = new ArrayList<>();
    var options =
        CycleOptions.<Integer, DefaultWeightedEdge>defaults()
            .withAlternatives(true)
            .withAlgorithm(
                (part, search) -> {
                  sizes.add(part.vertexSet().size());
                  return new LocalSearchFeedbackArcSetAlgorithm<>(
                      part,
                      search.withTimeLimit(
                          Duration.ofNanos(part.vertexSet().size() > 2 ? 1 : Long.MAX_VALUE)));
                });
    var report = CycleReport.check(graph, options);
    assertEquals(Set.of(42, 2, 40), Set.copyOf(sizes));
    assertTrue(sizes.size() < 30 && report.getAlternatives().size() > 200, sizes.toString());
    report
        .getAlternatives()
        .forEach(
            (edge, alternative) -> {
              assertEquals(graph.getEdgeSource(edge) >= 100, alternative.isProven());
              assertTrue(alternative.getCostToKeep().orElseThrow() >= 0);
            });
  }

  @Test
  void aProofUnderOtherOptionsIsNoProofHere() {
    Sketch sketch = Sketch.of("0>1:3! 0>3:6 4>1:6 1>0:6 1>4:3 3>0:4");
    var graph = sketch.graph();
    var cut =
        FeedbackArcSets.find(
            graph, FeedbackArcSetOptions.defaults().withKeptEdges(sketch.kept()::contains));
    var options = CycleOptions.<String, DefaultWeightedEdge>defaults().withAlternatives(true);
    var report = CycleReport.of(graph, cut, options);
    var alternative = report.getAlternatives().get(graph.getEdge("3", "0"));
    assertEquals(OptionalDouble.of(2), alternative.getCostToKeep());
    assertTrue(alternative.isProven());
    assertFalse(report.getCut().isOptimal() || report.toString().contains("proven minimum"));
    assertTrue(
        CycleReport.of(graph, cut, options.withKeptEdges(sketch.kept()::contains))
            .getCut()
            .isOptimal());

    var plain = FeedbackArcSets.find(graph);
    assertTrue(CycleReport.of(graph, plain).getCut().isOptimal());
    assertFalse(
        CycleReport.of(graph, plain, options.withIgnoredEdges(graph.getEdge("4", "1")::equals))
            .getCut()
            .isOptimal());
    graph.setEdgeWeight(graph.getEdge("4", "1"), 1);
    assertFalse(CycleReport.of(graph, plain).getCut().isOptimal());
  }

  @Test
  void aPriceFromASecondSolutionWithoutAProofIsNotProven() {
    var graph = Sketch.of("a>b:5 b>a:1").graph();
    var options =
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withAlternatives(true)
            .withAlgorithm(
                (part, search) ->
                    () -> {
                      var cut = FeedbackArcSets.find(part, search);
                      return part.edgeSet().stream().anyMatch(search.getKeptEdges())
                          ? CheckedCut.withoutBound(cut)
                          : cut;
                    });
    var report = CycleReport.check(graph, options);
    var alternative = report.getAlternatives().get(graph.getEdge("b", "a"));
    assertTrue(report.getCut().isOptimal());
    assertEquals(OptionalDouble.of(4), alternative.getCostToKeep());
    assertFalse(alternative.isProven());
  }
}
