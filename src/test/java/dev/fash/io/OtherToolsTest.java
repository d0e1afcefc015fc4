package dev.fash.io;

import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static dev.fash.io.Samples.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written must suit Graphviz, spreadsheets and JGraphT, and still come back exactly. */
class OtherToolsTest {
  private static final WriteOptions DOT = WriteOptions.defaults();
  private static final WriteOptions GRAPHML = DOT.withFormat(GraphFormat.GRAPHML);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2e9\nb a 300",
        "a b 6e7\nb a 6e7",
        "a b inf",
        "digraph {a->b [weight=\"1e12\"]}"
      })
  void graphvizGetsNoLayoutWeightThatOverflows(String text) throws IOException {
    GraphFile file = readText(text);
    String dot = textOf(file, DOT);
    assertFalse(dot.contains("[weight"), dot);
    assertEquals(edgesOf(file), edgesOf(readText(dot)));
    assertEquals(dot, textOf(readText(dot), DOT));
  }

  @Test
  void aHeavyAttributeIsHiddenEvenIfItIsNotTheCost() throws IOException {
    ReadOptions unweighted = ReadOptions.defaults().withUnweighted(true);
    GraphFile file =
        GraphFiles.read(new StringReader("digraph {a->b [weight=3000000000]}"), unweighted);
    assertTrue(textOf(file, DOT).contains("[fash_weight=3000000000]"));
  }

  @Test
  void aNameThatGraphvizWouldMisdrawIsItsOwnLabel() throws IOException {
    GraphFile file = readText("src\\net\\a.c\t%C3%85land\n%C3%85land\t\"R&amp;D\"\n");
    String dot = textOf(file, DOT);
    for (String label : List.of("src\\\\net\\\\a.c", "%C3%85land", "R&amp;amp;D")) {
      assertTrue(dot.contains("[label=\"" + label + "\"]"), dot);
    }
    GraphFile back = readText(dot);
    assertEquals(edgesOf(file), edgesOf(back));
    back.getGraph()
        .vertexSet()
        .forEach(name -> assertEquals(Optional.of(name), back.getLabel(name)));
    assertFalse(textOf(readText("digraph {\"two\\nlines\" -> b}"), DOT).contains("label"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "@SUM(A1)",
        "+x",
        "-2+3",
        " =1",
        "\t=1",
        "a;=1",
        "a,\"@b",
        "\uFF1D1",
        "-5;=1"
      })
  void noCellIsAFormula(String name, @TempDir Path folder) throws IOException {
    Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(graph, name, name);
    for (Path file : List.of(folder.resolve("g.csv"), folder.resolve("g.tsv"))) {
      GraphFiles.write(graph, file, WriteOptions.defaults());
      for (String cell : Files.readString(file).split("[,;\t\n]")) {
        assertFalse(cell.matches("[ \"]*[-=+@\uFF1D].*"), cell);
      }
      assertEquals(graph.vertexSet(), GraphFiles.read(file).getGraph().vertexSet());
    }
  }

  @Test
  void ordinaryNamesNeedNoEscapes(@TempDir Path folder) throws IOException {
    GraphFiles.write(readText("-5 a-b@c"), folder.resolve("g.csv"), WriteOptions.defaults());
    assertEquals("-5,a-b@c\n", Files.readString(folder.resolve("g.csv")));
  }

  @Test
  void repeatedEdgeIdsBecomeDataAndWeightsPlainNumbers() throws IOException {
    GraphFile file =
        readText(
            "<graphml><key id='w' attr.name='weight'/><graph><node id='a'/><node id='b'/>"
                + "<edge id='0' source='a' target='b'><data key='w'>\u22121e-7</data></edge>"
                + "<edge id='0' source='b' target='a'><data key='w'>2e18</data></edge></graph></graphml>");
    String xml = textOf(file, GRAPHML);
    assertTrue(xml.contains(">-0.0000001<") && xml.contains(">2000000000000000000<"), xml);
    var graph = importStrictly(xml);
    assertEquals(-1e-7, graph.getEdgeWeight(graph.getEdge("a", "b")));
    GraphFile back = readText(xml);
    assertEquals("0", back.getEdgeAttributes(Samples.edge(back, 1)).get("id").getValue());
  }

  @Test
  void validIdsPassTheSchemaAndKeepTheNames() throws IOException {
    GraphFile file =
        readText(
            "digraph \"my app\" { \"src/util\" -> n0 [\"edge kind\"=x, edge_kind=y]; n0 -> \"A$B\" -> \"\u001b\" -> \"\" }");
    assertThrows(ImportException.class, () -> importStrictly(textOf(file, GRAPHML)));
    assertEquals(edgesOf(file), edgesOf(readText(textOf(file, GRAPHML))));
    String xml = textOf(file, GRAPHML.withValidIds(true));
    assertEquals(4, importStrictly(xml).edgeSet().size());
    GraphFile back = readText(xml);
    assertEquals(List.of("n0_0", "n0", "n2", "n3", "n4"), List.copyOf(back.getGraph().vertexSet()));
    assertEquals("src/util", back.getVertexAttributes("n0_0").get("original_id").getValue());
    assertEquals("A$B", back.getDisplayName("n2"));
    assertEquals(2, back.getEdgeAttributes(Samples.edge(back, 0)).size());
  }

  @Test
  void anElementMayHaveMoreAttributesThanNewJdksAllow() throws IOException {
    String many =
        IntStream.range(0, 300).mapToObj(i -> " a" + i + "='1'").collect(Collectors.joining());
    assertEquals(
        "a>a",
        edgesOf(
            readText(
                "<graphml><graph><node id='a'"
                    + many
                    + "/><edge source='a' target='a'/></graph></graphml>")));
  }

  private static Graph<String, DefaultWeightedEdge> importStrictly(String xml) {
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    GraphMLImporter<String, DefaultWeightedEdge> importer = new GraphMLImporter<>();
    importer.setVertexFactory(id -> id);
    importer.importGraph(graph, new StringReader(xml));
    return graph;
  }
}
