package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.io.ReadOptions;
import dev.fash.io.WriteOptions;
import dev.fash.junit.GraphAssertions;
import dev.fash.report.Baseline;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.Groups;
import dev.fash.testing.CutChecks;
import dev.fash.testing.Optimum;
import dev.fash.testing.Puzzle;
import dev.fash.testing.Sketch;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

/** A function of costs does what the same weights in the graph would. */
class EdgeWeightsTest {
  @TempDir Path folder;

  @Test
  void theSearchReportsAndBaselinesTakeTheFunction() throws IOException {
    for (int seed = 0; seed < 150; seed++) {
      var weighted = Puzzle.of(seed, 2, 7).graph();
      var plain = new AsUnweightedGraph<>(weighted);
      var search =
          FeedbackArcSetOptions.<DefaultWeightedEdge>defaults()
              .withEdgeWeights(weighted::getEdgeWeight);
      var cut = FeedbackArcSets.find(plain, search);
      assertEquals(
          0, Optimum.byAllOrders(weighted, Set.of()).compareTo(CutChecks.weightOf(weighted, cut)));
      assertEquals(FeedbackArcSets.find(weighted).getWeight(), cut.getWeight());

      var options = CycleOptions.<Integer, DefaultWeightedEdge>defaults().withAlternatives(true);
      String expected = CycleReport.check(weighted, options).toString();
      assertEquals(
          expected, CycleReport.of(plain, cut, options.withSearchOptions(search)).toString());
      assertEquals(
          expected,
          CycleReport.check(plain, options.withEdgeWeights(weighted::getEdgeWeight)).toString());
      assertEquals(
          Baseline.update(weighted, folder.resolve("a" + seed), options),
          Baseline.update(plain, folder.resolve("b" + seed), options.withSearchOptions(search)));
    }
  }

  @Test
  void movesTakeItAndALimitOnTheSizeDoesNot() {
    var files =
        Sketch.of(
                "core/helper>web/page:5 web/page>core/order:20 core/order>core/tax:9 core/tax>web/page")
            .graph();
    var groups = Groups.of(new AsUnweightedGraph<>(files), Groups.byFolder());
    var options =
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withEdgeWeights(files::getEdgeWeight)
            .withMoves(1);
    assertTrue(CycleReport.check(groups, options).toString().contains("from weight 6 to 1."));
    GraphAssertions.assertCutSizeAtMost(groups, 1, options);
    assertThrows(
        AssertionFailedError.class,
        () -> GraphAssertions.assertCutWeightAtMost(groups, 5, options));
  }

  @Test
  void everyOptionHasAGetter() {
    for (Class<?> type :
        List.of(
            FeedbackArcSetOptions.class,
            FeedbackVertexSetOptions.class,
            CycleOptions.class,
            ReadOptions.class,
            WriteOptions.class)) {
      Set<String> names =
          Arrays.stream(type.getMethods()).map(Method::getName).collect(Collectors.toSet());
      for (String name : names) {
        String option =
            type == ReadOptions.class && name.equals("withFormat")
                ? "InputFormat"
                : name.replaceFirst("^with", "");
        assertTrue(
            option.equals(name)
                || Stream.of("get", "is", "has").anyMatch(verb -> names.contains(verb + option)),
            type + " " + name);
      }
    }
  }
}
