package dev.fash.io;

import static dev.fash.io.Samples.readText;
import static dev.fash.io.Samples.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.FashFeedbackArcSetAlgorithm;
import dev.fash.internal.run.SplitMix64;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

/**
 * Plain rows and statements are read in bulk. A blank or a comment that means nothing sends each
 * the general way instead.
 */
class QuickPathsTest {
  private static final List<String> ODD_NAMES =
      List.of(
          "NULL",
          "source",
          "1.5",
          "2x",
          "a.b/c",
          "a-b",
          "caf\u00E9",
          "a_very_long_name_indeed",
          "\"q r\"",
          "\"node\"",
          "Z",
          "z",
          "007");

  private static String outcome(String text, ReadOptions options) {
    try {
      GraphFile file = readText(text, options);
      return (textOf(file, WriteOptions.defaults()) + file.getNotices() + file.hasWeights())
          .replace(" '", "'");
    } catch (GraphFileException | IOException e) {
      return e.getMessage().replace(" '", "'");
    }
  }

  private static String name(Random random, int oneIn) {
    return random.nextInt(oneIn) == 0
        ? pick(random, ODD_NAMES)
        : pick(random, List.of("", "n", "vertex_number_")) + random.nextInt(12);
  }

  private static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  @Test
  void rowsAreReadAlike() {
    int read = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(SplitMix64.mix(seed));
      String separator = pick(random, List.of(" ", "\t", ",", ";"));
      List<String> weights =
          pick(
              random,
              List.of(List.of(""), List.of("", ",7", ",0.5", ",1234567890123456789", ",03")));
      StringBuilder text =
          new StringBuilder(
              pick(
                  random,
                  List.of(
                      "",
                      "",
                      "source,target,weight\n",
                      "source,target\n",
                      "target,source,kind\n")));
      for (int row = seed % 50 == 0 ? 6000 : 60; row > 0; row--) {
        text.append(
                random.nextInt(40) == 0
                    ? pick(random, List.of("", "# note", "source,target"))
                    : name(random, 10) + "," + name(random, 10) + pick(random, weights))
            .append('\n');
      }
      String plain = text.toString().replace(",", separator);
      ReadOptions options = ReadOptions.defaults().withUnweighted(seed % 7 == 0);
      String quick = outcome(plain, options);
      assertEquals(outcome(plain.replaceAll("(?<=.)\n", " \n"), options), quick, "seed " + seed);
      read += quick.startsWith("digraph") ? 1 : 0;
    }
    assertTrue(read > 250, read + " were read");
  }

  /** A comment at the end makes the reader look for headers, arrows, rules and other formats. */
  @Test
  void numbersNeedNoSearchForOtherLayouts() {
    int read = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(SplitMix64.mix(seed));
      String usual = pick(random, List.of(" ", "\t", ",", ";", ", "));
      StringBuilder text = new StringBuilder();
      for (int row = 1 + random.nextInt(14); row > 0; row--) {
        text.append(random.nextInt(4)).append(usual).append(random.nextInt(4));
        text.append(
                random.nextInt(8) == 0
                    ? pick(random, List.of(usual + "2.5", ",", " 1 0", "\n7", "\n.", ";3", "\n"))
                    : "")
            .append('\n');
      }
      String quick = outcome(text.toString(), ReadOptions.defaults());
      assertEquals(outcome(text + "// end\n", ReadOptions.defaults()), quick, text.toString());
      read += quick.startsWith("digraph") ? 1 : 0;
    }
    assertTrue(read > 1000, read + " were read");
  }

  @Test
  void aCutIsListedAsAnyOtherEdges() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(SplitMix64.mix(seed));
      List<String> names =
          List.of("1", "a", "source", "target", "graph", "x".repeat(9000), "q r", "=\u0007")
              .subList(0, 2 + seed % 7);
      StringBuilder text = new StringBuilder("digraph {");
      for (int edge = 0; edge < 12; edge++) {
        text.append("\"%s\" -> \"%s\"".formatted(pick(random, names), pick(random, names)))
            .append(seed % 3 == 0 && random.nextBoolean() ? "[weight=2.5]" : "");
      }
      Graph<String, DefaultWeightedEdge> graph =
          readText(text + "}", ReadOptions.defaults()).getGraph();
      if (seed % 5 == 0) {
        graph.setEdgeWeight(graph.edgeSet().iterator().next(), 3);
      }
      Set<DefaultWeightedEdge> cut = new FashFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
      StringWriter quick = new StringWriter();
      StringWriter general = new StringWriter();
      GraphFiles.writeEdges(graph, cut, quick);
      GraphFiles.writeEdges(graph, List.copyOf(cut), general);
      assertEquals(general.toString(), quick.toString(), "seed " + seed);
    }
  }

  @Test
  void statementsAreReadAlike() {
    List<String> lists =
        List.of(
            "",
            "",
            "",
            " [weight=2]",
            "[ weight = 1.5, label=\"a]b\" ]",
            " [key=k color=red]",
            " []",
            " [weight=3] [dir=back]",
            " [weight=1e2]",
            " [label=<b>]",
            ":p",
            ", x",
            " -> y",
            " [a=b; c=d]");
    int read = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(SplitMix64.mix(seed));
      StringBuilder text =
          new StringBuilder(
              pick(random, List.of("digraph {", "strict digraph {", "digraph { a } digraph {"))
                  + "\nsubgraph cluster_a {");
      int count = seed % 60 == 0 ? 3000 : 30;
      for (int i = 0; i < count; i++) {
        text.append(i == count / 2 ? "}" : "")
            .append(
                random.nextInt(20) == 0
                    ? pick(
                        random, List.of("edge [color=blue] ", "node [shape=box] ", "{p q} -> r "))
                    : "");
        text.append(name(random, 3 * count))
            .append(pick(random, List.of(" ~-> ", "~->")))
            .append(name(random, 3 * count))
            .append(pick(random, lists))
            .append(pick(random, List.of(";\n", "\n  ", " ", ";", "\n\n")));
      }
      String marked = text.append("}").toString();
      String quick = outcome(marked.replace("~", ""), ReadOptions.defaults());
      assertEquals(
          outcome(marked.replace("~", "/**/"), ReadOptions.defaults()), quick, "seed " + seed);
      read += quick.startsWith("digraph") ? 1 : 0;
    }
    assertTrue(read > 400, read + " were read");
  }
}
