package dev.fash.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Strings;
import com.google.common.collect.ObjectArrays;
import dev.fash.FeedbackArcSets;
import dev.fash.junit.GraphAssertions;
import dev.fash.report.CycleOptions;
import dev.fash.report.Groups;
import dev.fash.testing.Optimum;
import dev.fash.testing.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class GateTest {
  /** No folder is on a cycle, but a and b are. */
  private static final String NESTED = "a/x/1 b/y/2|b/z/3 a/w/4|b/z/3 a/w/5|a/6 a/x/1";

  @TempDir Path folder;

  private String freeze(String graph, String... flags) {
    String file = folder.resolve("cycles.baseline").toString();
    Outcome.of(
            graph,
            ObjectArrays.concat(
                flags, new String[] {"--baseline", file, "--freeze", "-"}, String.class))
        .clean();
    return file;
  }

  @Test
  void aTreeShowsTheCyclesOfSiblingsAtEveryDepth() {
    assertEquals(0, Outcome.of(NESTED, "--group-by=folder", "--check", "-").status());
    assertEquals("a\tb\n", Outcome.of(NESTED, "--group-by=folder-tree", "-fedges", "-").clean());
    String deeper = (NESTED + "|a/x/1 a/7|a/x/1 a/8").replace('/', '.');
    assertEquals(
        "a\tb\n\"a.(own)\"\ta.x\n",
        Outcome.of(deeper, "--group-by=package-tree", "--input-format=edges", "-fedges", "-")
            .clean());
    assertEquals(
        "b\ta\t2\n",
        Outcome.of(NESTED, "--group-by=folder-tree", "--keep=a->b", "-fedges", "-").clean());
    assertTrue(
        Outcome.of(NESTED, "--group-by=folder-tree", "--ignore=a->*", "-")
            .clean()
            .contains("2 references are ignored"));

    String file = freeze(NESTED, "--group-by=folder-tree");
    assertEquals(
        0,
        Outcome.of(NESTED + "|b/y/2 a/6", "--group-by=folder-tree", "--baseline", file, "-")
            .status());
    assertEquals(
        1,
        Outcome.of(NESTED + "|a/x/1 a/6", "--group-by=folder-tree", "--baseline", file, "-")
            .status());
  }

  @Test
  void aTreeWeighsAsMuchAsAllItsFoldersCutOneByOne() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Supplier<String> name =
          () ->
              random
                      .ints(random.nextInt(4), 0, 3)
                      .mapToObj(i -> i + "/")
                      .collect(Collectors.joining())
                  + "file";
      Graph<String, DefaultWeightedEdge> files =
          new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
      Map<String, Graph<String, DefaultWeightedEdge>> byParent = new HashMap<>();
      for (int i = 0; i < 40; i++) {
        String source = name.get();
        String target = name.get();
        Graphs.addEdgeWithVertices(files, source, target, 1);
        String parent = Strings.commonPrefix(source, target);
        if (!source.equals(target)) {
          Graphs.addEdgeWithVertices(
              byParent.computeIfAbsent(
                  parent, key -> new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class)),
              source.substring(0, parent.length() + 1),
              target.substring(0, parent.length() + 1),
              1);
        }
      }
      assertEquals(
          byParent.values().stream()
              .mapToDouble(children -> Optimum.bySubsets(children, Set.of()).doubleValue())
              .sum(),
          FeedbackArcSets.find(Groups.ofTree(files, Groups.byFolder(), '/', Object::toString))
              .getWeight());
    }
  }

  @Test
  void aLimitHoldsTheWholeGraphAloneOrBesideABaseline() {
    assertTrue(
        Outcome.of("a b 9|b a 3", "--max-weight=3", "-fjson", "-")
            .clean()
            .contains("\"passed\": true"));
    assertEquals(1, Outcome.of("a b 9|b a 3", "--max-weight=3", "--check", "-").status());
    assertEquals(1, Outcome.of("a b|b a|c c", "--max-weight=1", "--vertices", "-").status());
    assertEquals(1, Outcome.of("a b|b a", "--max-weight=5", "--keep=*->*", "-").status());
    Outcome.of("a b -9|b a 3", "--max-weight=3", "--check", "-").assertRefused("-9");

    String file = freeze("a b 9|b a 3");
    Outcome.of("a b 9|b a 3", "--baseline", file, "--max-weight=3", "-").clean();
    Outcome grown = Outcome.of("a b 9|b a 4", "--baseline", file, "--max-weight=3", "-fjson", "-");
    assertEquals(1, grown.status());
    assertTrue(
        grown.out().contains("\"passed\": false")
            && grown
                .err()
                .contains("No cut of weight 3 or less exists. The best found has weight 4."),
        grown.toString());
    for (String format : List.of("-fhtml", "-fmarkdown")) {
      assertTrue(
          Outcome.of("a b 9|b a 4", "--baseline", file, "--max-weight=3", format, "-")
              .out()
              .contains("No cut of weight 3"));
    }
  }

  @Test
  void aMendedCycleHasToLeaveTheBaseline() {
    String file = freeze("a b|b a|b c|c b");
    Outcome.of("a b|b a|b c|c b", "--baseline", file, "--no-unneeded", "-").clean();
    assertEquals(0, Outcome.of("a b|b a|b c", "--baseline", file, "-").status());
    Outcome mended = Outcome.of("a b|b a|b c", "--baseline", file, "--no-unneeded", "-fjson", "-");
    assertEquals(1, mended.status());
    assertTrue(
        mended.out().contains("\"passed\": false") && mended.err().contains("2 unneeded entries"),
        mended.toString());

    CycleOptions<String, DefaultWeightedEdge> options = CycleOptions.defaults();
    GraphAssertions.assertNoUnneededEntries(
        Sketch.of("a>b b>a b>c c>b").graph(), Path.of(file), options);
    for (String sketch : List.of("a>b b>a b>c", "a>b b>a b>c c>b c>a", "x>y")) {
      assertThrows(
          AssertionFailedError.class,
          () ->
              GraphAssertions.assertNoUnneededEntries(
                  Sketch.of(sketch).graph(), Path.of(file), options));
    }
  }

  @Test
  void theBaselineOfAnotherGraphIsADoubt() {
    String file = freeze("a b|b a");
    Outcome other = Outcome.of("x y|y z", "--baseline", file, "-");
    assertEquals(0, other.status());
    assertTrue(
        other.err().contains("warning")
            && !other.err().contains("drop")
            && !other.out().contains("can go"),
        other.toString());
    Outcome.of("x y|y z", "--baseline", file, "--strict", "-")
        .assertRefused("none of the baseline's vertices");
    assertEquals(0, Outcome.of("a y|y z", "--baseline", file, "--strict", "-").status());
  }

  @Test
  void aNewCycleOfKeptEdgesFailsAFrozenCheck() {
    Outcome outcome =
        Outcome.of("a b|b a|b c|c b", "--baseline", freeze("a b|b a"), "--keep=*->*", "-");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("b -> c -> b; the cycle is new"), outcome.err());
  }

  @Test
  void aMarkdownFileTakesTheReportOrTheChangesOfABaseline() throws IOException {
    Path file = folder.resolve("out.md");
    Outcome.of("a b|b a", "-o", file.toString(), "-").clean();
    assertTrue(Files.readString(file).startsWith("## Cycles in `standard input`"));
    freeze("a b|b a", "-o", file.toString());
    assertTrue(Files.readString(file).startsWith("Created"));
  }
}
