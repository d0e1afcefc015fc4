package dev.fash.internal.io.dot;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Cluster;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;

/**
 * Writes DOT. JGraphT's exporter cannot be made safe for this: it refuses or garbles some names,
 * leaves attribute names unquoted, and cannot nest clusters.
 *
 * <p>Attributes are written at each vertex and edge, and not as defaults. If some text cannot be
 * put in quotes, such as a control character or a final backslash, the whole file uses {@link
 * Escapes} and says so at its top.
 */
public final class DotWriter {
  private static final Pattern BARE =
      Pattern.compile(
          "(?!(?i:strict|graph|digraph|subgraph|node|edge)$)[A-Za-z_]\\w{0,99}|\\d{1,20}(\\.\\d{1,20})?");

  /** Older versions of Graphviz refuse a quoted string of more than 16 kB. */
  private static final int PIECE_LENGTH = 4000;

  private final OutputGraph graph;
  private final Writer out;
  private final boolean escaped;

  public DotWriter(OutputGraph graph, Writer out) {
    this.graph = graph;
    this.out = out;
    escaped =
        graph.anyText(
            text ->
                hasLooseBackslash(text) || text.codePoints().anyMatch(Escapes::isUnsafeInDocument));
  }

  public void write() throws IOException {
    out.write(graph.name().isEmpty() ? "digraph {\n" : "digraph " + id(graph.name()) + " {\n");
    if (escaped) {
      out.write("  " + Escapes.MARKER + "=true;\n");
    }
    settings(graph.attributes(), "  ");
    for (OutputGraph.Vertex vertex : graph.vertices()) {
      out.write("  " + id(vertex.name()) + list(attributesOf(vertex)) + ";\n");
    }
    clusters();
    boolean heavy = HeavyWeights.areIn(graph);
    Set<List<String>> keys = new HashSet<>();
    for (OutputGraph.Edge edge : graph.edges()) {
      Map<String, Attribute> attributes = graph.attributesOf(edge, Numbers::exact);
      if (graph.marking() && edge.cut()) {
        attributes.putAll(OutputGraph.DOT_MARK);
      }
      // A key that is used twice between the same ends would merge two edges.
      Attribute key = attributes.get("key");
      if (key != null && !keys.add(List.of(edge.source(), edge.target(), key.getValue()))) {
        attributes.remove("key");
      }
      out.write(
          "  "
              + id(edge.source())
              + " -> "
              + id(edge.target())
              + list(heavy ? HeavyWeights.hide(attributes) : attributes)
              + ";\n");
    }
    out.write("}\n");
  }

  /**
   * Graphviz reads escapes and entities in a name that it draws, and takes one that starts with
   * {@code %} for a number of its own. Such a vertex gets its name as a label.
   */
  private Map<String, Attribute> attributesOf(OutputGraph.Vertex vertex) {
    String name = vertex.name();
    String drawn = graph.dotNames() ? name : Labels.toDot(name);
    Map<String, Attribute> attributes = graph.attributesOf(vertex);
    if (graph.markingVertices() && vertex.cut()) {
      attributes.putAll(OutputGraph.DOT_VERTEX_MARK);
    }
    Attribute label = attributes.get("label");
    boolean showsName = label == null || (graph.dotLabels() && label.getValue().equals("\\N"));
    if (showsName && (!drawn.equals(name) || name.startsWith("%"))) {
      attributes.put("label", Attributes.text(graph.dotLabels() ? drawn : name));
    }
    return attributes;
  }

  private void clusters() throws IOException {
    int open = 0;
    Set<String> names = new HashSet<>();
    for (Cluster cluster : graph.clusters()) {
      close(open, cluster.depth());
      open = cluster.depth() + 1;
      // Subgraphs of one name, from different graphs or parents, must not become one.
      String name = cluster.name();
      while (!name.isEmpty() && !names.add(name)) {
        name += "_" + names.size();
      }
      String indent = "  ".repeat(open);
      out.write(indent + (name.isEmpty() ? "{\n" : "subgraph " + id(name) + " {\n"));
      settings(cluster.attributes(), indent + "  ");
      for (String vertex : cluster.vertices()) {
        out.write(indent + "  " + id(vertex) + ";\n");
      }
    }
    close(open, 0);
  }

  private void close(int open, int remaining) throws IOException {
    for (int depth = open; depth > remaining; depth--) {
      out.write("  ".repeat(depth) + "}\n");
    }
  }

  /** The output is UTF-8 and sets its own marker, whatever the input declared. */
  private void settings(Map<String, Attribute> attributes, String indent) throws IOException {
    for (Map.Entry<String, Attribute> entry : attributes.entrySet()) {
      if (!entry.getKey().equals("charset") && !entry.getKey().equals(Escapes.MARKER)) {
        out.write(indent + assignment(entry) + ";\n");
      }
    }
  }

  private String list(Map<String, Attribute> attributes) {
    return attributes.isEmpty()
        ? ""
        : attributes.entrySet().stream()
            .map(this::assignment)
            .collect(Collectors.joining(", ", " [", "]"));
  }

  private String assignment(Map.Entry<String, Attribute> entry) {
    String value = entry.getValue().getValue();
    if (entry.getValue().getType() == AttributeType.HTML) {
      return id(entry.getKey())
          + "=<"
          + (escaped ? Escapes.encode(value, Escapes::isUnsafeInDocument) : value)
          + ">";
    }
    boolean plainLabel = entry.getKey().equals("label") && !graph.dotLabels();
    return id(entry.getKey()) + "=" + id(plainLabel ? Labels.toDot(value) : value);
  }

  private String id(String name) {
    if (BARE.matcher(name).matches()) {
      return name;
    }
    boolean loose = escaped && hasLooseBackslash(name);
    String text =
        escaped
            ? Escapes.encode(name, c -> Escapes.isUnsafeInDocument(c) || (loose && c == '\\'))
            : name;
    StringBuilder quoted = new StringBuilder("\"");
    int pieceStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i - pieceStart >= PIECE_LENGTH && !Character.isLowSurrogate(c)) {
        quoted.append("\" + \"");
        pieceStart = i;
      }
      quoted.append(c == '"' ? "\\\"" : c);
      if (c == '\\') {
        quoted.append(text.charAt(++i));
      }
    }
    return quoted.append('"').toString();
  }

  /** DOT cannot quote an odd run of backslashes before a quote, a line end or the closing quote. */
  private static boolean hasLooseBackslash(String text) {
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 2)) {
      if (i + 1 == text.length() || text.charAt(i + 1) == '"' || text.charAt(i + 1) == '\n') {
        return true;
      }
    }
    return false;
  }
}
