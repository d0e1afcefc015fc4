package dev.fash.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as networkx, igraph, psql and SQLite wrote them, and each format in each disguise. */
class ToolOutputTest {
  private static final ReadOptions STRICT = ReadOptions.defaults().withStrict(true);

  private static GraphFile read(String name) throws Exception {
    return GraphFiles.read(Samples.folder().resolveSibling("written").resolve(name), STRICT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"networkx.gml", "networkx.json"})
  void readsWhatNetworkxWrites(String name) throws Exception {
    GraphFile file = read(name);
    assertEquals(
        "Order Desk>Zürich \"x\" & y:1.0E-5 Zürich \"x\" & y>c\\:2.5E20 c\\>Order Desk:3.0 c\\>Order Desk:4.0",
        Samples.edgesOf(file));
    assertTrue(file.getGraph().containsVertex("lone"));
    assertEquals("a,b", file.getEdgeAttributes(Samples.edge(file, 1)).get("tags").getValue());
  }

  @Test
  void readsWhatIgraphWrites() throws Exception {
    assertEquals("a b>ü\"q:1.0E-5 ü\"q>c:2.0 c>a b:3.0E20", Samples.edgesOf(read("igraph.gml")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "psql",
        "psql-border0",
        "psql-border2",
        "psql-unicode",
        "sqlite-box",
        "sqlite-column",
        "sqlite-markdown",
        "sqlite-table"
      })
  void readsWhatDatabasesPrint(String name) throws Exception {
    GraphFile file = read(name + ".txt");
    assertEquals("Order Desk>a|b a|b>模块 模块>#12 #12>Order Desk", Samples.edgesOf(file));
    assertEquals(5, file.getGraph().vertexSet().size());
    Samples.assertNotice(file, "an empty target is a vertex without an edge: 'lone'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          ¦ | x | y |~|---|---|~| é | b |~| b | é |
          ¦ é -> b~b->é
          ¦ {"é": ["b"],~"b": ["é"]}
          ¦ graph [~directed 1 node [ id 0 label "é" ] node [ id 1 label "b" ]~edge [ source 0 target 1 ] edge [ source 1 target 0 ] ]
          ADJACENCY¦ é: b~b: é
          PAIRS¦ é b b~é
          MATRIX¦ ,é,b~é,0,1~b,1,0
          """)
  void encodingsLineEndsAndBlankRowsMakeNoDifference(InputFormat format, String lines)
      throws IOException {
    ReadOptions options = format == null ? STRICT : STRICT.withInputFormat(format);
    for (String end : List.of("\n", "\r\n", "\r", "\n\n", " \n \t\n")) {
      String text = end + lines.replace("~", end) + end;
      assertEquals(
          "é>b b>é", Samples.edgesOf(GraphFiles.read(new StringReader("\uFEFF" + text), options)));
      for (String charset :
          List.of("UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252")) {
        var bytes = new ByteArrayInputStream(text.getBytes(charset));
        assertEquals("é>b b>é", Samples.edgesOf(GraphFiles.read(bytes, options)), charset);
      }
    }
  }
}
