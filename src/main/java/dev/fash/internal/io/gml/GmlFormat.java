package dev.fash.internal.io.gml;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.FormatReader;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/** Recognises and reads GML. */
public final class GmlFormat implements FormatReader {
  private static final Pattern START =
      Pattern.compile(
          "(?i)(\\s*+(creator|version|comment)\\s++(\"[^\"]*+\"|[\\d.]++)){0,9}\\s*+graph\\s*+\\[(\\s|node|edge|directed|])");

  @Override
  public void read(SourceText text, ParsedGraph parsed) throws IOException {
    GmlParser file = new GmlParser(text, parsed);
    file.parse();
    addEdges(file.edges, addNodes(file.nodes, parsed), parsed);
  }

  @Override
  public boolean trustsExtension() {
    return false;
  }

  @Override
  public boolean recognises(String head, FileName name) {
    return FormatReader.followsComments(START, head);
  }

  /**
   * Returns the vertex of each id. An id in GML is only a place in the file. So where each node has
   * a label of its own, that is the vertex, as in networkx, and files can be united.
   */
  private static Map<String, Integer> addNodes(List<GmlParser.Node> nodes, ParsedGraph parsed) {
    List<String> labels =
        nodes.stream()
            .map(node -> Labels.of(node.id(), node.attributes(), false, "").orElse(""))
            .toList();
    boolean byLabel = !labels.contains("") && new HashSet<>(labels).size() == labels.size();
    Map<String, Integer> vertices = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      GmlParser.Node node = nodes.get(i);
      int vertex = parsed.vertex(byLabel ? labels.get(i) : node.id(), node.line());
      if (vertices.put(node.id(), vertex) != null) {
        throw parsed.diagnostics.error(
            node.line(), "the node %s is declared twice", quote(node.id()));
      }
      parsed.addVertexAttributes(vertex, node.attributes(), 0, node.line());
    }
    return vertices;
  }

  private static void addEdges(
      List<GmlParser.Edge> edges, Map<String, Integer> vertices, ParsedGraph parsed) {
    DrawnEdges drawn = new DrawnEdges(parsed);
    for (GmlParser.Edge edge : edges) {
      Integer tail = vertices.get(edge.source());
      Integer head = vertices.get(edge.target());
      if (tail == null || head == null) {
        String missing = tail == null ? edge.source() : edge.target();
        throw parsed.diagnostics.error(edge.line(), "no node has the id %s", quote(missing));
      }
      drawn.add(tail, head, headsOf(edge.attributes()), edge.attributes(), edge.line());
    }
    drawn.finish();
  }

  /** yEd names only the ends that have a shape. */
  private static DrawnEdges.Heads headsOf(Map<String, Attribute> attributes) {
    Attribute source = attributes.get("graphics.sourceArrow");
    Attribute target = attributes.get("graphics.targetArrow");
    return source == null
        ? DrawnEdges.Heads.FORWARD
        : DrawnEdges.Heads.of(source.getValue(), target == null ? "none" : target.getValue());
  }
}
