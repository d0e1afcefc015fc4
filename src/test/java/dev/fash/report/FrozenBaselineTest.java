package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.fash.FashFeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSets;
import dev.fash.KeptCycleException;
import dev.fash.testing.CutChecks;
import dev.fash.testing.Sketch;
import dev.fash.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrozenBaselineTest {
  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("cycles.baseline");
  }

  private List<String> freeze(String text) throws IOException {
    return Baseline.freeze(Sketch.of(text).graph(), file, CycleOptions.defaults());
  }

  private CycleReport<String, DefaultWeightedEdge> check(String text) throws IOException {
    Sketch sketch = Sketch.of(text);
    return Baseline.check(
        sketch.graph(),
        file,
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withKeptEdges(sketch.kept()::contains)
            .withAlternatives(true));
  }

  /** Every simple cycle, as its vertices from the least one on. */
  private static <E> Set<List<Integer>> cycles(Graph<Integer, E> graph) {
    Set<List<Integer>> cycles = new HashSet<>();
    Deque<List<Integer>> paths =
        new ArrayDeque<>(graph.vertexSet().stream().map(List::of).toList());
    while (!paths.isEmpty()) {
      List<Integer> path = paths.pop();
      for (int next : Set.copyOf(Graphs.successorListOf(graph, path.get(path.size() - 1)))) {
        if (next == path.get(0)) {
          cycles.add(path);
        } else if (next > path.get(0) && !path.contains(next)) {
          paths.push(Stream.concat(path.stream(), Stream.of(next)).toList());
        }
      }
    }
    return cycles;
  }

  @Test
  void aCheckFailsExactlyOnANewCycleAndCutsTheLeastAmongTheNewEdges() throws IOException {
    Random random = new Random(1);
    int failures = 0;
    for (int round = 0; round < 300; round++) {
      int n = random.nextInt(2, 8);
      var old = TestGraphs.random(random, n, random.nextInt(2 * n));
      Files.deleteIfExists(file);
      Baseline.freeze(old, file, CycleOptions.defaults());
      for (int change = 0; change < 12; change++) {
        var changed = TestGraphs.random(random, n, random.nextInt(4));
        old.edgeSet().stream()
            .filter(edge -> random.nextInt(8) > 0)
            .forEach(edge -> changed.addEdge(old.getEdgeSource(edge), old.getEdgeTarget(edge)));
        changed.edgeSet().forEach(edge -> changed.setEdgeWeight(edge, random.nextInt(1, 5)));
        failures += assertJudged(changed, cycles(old)) ? 0 : 1;
      }
    }
    assertTrue(failures > 1000 && failures < 2600, failures + " of 3600 checks failed");
  }

  private boolean assertJudged(Graph<Integer, DefaultWeightedEdge> graph, Set<List<Integer>> old)
      throws IOException {
    var report = Baseline.check(graph, file, CycleOptions.defaults());
    assertEquals(old.containsAll(cycles(graph)), report.getTangles().isEmpty(), graph::toString);
    Set<DefaultWeightedEdge> unlisted =
        Sets.difference(graph.edgeSet(), Set.copyOf(report.getToleratedEdges())).immutableCopy();
    double least =
        Sets.powerSet(unlisted).stream()
            .filter(cut -> old.containsAll(cycles(FeedbackArcSets.without(graph, cut))))
            .mapToDouble(cut -> CutChecks.weightOf(graph, cut).doubleValue())
            .min()
            .orElseThrow();
    assertEquals(least, report.getCut().getWeight());
    assertTrue(report.getCut().isOptimal() && unlisted.containsAll(report.getCut()));
    assertTrue(old.containsAll(cycles(FeedbackArcSets.without(graph, report.getCut()))));
    assertEquals(graph.vertexSet(), Set.copyOf(report.getCut().getVertexOrder()));
    for (var cycle :
        report.getTangles().stream().flatMap(tangle -> tangle.getCycles().stream()).toList()) {
      List<Integer> vertices = new ArrayList<>(Lists.transform(cycle, graph::getEdgeSource));
      Collections.rotate(vertices, -vertices.indexOf(Collections.min(vertices)));
      assertTrue(cycles(graph).contains(vertices) && !old.contains(vertices));
    }
    return report.getTangles().isEmpty();
  }

  @Test
  void aNewCycleThroughOldEdgesIsShown() throws IOException {
    assertEquals(List.of("+ a -> b", "+ b -> a"), freeze("a>b b>a b>c:2"));
    assertEquals(
        """
        Cut 1 edge (weight 1) to break all new cycles: proven minimum.
        The baseline tolerates the cycles among 2 frozen edges.

        Tangle 1 of 1: 3 vertices, 4 edges, 1 to cut (weight 1)
          among a, b, c
          cut c -> a  (weight 1)
              breaks c -> a -> b -> c
              keeping it costs 1 more
                cut instead b -> c""",
        check("a>b b>a b>c:2 c>a").toString());
  }

  @Test
  void aNewEdgeInsideAnOldTangleCannotStay() throws IOException {
    freeze("a>b b>c c>a");
    assertTrue(
        check("a>b b>c c>a a>c").toString().endsWith("closes a cycle of frozen or kept edges"));
    var refusal = assertThrows(KeptCycleException.class, () -> check("a>b b>c c>a a>c!"));
    assertEquals(List.of("a", "c"), refusal.getCycleVertices());
    assertEquals(List.of(), check("a>b! b>c! c>a!").getTangles());
  }

  @Test
  void entriesOffAllCyclesCanGoAndAnUpdateKeepsTheVersion() throws IOException {
    freeze("a>b b>a c>c");
    assertEquals(List.of("a -> b", "b -> a"), check("a>b c>c").getUnneededEntries());
    assertEquals(
        List.of("- a -> b", "- b -> a", "+ x -> y", "+ y -> x"),
        Baseline.update(Sketch.of("a>b c>c x>y y>x").graph(), file, CycleOptions.defaults()));
    assertTrue(Files.readString(file).endsWith("\nfash-baseline 2\nc -> c\nx -> y\ny -> x\n"));
  }

  @Test
  void theOrderOfTheGraphChangesNoByte() throws IOException {
    freeze("a>b b>c c>a c>d b>a");
    String first = Files.readString(file);
    Files.delete(file);
    freeze("c>d b>a c>a b>c a>b a>b");
    assertEquals(first, Files.readString(file));
  }

  @Test
  void freezingUpgradesVersionOneWithItsComments() throws IOException {
    Baseline.update(Sketch.of("a>b b>a").graph(), file, CycleOptions.defaults());
    Files.writeString(
        file,
        "# ours\n"
            + Files.readString(file).replace("b -> a", "# why\nb -> a # ticket")
            + "# end\n");
    assertEquals(List.of("+ a -> b"), freeze("a>b b>a"));
    assertEquals(
        """
        # ours
        # Frozen edges: a cycle passes the check only if all of its edges are here.
        fash-baseline 2
        a -> b
        # why
        b -> a # ticket
        # end
        """,
        Files.readString(file));
  }

  @Test
  void noAlgorithmRunsUnlessTheCheckFailsAndNoneCutsAFrozenEdge() throws IOException {
    CycleOptions<String, DefaultWeightedEdge> defaults = CycleOptions.defaults();
    freeze("a>b b>a");
    var none =
        defaults.withAlgorithm(
            (graph, options) -> {
              throw new AssertionError("searched");
            });
    assertEquals(
        List.of(), Baseline.check(Sketch.of("a>b b>a b>c").graph(), file, none).getTangles());
    Sketch sketch = Sketch.of("a>c:2 c>b b>a");
    var fash = defaults.withAlgorithm((graph, options) -> new FashFeedbackArcSetAlgorithm<>(graph));
    assertEquals("c>b", sketch.names(Baseline.check(sketch.graph(), file, fash).getCut()));
  }
}
