package dev.fash;

import static dev.fash.testing.CutChecks.assertMinimal;
import static dev.fash.testing.CutChecks.assertValid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.io.GraphFiles;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Time limits, interrupts and listeners. The timeout only turns a hang into a failure. */
@Timeout(120)
class StoppingTest {
  private static final FeedbackArcSetOptions<Object> DEFAULTS =
      FeedbackArcSetOptions.defaults().withThreads(3);

  /** Far beyond any proof. */
  private final Graph<Integer, DefaultWeightedEdge> tournament =
      TestGraphs.oriented(new Random(1), 200, 1);

  private static List<String> ourThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("fash-"))
        .toList();
  }

  @AfterEach
  void noThreadOutlivesACall() {
    Thread.interrupted();
    assertEquals(List.of(), ourThreads());
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "EXACT"})
  void aTimeLimitGivesTheBestCutAndNoClaim(Algorithm algorithm) {
    for (Duration limit : List.of(Duration.ofNanos(1), Duration.ofSeconds(1))) {
      var cut = algorithm.run(tournament, DEFAULTS.withTimeLimit(limit));
      assertValid(tournament, cut);
      assertMinimal(tournament, cut);
      assertFalse(cut.isOptimal());
    }
  }

  @Test
  void aProofEndsTheWorkBeforeTheLimit() {
    var options = DEFAULTS.withTimeLimit(Duration.ofDays(1_000_000_000));
    assertTrue(
        FeedbackArcSets.find(TestGraphs.random(new Random(1), 60, 180), options).isOptimal());
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptBeforeAnyCutCancels(Algorithm algorithm) {
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> algorithm.run(tournament));
    assertTrue(Thread.interrupted());
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "EXACT"})
  void anInterruptOfTheSearchGivesTheBestCut(Algorithm algorithm) {
    var options =
        DEFAULTS
            .withEffort(Integer.MAX_VALUE)
            .withProgressListener((weight, bound, time) -> interruptIf(bound > 0));
    var cut = algorithm.run(tournament, options);
    assertTrue(Thread.interrupted());
    assertValid(tournament, cut);
    assertFalse(cut.isOptimal());
  }

  @Test
  void anInterruptStopsTheNativeSolver() {
    var options =
        DEFAULTS.withProgressListener(
            (weight, bound, time) -> interruptIf(ourThreads().contains("fash-solver")));
    var cut = Algorithm.EXACT.run(tournament, options);
    assertTrue(Thread.interrupted());
    assertValid(tournament, cut);
    assertFalse(cut.isOptimal());
  }

  @Test
  void theListenerHearsOfProgressOnTheCallingThreadAndLastOfTheResult() {
    Thread caller = Thread.currentThread();
    List<List<Double>> heard = new ArrayList<>();
    ProgressListener listener =
        (weight, bound, time) -> {
          assertSame(caller, Thread.currentThread());
          heard.add(List.of(weight, bound));
        };
    var cut = FeedbackArcSets.find(tournament, DEFAULTS.withProgressListener(listener));
    assertTrue(heard.size() >= 2);
    for (int i = 1; i < heard.size(); i++) {
      assertTrue(heard.get(i).get(0) <= heard.get(i - 1).get(0));
      assertTrue(heard.get(i).get(1) >= heard.get(i - 1).get(1));
    }
    assertEquals(List.of(cut.getWeight(), cut.getLowerBound()), heard.get(heard.size() - 1));
  }

  @Test
  void aListenersExceptionEndsTheSearchAndIsPassedOn() {
    IllegalStateException failure = new IllegalStateException();
    ProgressListener listener =
        (weight, bound, time) -> {
          if (bound > 0) {
            throw failure;
          }
        };
    var options = DEFAULTS.withEffort(Integer.MAX_VALUE).withProgressListener(listener);
    assertSame(
        failure, assertThrows(Exception.class, () -> FeedbackArcSets.find(tournament, options)));
  }

  private static void interruptIf(boolean condition) {
    if (condition) {
      Thread.currentThread().interrupt();
    }
  }

  @Test
  void theCutThatAnInterruptLeavesCanBeUsedWithTheFlagStillSet(@TempDir Path folder)
      throws IOException {
    var options =
        DEFAULTS
            .withEffort(Integer.MAX_VALUE)
            .withProgressListener((weight, bound, time) -> interruptIf(bound > 0));
    var cut = FeedbackArcSets.find(tournament, options);
    assertTrue(FeedbackArcSets.breaksAllCycles(tournament, cut));
    var report =
        CycleReport.of(
            tournament,
            cut,
            CycleOptions.<Integer, DefaultWeightedEdge>defaults().withFullReport(true));
    assertTrue(report.toString().startsWith("Cut " + cut.size() + " edges"));
    assertFalse(report.getTangles().get(0).getCycles().get(0).isEmpty());
    Path file = folder.resolve("cut.edges");
    GraphFiles.writeEdges(tournament, cut, file, String::valueOf);
    assertTrue(Thread.interrupted());
    assertEquals(cut.size(), Files.readAllLines(file).size());
  }
}
