package dev.fash.internal.io.gml;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.FormatReader;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Recognises and reads GML. {@link GmlParser} lists the nodes and edges, and this class names the
 * vertices and connects them. Any keys and comments may come before {@code graph}. A node may lack
 * an id, but an edge to an undeclared node is refused.
 */
public final class GmlFormat implements FormatReader {
  /** A comment, or a key with a string, a number or a flat list. */
  private static final String BEFORE_GRAPH =
      "#.*+|(?!graph\\s*+\\[)[a-z_]\\w*+\\s*+(\"[^\"]*+\"|[-+\\d.]++|\\[[^\\[\\]]*+])";

  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:\\s*+(?:"
              + BEFORE_GRAPH
              + ")){0,99}+\\s*+graph\\s*+\\[(\\s|node|edge|directed|])");

  @Override
  public ParsedGraph read(SourceText text, ReadSettings settings) throws IOException {
    ParsedGraph parsed = new ParsedGraph(Notation.MARKUP, settings, text.diagnostics);
    GmlParser file = new GmlParser(text, parsed);
    file.parse();
    addEdges(file.edges, addNodes(file.nodes, parsed), parsed);
    return parsed;
  }

  @Override
  public boolean trustsExtension() {
    return false;
  }

  @Override
  public boolean recognises(String head, FileName name) {
    // A list of edges under that extension has no bracket, and DOT and GraphML are recognised
    // first.
    return name.extension().equals(".gml")
        ? head.contains("[")
            || head.contains("graph")
            || (!head.isBlank() && FormatReader.followsComments(Pattern.compile("\\s*+$"), head))
        : FormatReader.followsComments(START, head);
  }

  /**
   * Returns the vertex of each id. An id in GML is only a place in the file. So where each node has
   * a label of its own, that is the vertex, as in networkx, and files can be united.
   */
  private static Map<String, Integer> addNodes(List<GmlParser.Node> nodes, ParsedGraph parsed) {
    List<String> labels =
        nodes.stream()
            .map(node -> Labels.ordinary(node.id(), node.attributes(), false, "").orElse(""))
            .toList();
    boolean byLabel = !labels.contains("") && new HashSet<>(labels).size() == labels.size();
    Map<String, Integer> vertices = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      GmlParser.Node node = nodes.get(i);
      // No edge can end at a node without an id, so any name of its own will do.
      String id =
          node.id().isEmpty() ? (labels.get(i) + " (node " + (i + 1) + ")").strip() : node.id();
      int vertex = parsed.vertex(byLabel ? labels.get(i) : id, node.line());
      if (vertices.put(keyOf(id), vertex) != null) {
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
      Integer tail = vertices.get(keyOf(edge.source()));
      Integer head = vertices.get(keyOf(edge.target()));
      if (tail == null || head == null) {
        String missing = tail == null ? edge.source() : edge.target();
        throw parsed.diagnostics.error(edge.line(), "no node has the id %s", quote(missing));
      }
      drawn.addDescribed(
          tail,
          head,
          parsed.weights.of(edge.attributes(), edge.line()),
          edge.attributes(),
          edge.line());
    }
    drawn.finish();
  }

  /** Ids are integers, so 01 and +1 are 1. */
  private static String keyOf(String id) {
    return GmlLexer.INTEGER.matcher(id).matches() ? Long.toString(Long.parseLong(id)) : id;
  }
}
