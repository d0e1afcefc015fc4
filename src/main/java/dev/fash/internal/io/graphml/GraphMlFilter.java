package dev.fash.internal.io.graphml;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;

/**
 * Stands between a GraphML file and JGraphT's importer. That importer takes no notice of edge
 * direction, yEd's labels and undeclared nodes, and gives no line numbers. So this class reads the
 * file itself, and hands the importer a simpler GraphML text that it reads without loss. What the
 * importer would misread is refused here, with its line.
 *
 * <p>In the simpler text, a node's id is an index into {@link #nodes}, and nested graphs are
 * flattened. Ports, descriptions and the data of nested graphs are dropped. The text is made piece
 * by piece as the importer asks for it.
 */
final class GraphMlFilter extends Reader {
  /** An open element. Nodes and edges gather their data in {@code restated} until they end. */
  private record Open(String name, boolean directed, StringBuilder restated, int line) {}

  /** A mention of a node, in one of the file's graphs, which are numbered from 0. */
  record Node(String id, int graph, int line) {}

  final List<Node> nodes = new ArrayList<>();
  final List<DrawnEdges.Heads> edgeHeads = new ArrayList<>();
  final IntList edgeLines = new IntList();

  private final XmlCursor xml;
  private final ParsedGraph parsed;
  private final GraphMlKeys keys;
  private final String namespace;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Integer> undeclared = new LinkedHashMap<>();
  private final Map<String, Integer> declaringGraph = new HashMap<>();
  private final StringBuilder pending = new StringBuilder("<graphml>");
  private DrawnEdges.Heads heads = DrawnEdges.Heads.FORWARD;
  private int sent;
  private int graphs;

  GraphMlFilter(SourceText text, ParsedGraph parsed) throws IOException {
    this.parsed = parsed;
    xml = new XmlCursor(text);
    keys = new GraphMlKeys(parsed);
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw xml.error("expected <graphml>, found <%s>", xml.name());
    }
    namespace = xml.namespace();
    open.push(new Open("graphml", true, new StringBuilder(), xml.line()));
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (sent == pending.length()) {
      pending.setLength(0);
      sent = 0;
      while (pending.length() < length && !open.isEmpty()) {
        if (xml.nextChild()) {
          start(open.element());
        } else {
          end(open.pop());
        }
      }
    }
    int count = Math.min(length, pending.length() - sent);
    pending.getChars(sent, sent + count, buffer, offset);
    sent += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {
    // The stream belongs to the caller.
  }

  private void start(Open parent) throws IOException {
    switch (xml.name()) {
      case "key" -> keys.declare(xml);
      case "graph" -> startGraph(parent);
      case "node" -> startNode(parent);
      case "edge" -> startEdge(parent);
      case "data" -> data(parent);
      case "desc", "port" -> xml.skip();
      case "hyperedge" ->
          throw xml.error("a hyperedge has no source and target; replace it by edges");
      case "locator" ->
          throw xml.error("a <locator> points to content in another file, which is never loaded");
      default -> {
        if (xml.namespace().equals(namespace)) {
          throw xml.error("GraphML has no element <%s>", xml.name());
        }
        parsed.diagnostics.notice(
            xml.line(), "an element that is not GraphML was skipped", "<" + xml.name() + ">");
        xml.skip();
      }
    }
  }

  private void startGraph(Open parent) {
    if (open.size() == 1 && graphs++ == 0) {
      parsed.graphName = keys.decode(requireNonNullElse(xml.attribute("id"), ""));
    }
    boolean directed = isDirected("edgedefault", parent.directed());
    open.push(new Open("graph", directed, new StringBuilder(), xml.line()));
  }

  private void startNode(Open parent) {
    String id = keys.decode(xml.required("id"));
    Integer earlier = declaringGraph.put(id, graphs);
    if (earlier != null && earlier == graphs) {
      throw xml.error("the node %s is declared twice", quote(id));
    }
    parsed.vertex(id, xml.line());
    int index = earlier == null ? indexOf(id) : newIndex(id);
    undeclared.remove(id);
    open.push(
        new Open(
            "node", parent.directed(), new StringBuilder("<node id='" + index + "'>"), xml.line()));
  }

  private void startEdge(Open parent) {
    if (!isDirected("directed", parent.directed())) {
      parsed.undirected(
          parent.directed() ? "edge" : "graph", parent.directed() ? xml.line() : parent.line());
    }
    heads = DrawnEdges.Heads.FORWARD;
    StringBuilder restated = new StringBuilder("<edge source='");
    restated.append(indexOf(keys.decode(xml.required("source")))).append("' target='");
    restated.append(indexOf(keys.decode(xml.required("target")))).append("'>");
    String id = xml.attribute("id");
    if (id != null) {
      restated.append(GraphMlKeys.data(keys.edgeId, keys.decode(id)));
    }
    // Not GraphML, but people write it.
    String weight = xml.attribute("weight");
    if (weight != null) {
      restated.append(GraphMlKeys.data(keys.edgeWeight, weight));
    }
    open.push(new Open("edge", parent.directed(), restated, xml.line()));
  }

  private boolean isDirected(String attribute, boolean otherwise) {
    String value = xml.attribute(attribute);
    if (value == null) {
      return otherwise;
    }
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "directed", "true", "1" -> true;
      case "undirected", "false", "0" -> false;
      default -> throw xml.error("%s is not a value of '%s'", quote(value), attribute);
    };
  }

  private void data(Open parent) throws IOException {
    GraphMlKeys.Key key = keys.of(xml, parent.name());
    boolean ofElement = parent.name().equals("node") || parent.name().equals("edge");
    if (!ofElement && (key.graphics() || open.size() > 2)) {
      xml.skip();
      return;
    }
    XmlCursor.Content content = xml.content();
    heads = requireNonNullElse(content.heads(), heads);
    String value =
        keys.decode(key.type() == AttributeType.STRING ? content.text() : content.text().strip());
    if (!ofElement) {
      parsed.graphAttributes.put(key.name(), new DefaultAttribute<>(value, key.type()));
    } else if (!content.label().isEmpty()) {
      parent.restated().append(GraphMlKeys.data(keys.label, content.label()));
    } else if (!key.graphics()) {
      parent.restated().append(keys.restated(key, value));
    }
  }

  private void end(Open element) throws IOException {
    if (element.name().equals("edge")) {
      edgeLines.add(element.line());
      edgeHeads.add(heads);
      parsed.checkEdgeCount(edgeLines.size(), element.line());
    }
    if (open.isEmpty()) {
      endDocument();
    } else if (!element.name().equals("graph")) {
      pending.append(element.restated()).append("</").append(element.name()).append('>');
    }
  }

  private void endDocument() throws IOException {
    if (graphs == 0) {
      throw xml.error("the file has no <graph>");
    } else if (graphs > 1) {
      parsed.diagnostics.notice(0, graphs + " graphs were united by vertex name");
    }
    // Anything but comments after the root is an error, which the parser raises on the way.
    xml.nextChild();
    undeclared.forEach(
        (id, line) -> {
          parsed.diagnostics.notice(line, "an undeclared node was added", quote(id));
          pending.append("<node id='").append(indices.get(id)).append("'/>");
        });
    keys.noteRenamedWeights();
    keys.restate(pending);
    pending.append("</graphml>");
  }

  private int indexOf(String id) {
    Integer index = indices.get(id);
    if (index == null) {
      index = newIndex(id);
      indices.put(id, index);
      undeclared.put(id, xml.line());
    }
    return index;
  }

  private int newIndex(String id) {
    nodes.add(new Node(id, graphs - 1, xml.line()));
    return nodes.size() - 1;
  }
}
