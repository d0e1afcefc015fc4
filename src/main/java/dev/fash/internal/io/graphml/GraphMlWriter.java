package dev.fash.internal.io.graphml;

import static com.google.common.base.Strings.lenientFormat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.xml.XmlEscapers;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/**
 * Writes GraphML. JGraphT's exporter would lose attributes: it writes none for the graph, and has
 * one key for each name, although nodes and edges often use the same name.
 *
 * <p>GraphML declares each attribute with its type before the graph, so the writer first passes
 * over all attributes to find their types. Weights are written as plain numbers, without an
 * exponent. If the ids of edges repeat, as in a multigraph from networkx, they are written as data.
 *
 * <p>If the caller asks for valid ids, a vertex whose id the schema forbids gets a stand-in such as
 * {@code n7}. In the names of attributes and of the graph, the forbidden characters become
 * underscores.
 */
public final class GraphMlWriter {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

  private record Key(String domain, String name) {}

  private final OutputGraph graph;
  private final Writer out;
  private final boolean escaped;
  private final boolean validIds;
  private final NameTokens nodeIds;

  /** Whether the ids of edges can stand as ids. If not, they are written as data. */
  private final boolean edgeIds;

  private final Map<Key, AttributeType> types = new LinkedHashMap<>();
  private final Map<Key, String> keyIds = new HashMap<>();

  public GraphMlWriter(OutputGraph graph, boolean validIds, Writer out) {
    this.graph = graph;
    this.out = out;
    escaped = graph.anyText(text -> text.codePoints().anyMatch(Escapes::isUnsafeInDocument));
    this.validIds = validIds;
    nodeIds =
        tokens(
            Iterables.transform(graph.vertices(), OutputGraph.Vertex::name),
            (name, place) -> "n" + place);
    // networkx numbers the edges of each pair of vertices from 0.
    Set<String> seen = new HashSet<>();
    edgeIds =
        Streams.stream(graph.edges())
            .map(GraphMlWriter::idOf)
            .filter(Objects::nonNull)
            .allMatch(id -> seen.add(id) && (!validIds || NameTokens.isValid(id)));
  }

  /** Unless ids must be valid, no name gets a stand-in. */
  private NameTokens tokens(Iterable<String> names, BiFunction<String, Integer, String> proposal) {
    return new NameTokens(validIds ? names : List.of(), proposal);
  }

  public void write() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    keys();
    String id =
        graph.name().isEmpty()
            ? ""
            : " id=\""
                + text(validIds ? NameTokens.withUnderscores(graph.name()) : graph.name())
                + "\"";
    out.write("  <graph" + id + " edgedefault=\"directed\">\n");
    data("graph", graph.attributes(), "    ");
    for (OutputGraph.Vertex vertex : graph.vertices()) {
      element("node", "id=\"" + text(nodeIds.of(vertex.name())) + "\"", attributesOf(vertex));
    }

    for (OutputGraph.Edge edge : graph.edges()) {
      String ends =
          "source=\""
              + text(nodeIds.of(edge.source()))
              + "\" target=\""
              + text(nodeIds.of(edge.target()))
              + "\"";
      String edgeId = edgeIds ? idOf(edge) : null;
      element(
          "edge",
          edgeId != null ? "id=\"" + text(edgeId) + "\" " + ends : ends,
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
    NameTokens names =
        tokens(
            Iterables.transform(types.keySet(), Key::name),
            (name, place) -> NameTokens.withUnderscores(name));
    for (Map.Entry<Key, AttributeType> entry : types.entrySet()) {
      Key key = entry.getKey();
      keyIds.put(key, "d" + keyIds.size());
      out.write(
          lenientFormat(
              "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n",
              keyIds.get(key), key.domain(), text(names.of(key.name())), entry.getValue()));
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
    Map<String, Attribute> attributes = withPlainLabel(graph.attributesOf(vertex), vertex.name());
    if (!nodeIds.of(vertex.name()).equals(vertex.name())) {
      attributes.put("original_id", Attributes.text(vertex.name()));
      if (Labels.ordinary(vertex.name(), attributes, false, "").isEmpty()) {
        attributes.put("label", Attributes.text(vertex.name()));
      }
    }
    return attributes;
  }

  private Map<String, Attribute> attributesOf(OutputGraph.Edge edge) {
    Map<String, Attribute> attributes = graph.attributesOf(edge, Numbers::withoutExponent);
    if (edgeIds && idOf(edge) != null) {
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
