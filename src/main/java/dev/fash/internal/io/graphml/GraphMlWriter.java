package dev.fash.internal.io.graphml;

import com.google.common.xml.XmlEscapers;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.source.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/**
 * Writes GraphML. JGraphT's exporter would lose attributes: it writes none for the graph, and has
 * one key for each name, although nodes and edges often use the same name.
 */
public final class GraphMlWriter {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

  private record Key(String domain, String name) {}

  private final OutputGraph graph;
  private final Writer out;
  private final boolean escaped;
  private final Map<Key, AttributeType> types = new LinkedHashMap<>();
  private final Map<Key, String> keyIds = new HashMap<>();

  public GraphMlWriter(OutputGraph graph, Writer out) {
    this.graph = graph;
    this.out = out;
    escaped = graph.anyText(text -> text.codePoints().anyMatch(Escapes::isUnsafeInDocument));
  }

  public void write() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    keys();
    String id = graph.name().isEmpty() ? "" : " id=\"" + text(graph.name()) + "\"";
    out.write("  <graph" + id + " edgedefault=\"directed\">\n");
    data("graph", graph.attributes(), "    ");
    for (OutputGraph.Vertex vertex : graph.vertices()) {
      element("node", "id=\"" + text(vertex.name()) + "\"", attributesOf(vertex));
    }
    Set<List<String>> edgeIds = new HashSet<>();
    for (OutputGraph.Edge edge : graph.edges()) {
      String ends = "source=\"" + text(edge.source()) + "\" target=\"" + text(edge.target()) + "\"";
      // networkx merges edges that have the same ends and id.
      String edgeId = idOf(edge);
      boolean keepId = edgeId != null && edgeIds.add(List.of(ends, edgeId));
      element(
          "edge",
          edgeId != null && keepId ? "id=\"" + text(edgeId) + "\" " + ends : ends,
          attributesOf(edge));
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private void keys() throws IOException {
    if (escaped) {
      out.write(
          "  <key id=\"escaped\" for=\"graphml\" attr.name=\""
              + Escapes.MARKER
              + "\" attr.type=\"boolean\"/>\n");
    }
    register("graph", graph.attributes());
    graph.vertices().forEach(vertex -> register("node", attributesOf(vertex)));
    graph.edges().forEach(edge -> register("edge", attributesOf(edge)));
    for (Map.Entry<Key, AttributeType> entry : types.entrySet()) {
      Key key = entry.getKey();
      keyIds.put(key, "d" + keyIds.size());
      out.write(
          "  <key id=\""
              + keyIds.get(key)
              + "\" for=\""
              + key.domain()
              + "\" attr.name=\""
              + text(key.name())
              + "\" attr.type=\""
              + entry.getValue()
              + "\"/>\n");
    }
  }

  private void register(String domain, Map<String, Attribute> attributes) {
    attributes.forEach(
        (name, value) -> types.merge(new Key(domain, name), typeOf(value), GraphMlWriter::wider));
  }

  /** The declared type, unless the value belies it. */
  private static AttributeType typeOf(Attribute attribute) {
    String value = attribute.getValue();
    boolean valid =
        switch (attribute.getType()) {
          case BOOLEAN -> value.matches("(?i)true|false|0|1");
          case INT, LONG -> INTEGER.matcher(value).matches();
          case FLOAT, DOUBLE -> WeightReader.parse(value) != null;
          default -> false;
        };
    return valid ? attribute.getType() : AttributeType.STRING;
  }

  private static AttributeType wider(AttributeType one, AttributeType other) {
    return one == other
        ? one
        : isNumber(one) && isNumber(other) ? AttributeType.DOUBLE : AttributeType.STRING;
  }

  private static boolean isNumber(AttributeType type) {
    return type != AttributeType.STRING && type != AttributeType.BOOLEAN;
  }

  private Map<String, Attribute> attributesOf(OutputGraph.Vertex vertex) {
    return withPlainLabel(new LinkedHashMap<>(vertex.attributes()), vertex.name());
  }

  private Map<String, Attribute> attributesOf(OutputGraph.Edge edge) {
    Map<String, Attribute> attributes = graph.attributesOf(edge);
    if (idOf(edge) != null) {
      attributes.remove("id");
    }
    return withPlainLabel(attributes, "");
  }

  private static @Nullable String idOf(OutputGraph.Edge edge) {
    Attribute id = edge.attributes().get("id");
    return id != null && id.getType() == AttributeType.IDENTIFIER ? id.getValue() : null;
  }

  private Map<String, Attribute> withPlainLabel(Map<String, Attribute> attributes, String id) {
    if (graph.dotLabels()) {
      attributes.computeIfPresent(
          "label", (name, label) -> Attributes.text(Labels.ofDot(label, id, graph.name())));
    }
    return attributes;
  }

  private void element(String name, String identity, Map<String, Attribute> attributes)
      throws IOException {
    out.write("    <" + name + " " + identity + (attributes.isEmpty() ? "/>\n" : ">\n"));
    if (!attributes.isEmpty()) {
      data(name, attributes, "      ");
      out.write("    </" + name + ">\n");
    }
  }

  private void data(String domain, Map<String, Attribute> attributes, String indent)
      throws IOException {
    for (Map.Entry<String, Attribute> entry : attributes.entrySet()) {
      out.write(
          indent
              + "<data key=\""
              + keyIds.get(new Key(domain, entry.getKey()))
              + "\">"
              + text(entry.getValue().getValue())
              + "</data>\n");
    }
  }

  /** A DOT label may spell a control character as an entity, which the first pass cannot see. */
  private String text(String value) {
    boolean encode = escaped || value.codePoints().anyMatch(Escapes::isUnsafeInDocument);
    return XmlEscapers.xmlAttributeEscaper()
        .escape(encode ? Escapes.encode(value, Escapes::isUnsafeInDocument) : value);
  }
}
