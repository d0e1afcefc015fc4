package dev.fash.io;

import static dev.fash.io.Samples.assertNotice;
import static dev.fash.io.Samples.assertRefused;
import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphMlReadingTest {
  private static String graphMl(String keys, String body) {
    return "<?xml version='1.0'?>\n<graphml>" + keys + "<graph>\n" + body + "</graph></graphml>";
  }

  @Test
  void nestedNodesKeepTheirWrittenOrder() throws IOException {
    GraphFile file =
        readText(
            graphMl(
                "",
                "<edge source='b' target='x'/><node id='g'><graph><node id='a'/></graph></node><node id='b'/>"));
    assertEquals(List.of("g", "a", "b", "x"), List.copyOf(file.getGraph().vertexSet()));
    assertNotice(file, "undeclared node was added: 'x'");
  }

  @Test
  void aDefaultNeverOverwritesAValueOfTheSameName() throws IOException {
    String keys =
        "<key id='i' attr.name='weight' attr.type='long'/><key id='d' for='edge' attr.name='weight'><default>9</default></key>";
    assertEquals(
        "a>b:2.0 b>a:9.0",
        edgesOf(
            readText(
                graphMl(
                    keys,
                    "<edge source='a' target='b'><data key='i'>2</data></edge><edge source='b' target='a'/>"))));
  }

  @Test
  void weightsAreFoundWithoutAProperKey() throws IOException {
    assertEquals(
        "a>b:2.0 b>a:3.0",
        edgesOf(
            readText(
                graphMl(
                    "",
                    "<edge source='a' target='b'><data key='weight'>2</data></edge><edge source='b' target='a' weight='3'/>"))));
  }

  @Test
  void theFirstYedLabelWithTextIsTheLabel() throws IOException {
    GraphFile file =
        readText(
            graphMl(
                "<key id='g' for='node' yfiles.type='nodegraphics'/>",
                """
        <node id='n0'><data key='g'><y:ShapeNode xmlns:y='y'><y:NodeLabel> <y:LabelModel/> </y:NodeLabel>
        <y:NodeLabel>a &lt; b<y:LabelModel> </y:LabelModel></y:NodeLabel><y:NodeLabel>c</y:NodeLabel>
        </y:ShapeNode></data></node>"""));
    assertEquals("a < b", file.getDisplayName("n0"));
  }

  @Test
  void graphsAreUnitedById() throws IOException {
    String nodes = "<node id='a'/><node id='b'/>";
    GraphFile file =
        readText(
            graphMl(
                "",
                nodes
                    + "<edge source='a' target='b'/></graph><graph>"
                    + nodes
                    + "<edge source='b' target='a'/>"));
    assertEquals("a>b b>a", edgesOf(file));
    assertEquals(2, file.getGraph().vertexSet().size());
  }

  @Test
  void valuesSurviveWhateverTheyHold() throws IOException {
    GraphFile file =
        readText(
            graphMl(
                "<key id='k' attr.name='a&lt;&apos;'/>",
                "<node id='a'><data key='k'>]]&gt;\\u0041<![CDATA[<&]]>"
                    + "&amp;".repeat(150_000)
                    + "</data></node>"));
    assertEquals(
        "]]>\\u0041<&" + "&".repeat(150_000), file.getVertexAttributes("a").get("a<'").getValue());
  }

  @Test
  void noDtdIsLoaded(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("g.dtd"), "<!ENTITY x 'secret'>");
    String doctype = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>\n";
    assertRefused(doctype + "<graphml><graph><node id='&x;'/></graph></graphml>", 2, "\"x\"");
    assertRefused("<!DOCTYPE graphml [\n<!ENTITY x 'y'>]><graphml/>", 2, "entity");
  }

  @Test
  void errorsNameTheLineAndTheCause() {
    assertRefused(graphMl("", "<node id='a'/>\n<node id='a'/>"), 4, "declared twice");
    assertRefused(graphMl("", "<edge source='a'/>"), 3, "'target'");
    assertRefused(graphMl("", "<Edge source='a' target='b'/>"), 3, "<Edge>");
    assertRefused(graphMl("", "<edge source='a' target='b' directed='maybe'/>"), 3, "'maybe'");
    assertRefused(graphMl("", "\n<edge source='a' target='b' weight='x'/>"), 4, "not a number");
    assertRefused(graphMl("", "<node id='a'><locator/></node>"), 3, "locator");
    assertRefused(graphMl("", "<node id='a'>"), 3, "malformed XML");
    assertRefused(graphMl("", "") + "\n<graphml/>", 4, "malformed XML");
    assertRefused(graphMl("", "<graph>".repeat(2000)), 3, "levels of nesting");
    assertRefused("<?xml version='1.0'?><gexf/>", 1, "<gexf>");
  }
}
