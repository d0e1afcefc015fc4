package dev.fash.internal.io.gml;

import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/** Reads GML with JGraphT's importer, behind a {@link GmlFilter}. */
public final class GmlReader {
  /** A node, whose two ends are its id, or an edge. */
  private static final class Element {
    final String source;
    final String target;
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    int line;

    Element(String source, String target) {
      this.source = source;
      this.target = target;
    }
  }

  private final ParsedGraph parsed;
  private final GmlFilter filter;
  private final List<Element> nodes = new ArrayList<>();
  private final List<Element> edges = new ArrayList<>();
  private final Map<String, Integer> vertexOfId = new HashMap<>();
  private Element current = new Element("", "");

  private GmlReader(ParsedGraph parsed, GmlFilter filter) {
    this.parsed = parsed;
    this.filter = filter;
  }

  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    GmlReader reader = new GmlReader(parsed, new GmlFilter(text, parsed));
    reader.importElements();
    reader.addNodes();
    reader.addEdges();
  }

  /** The importer announces each element and then its attributes. */
  private void importElements() throws IOException {
    GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    importer.addVertexConsumer(id -> begin(id, id, nodes));
    importer.addEdgeConsumer(edge -> begin(edge.getFirst(), edge.getSecond(), edges));
    importer.addVertexAttributeConsumer((owner, value) -> put(owner.getSecond(), value));
    importer.addEdgeAttributeConsumer((owner, value) -> put(owner.getSecond(), value));
    for (String batch = filter.nextBatch(); batch != null; batch = filter.nextBatch()) {
      importer.importInput(new StringReader(batch));
      parsed.checkEdgeCount(edges.size(), current.line);
    }
    current.attributes = parsed.attributes.freeze(current.attributes);
    if (!filter.directed) {
      parsed.undirected("graph, which lacks 'directed 1',", filter.graphLine);
    }
  }

  private void begin(int source, int target, List<Element> kind) {
    current.attributes = parsed.attributes.freeze(current.attributes);
    current =
        new Element(filter.values.get(source).getValue(), filter.values.get(target).getValue());
    kind.add(current);
  }

  private void put(String key, Attribute restated) {
    int number = Integer.parseInt(restated.getValue());
    if (key.equals("line")) {
      current.line = number;
    } else {
      current.attributes.put(
          filter.keys.get(Integer.parseInt(key.substring(1))), filter.values.get(number));
    }
  }

  /**
   * An id in GML is only a place in the file. So where each node has a label of its own, that is
   * the vertex, as in networkx, and files can be united.
   */
  private void addNodes() {
    List<String> labels =
        nodes.stream()
            .map(node -> Labels.of(node.source, node.attributes, false, "").orElse(""))
            .toList();
    boolean byLabel = !labels.contains("") && new HashSet<>(labels).size() == labels.size();
    for (int i = 0; i < nodes.size(); i++) {
      Element node = nodes.get(i);
      int vertex = parsed.vertex(byLabel ? labels.get(i) : node.source, node.line);
      if (vertexOfId.put(node.source, vertex) != null) {
        throw parsed.diagnostics.error(
            node.line, "the node " + Diagnostics.quote(node.source) + " is declared twice");
      }
      parsed.addVertexAttributes(vertex, node.attributes, 0, node.line);
    }
  }

  private void addEdges() {
    DrawnEdges drawn = new DrawnEdges(parsed);
    for (Element edge : edges) {
      drawn.add(
          vertex(edge.source, edge.line),
          vertex(edge.target, edge.line),
          headsOf(edge.attributes),
          edge.attributes,
          edge.line);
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

  private int vertex(String id, int line) {
    Integer vertex = vertexOfId.get(id);
    if (vertex == null) {
      throw parsed.diagnostics.error(line, "no node has the id " + Diagnostics.quote(id));
    }
    return vertex;
  }
}
