package dev.fash.io;

import static dev.fash.io.Samples.assertNotice;
import static dev.fash.io.Samples.assertRefused;
import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fash.internal.io.source.Limits;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DotReadingTest {
  static Stream<Arguments> bodies() {
    return Stream.of(
        arguments("b->a; a->{b c}", "b>a a>b a>c"),
        arguments("c; a->{b c b}", "a>c a>b"),
        arguments("subgraph s {a} -> subgraph s {b}", "a>a a>b b>a b>b"),
        arguments("{subgraph s {a}} x -> subgraph s {}", ""),
        arguments("x -> {a {b -> c}}", "b>c x>a x>b x>c"),
        arguments("a -> {} -> b", ""),
        arguments("subgraph s {} edge [weight=2] subgraph s {a->b}", "a>b:2.0"),
        arguments("{edge [weight=2]} a->b", "a>b"),
        arguments("edge [key=k] a->b a->b", "a>b a>b"),
        arguments("a->b [key=k weight=2] a->b [key=k weight=3] a->b", "a>b:3.0 a>b"),
        arguments("a->b [Weight=\" 1e-05\"] b->a [weight=1e+20]", "a>b:1.0E-5 b>a:1.0E20"),
        arguments("a->b [weight=-1] b->a [weight=nan]", "a>b:-1.0 b>a:NaN"),
        arguments("a->b [dir=back]", "a>b"),
        arguments("\"a\\\\\" -> \"\\\"\" + \"x\\\ny\"", "a\\\\>\"xy"));
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void readsTheEdgesThatGraphvizReads(String body, String edges) throws IOException {
    assertEquals(edges, edgesOf(readText("digraph {" + body + "}")));
  }

  @Test
  void strictMergesWithinItsOwnGraph() throws IOException {
    GraphFile file =
        readText("strict digraph {a->b [weight=2] edge [weight=5] a->b} digraph {a->b}");
    assertEquals("a>b:2.0 a>b", edgesOf(file));
    assertNotice(file, "merged");
    assertNotice(file, "2 graphs");
    assertEquals(
        "a>b",
        edgesOf(
            readText("strict graph {a--b--a}", ReadOptions.defaults().withAssumeDirected(true))));
  }

  @Test
  void defaultsApplyFromWhereTheyStand() throws IOException {
    GraphFile file =
        readText(
            "digraph {a; node [shape=box] a:p:n -> b [color=red]; b [label=<<b>B</b> &amp; co>] size=3}");
    assertEquals("{}", file.getVertexAttributes("a").toString());
    assertEquals("box", file.getVertexAttributes("b").get("shape").getValue());
    assertEquals(Optional.of("B & co"), file.getLabel("b"));
    assertEquals(
        "{color=red, tailport=p:n}", file.getEdgeAttributes(Samples.edge(file, 0)).toString());
    assertEquals("{size=3}", file.getGraphAttributes().toString());
    assertFalse(file.hasWeights());
  }

  @Test
  void displayNamesAreLabelsOfOpaqueIdsAndUnique() throws IOException {
    GraphFile file =
        readText(
            """
        digraph { node [label="\\N"]; n0; n1 [label=util]; n2 [label=util]; "0x55e8" [label="a\\nb"]
          core [label=Core]; n3 [label=core]; 7 [name=seven] }""");
    assertEquals(
        List.of("n0", "util (n1)", "util (n2)", "a b", "core", "core (n3)", "seven"),
        file.getGraph().vertexSet().stream().map(file::getDisplayName).toList());
  }

  @Test
  void suffixesAreDroppedFromJdepsOutputOnly() throws IOException {
    GraphFile file = readText("digraph classes {p -> \"q (classes)\"; q -> \"p (classes)\"}");
    assertEquals("p>q q>p", edgesOf(file));
    assertNotice(file, "jdeps");
    assertEquals("a>b (old)", edgesOf(readText("digraph g {a -> \"b (old)\"}")));
    assertEquals(
        "a>b (x.jar) b (x.jar)>a", edgesOf(readText("digraph g {a -> \"b (x.jar)\" -> a}")));
  }

  @Test
  void weightsFollowTheOptions() throws IOException {
    String text = "digraph {a->b [weight=heavy, Cost=4]}";
    assertEquals(
        "a>b:4.0", edgesOf(readText(text, ReadOptions.defaults().withWeightAttribute("cost"))));
    assertEquals("a>b", edgesOf(readText(text, ReadOptions.defaults().withUnweighted(true))));
    assertRefused(text, 1, "'heavy' is not a number");
    assertThrows(
        GraphFileException.class,
        () -> readText(text, ReadOptions.defaults().withWeightAttribute("price")));
  }

  @Test
  void errorsNameTheLineAndTheCause() {
    assertRefused("digraph {\n a -> ;\n}", 2, "expected a name after '->', found ';'");
    assertRefused("digraph {a->b}\n}\nb->a", 2, "found '}'");
    assertRefused("digraph {\r\n\r\n a -> \"b\r\n}", 3, "never closed");
    assertRefused("digraph {\n{ a -> b\n", 2, "never closed");
    assertRefused("digraph {a->b}\n/* b->a", 2, "never closed");
    assertRefused("digraph {\na -- b}", 2, "undirected");
    assertRefused("digraph {\nmy-lib -> b}", 2, "double quotes");
    assertRefused("digraph {a->b [weight=\"2d\"]}", 1, "not a number");
  }

  @Test
  void limitsAreRefusedAndNotReachedEarly() throws IOException {
    assertEquals(
        "a>b", edgesOf(readText("digraph {" + "{".repeat(1000) + "a->b" + "}".repeat(1001))));
    assertRefused("digraph " + "{".repeat(100_000), 1, "1,000 levels");
    String side =
        IntStream.range(0, 3000).mapToObj(i -> "v" + i).collect(Collectors.joining(" ", "{", "}"));
    assertRefused("digraph {" + (side + "->" + side + "\n").repeat(9) + "}", 6, "50,000,000 edges");
    assertRefused(
        "digraph {\"" + "a".repeat(Limits.TOKEN_LENGTH + 1) + "\"}", 1, "10,000,000 characters");
    assertRefused(
        IntStream.rangeClosed(0, 2000)
            .mapToObj(i -> "k" + i + "=1")
            .collect(Collectors.joining(" ", "digraph {a [", "]}")),
        1,
        "2,000 attributes");
  }
}
