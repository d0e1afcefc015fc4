package dev.fash.io;

import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static dev.fash.io.Samples.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.io.source.FileName;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritingTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "1",
          " ",
          "\t",
          "\n",
          "\r",
          "\\",
          "\"",
          "'",
          ",",
          ";",
          "|",
          "#",
          " # ",
          "%",
          "//",
          "/*",
          "<",
          ">",
          "&",
          "{",
          "}",
          "[",
          ":",
          "->",
          "--",
          "]]>",
          "\\u0041",
          "\\N",
          "\0",
          "\u001b[2J",
          "\u0085",
          "\u00a0",
          "\u202e",
          "\ufeff",
          "\uffff",
          "\ud800",
          "\ud83d\ude00",
          "\u00e9",
          "node",
          "digraph",
          "graph",
          "source",
          "target",
          "weight",
          "sep=;",
          "=",
          "@",
          "-",
          "&amp;",
          "<graphml>");

  private static String name(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static WriteOptions as(GraphFormat format) {
    return WriteOptions.defaults().withFormat(format);
  }

  @ParameterizedTest
  @EnumSource(GraphFormat.class)
  void anyNamesAndWeightsComeBackAndNoControlCharacterIsWritten(GraphFormat format)
      throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < (format == GraphFormat.GRAPHML ? 400 : 3000); round++) {
      Graph<String, DefaultWeightedEdge> graph =
          new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
      for (int edges = 1 + random.nextInt(3); edges > 0; edges--) {
        double weight =
            round % 2 == 0 ? 1 : Math.scalb(random.nextDouble(), random.nextInt(200) - 100);
        Graphs.addEdgeWithVertices(graph, name(random), name(random), weight);
      }
      StringWriter out = new StringWriter();
      GraphWriters.of(OutputGraphs.of(graph, as(format).choices), as(format).choices)
          .writeTo(out, FileName.of(List.of("", "x.csv", "x.tsv").get(round % 3)));
      String text = out.toString();
      assertFalse(
          text.chars()
              .anyMatch(c -> (Character.isISOControl(c) && c != '\n' && c != '\t') || c == 0x202e),
          text);
      Graph<String, DefaultWeightedEdge> back = readText(text).getGraph();
      assertEquals(List.copyOf(graph.vertexSet()), List.copyOf(back.vertexSet()), text);
      assertEquals(triples(graph), triples(back), text);
    }
  }

  private static List<?> triples(Graph<String, DefaultWeightedEdge> graph) {
    return graph.edgeSet().stream()
        .map(e -> List.of(graph.getEdgeSource(e), graph.getEdgeTarget(e), graph.getEdgeWeight(e)))
        .toList();
  }

  @Test
  void aLongNameIsSplitForGraphvizAndComesBack() throws IOException {
    String name = "\\\\\ud83d\ude00\"x".repeat(5000);
    GraphFile file = readText("a,\"" + name.replace("\"", "\"\"") + "\"");
    String dot = textOf(file, WriteOptions.defaults());
    assertTrue(dot.contains("\" + \""));
    assertEquals("a>" + name, edgesOf(readText(dot)));
  }

  @Test
  void markingKeepsAttributesAndClusters() throws IOException {
    GraphFile file =
        readText(
            "digraph g {subgraph cluster_x {a [label=<<b>A</b>>] {rank=same b}} label=Title a->b [weight=2] b->a [color=blue]}");
    String marked =
        textOf(
            file, WriteOptions.defaults().withCut(Set.of(Samples.edge(file, 1)), CutAction.MARK));
    assertEquals(
        """
        digraph g {
          label=Title;
          a [label=<<b>A</b>>];
          b;
          subgraph cluster_x {
            label="";
            a;
            {
              rank=same;
              b;
            }
          }
          a -> b [weight=2];
          b -> a [color=red, weight=1, feedback=true, style=dashed, constraint=false];
        }
        """,
        marked);
    assertFalse(
        textOf(readText(marked), WriteOptions.defaults().withCut(Set.of(), CutAction.MARK))
            .matches("(?s).*(feedback|red|dashed).*"));
  }

  @ParameterizedTest
  @EnumSource(GraphFormat.class)
  void removingOrReversingLeavesNoCycleAndLosesNoOtherEdge(GraphFormat format) throws IOException {
    GraphFile file = readText("digraph {a->b [key=0 weight=9] b->a [key=0 weight=2] a->a}");
    Set<DefaultWeightedEdge> cut = Set.of(Samples.edge(file, 1), Samples.edge(file, 2));
    assertEquals(
        "a>b:9.0", edgesOf(readText(textOf(file, as(format).withCut(cut, CutAction.REMOVE)))));
    assertEquals(
        "a>b:9.0 a>b:2.0",
        edgesOf(readText(textOf(file, as(format).withCut(cut, CutAction.REVERSE)))));
    assertEquals("a>b:9.0 b>a:2.0 a>a", edgesOf(file));
  }

  @Test
  void portsStayAtTheirEndsWhenReversed() throws IOException {
    GraphFile file = readText("digraph {a:p -> b}");
    assertTrue(
        textOf(file, WriteOptions.defaults().withCut(file.getGraph().edgeSet(), CutAction.REVERSE))
            .contains("b -> a [headport=p, reversed=true];"));
  }

  @Test
  void attributesAndLabelsCrossFormats() throws IOException {
    GraphFile dot = readText("digraph {label=G; n1 [label=\"C:\\\\new\"] n1 -> b [label=e]}");
    GraphFile xml =
        readText(
            textOf(dot, as(GraphFormat.GRAPHML).withCut(dot.getGraph().edgeSet(), CutAction.MARK)));
    assertEquals("{label=G}", xml.getGraphAttributes().toString());
    assertEquals("C:\\new", xml.getDisplayName("n1"));
    assertEquals(
        AttributeType.BOOLEAN,
        xml.getEdgeAttributes(Samples.edge(xml, 0)).get("feedback").getType());
    assertEquals("e", xml.getEdgeAttributes(Samples.edge(xml, 0)).get("label").getValue());
    assertEquals("C:\\new", readText(textOf(xml, as(GraphFormat.DOT))).getDisplayName("n1"));
  }

  @Test
  void writtenGraphMlPassesTheSchema() throws IOException {
    GraphFile file = readText("digraph {label=G a [label=A] a->b [weight=2.5 label=e] b->a}");
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    GraphMLImporter<String, DefaultWeightedEdge> validating = new GraphMLImporter<>();
    validating.setVertexFactory(id -> id);
    validating.importGraph(graph, new StringReader(textOf(file, as(GraphFormat.GRAPHML))));
    assertEquals(triples(file.getGraph()), triples(graph));
  }

  @Test
  void someEdgesAreListedOneALine() throws IOException {
    GraphFile file = readText("a,b,2\nb,my app,1\n");
    StringWriter out = new StringWriter();
    GraphFiles.writeEdges(file.getGraph(), List.of(Samples.edge(file, 1)), out);
    assertEquals("b\t\"my app\"\t1\n", out.toString());
  }

  @Test
  void theExtensionTellsTheFormatAndAFailureKeepsTheOldFile(@TempDir Path folder)
      throws IOException {
    GraphFile file = readText("a b");
    for (String name : List.of("g.graphml", "g.dot.gz", "g.csv", "g.edges")) {
      GraphFiles.write(file, folder.resolve(name), WriteOptions.defaults());
      assertEquals("a>b", edgesOf(GraphFiles.read(folder.resolve(name))));
    }
    assertEquals("a,b\n", Files.readString(folder.resolve("g.csv")));
    assertEquals(0x1f, Files.readAllBytes(folder.resolve("g.dot.gz"))[0]);
    WriteOptions foreign =
        WriteOptions.defaults().withCut(Set.of(new DefaultWeightedEdge()), CutAction.REMOVE);
    assertThrows(
        IllegalArgumentException.class,
        () -> GraphFiles.write(file, folder.resolve("g.edges"), foreign));
    assertEquals("a\tb\n", Files.readString(folder.resolve("g.edges")));
  }

  @ParameterizedTest
  @EnumSource(GraphFormat.class)
  void aFailedWriteIsAnError(GraphFormat format) throws IOException {
    GraphFile file = readText("a b");
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThrows(IOException.class, () -> GraphFiles.write(file, closed, as(format)));
    assertThrows(
        IOException.class, () -> GraphFiles.write(file, new PrintWriter(closed), as(format)));
  }

  @Test
  void verticesWithOneNameAreRefused() {
    Graph<Object, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(graph, 1, "1");
    assertThrows(
        IllegalArgumentException.class,
        () -> GraphFiles.write(graph, new StringWriter(), WriteOptions.defaults()));
  }
}
