package dev.fash.internal.io.json;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/**
 * Makes a graph of the JSON values that {@link Elements} has found, and refuses those that are
 * malformed, such as an edge with a missing or repeated end. It adds the declared vertices first,
 * and then the edges. The other members of a node or an edge become its attributes.
 *
 * <p>An edge usually gives its ends by id. If all ends are numbers that fit the list of nodes, and
 * not all of them are ids, they are read as positions in that list, as older D3 writes them. A
 * graph or an edge with {@code "directed": false}, and an edge with {@code "undirected": true}, is
 * undirected.
 */
final class ElementsReader {
  private static final List<String> IDS = List.of("id", "key");

  private final Elements elements;
  private final Shape shape;
  private final ParsedGraph parsed;
  private final DrawnEdges drawn;
  private final UndeclaredEnds undeclared;

  /** The vertex of each of ELK's ports, at which an edge can end too. */
  private final Map<String, Integer> ports = new HashMap<>();

  private boolean byIndex;

  /** How many vertices the file declares. They have the lowest numbers. */
  private int declared;

  ElementsReader(Elements elements, ParsedGraph parsed) {
    this.elements = elements;
    this.parsed = parsed;
    shape = elements.shape;
    drawn = new DrawnEdges(parsed);
    undeclared = new UndeclaredEnds(parsed.account);
  }

  void read(JsonValue top) {
    checkGraph(top);
    elements.graphs.forEach(this::checkGraph);
    if (elements.graphs.size() > 1) {
      parsed.diagnostics.notice(
          elements.graphs.get(1).line(), "the file has several graphs, which were united by id");
    }
    if (shape.graphs().equals(Shape.WHOLE_FILE) && top.isObject() && top.get("graph").isObject()) {
      attributesOf(top.get("graph"), key -> false).forEach(parsed.graphAttributes::put);
    }
    byIndex = shape.equals(Shape.NODE_LINK) && edgesGiveIndices();
    addVertices();
    declared = parsed.vertexCount();
    elements.edges.forEach(this::addEdges);
    undeclared.finish(elements.edges);
    drawn.finish();
  }

  private void checkGraph(JsonValue graph) {
    JsonValue options = graph.get("options");
    for (JsonValue directed : List.of(graph.get("directed"), options.get("directed"))) {
      if (Attributes.isFalse(directed.scalar())) {
        parsed.undirected("graph", directed.line());
      }
    }
    if ("undirected".equals(String.valueOf(options.get("type").scalar()))) {
      parsed.undirected("graph", options.line());
    } else if (!graph.get("hyperedges").children().isEmpty()) {
      throw parsed.diagnostics.error(graph.get("hyperedges").line(), "hyperedges are not read");
    }
  }

  /** Older D3 and networkx give the place of a node in the list instead of its id. */
  private boolean edgesGiveIndices() {
    Set<String> ids =
        elements.vertices.stream()
            .map(vertex -> vertex.name(IDS))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    boolean allIds = true;
    boolean anyId = false;
    for (JsonValue edge : elements.edges) {
      Shape.Ends ends = endsOf(edge);
      for (String key : List.of(ends.source(), ends.target())) {
        Attribute end = nameOfEnd(edge.get(key), key);
        Integer index = end.getType() == AttributeType.LONG ? Ints.tryParse(end.getValue()) : null;
        if (index == null || index < 0 || index >= elements.vertices.size()) {
          return false;
        }
        allIds &= ids.contains(end.getValue());
        anyId |= ids.contains(end.getValue());
      }
    }
    if (anyId && !allIds) {
      parsed.account.note(Reason.NODE_INDICES, elements.edges.get(0).line(), "");
    }
    return !allIds || elements.edges.isEmpty();
  }

  private void addVertices() {
    List<@Nullable String> names =
        elements.vertices.stream().map(vertex -> vertex.name(shape.ids())).toList();
    boolean numbered =
        byIndex && names.stream().filter(Objects::nonNull).distinct().count() < names.size();
    boolean mayRepeat = shape.listsTargets() || elements.graphs.size() > 1;
    for (int i = 0; i < names.size(); i++) {
      JsonValue node = elements.vertices.get(i).value();
      String name = numbered ? Integer.toString(i) : names.get(i);
      if (name == null && shape.listsTargets()) {
        continue;
      } else if (name == null) {
        throw parsed.diagnostics.error(node.line(), "this node has no \"id\"");
      } else if (parsed.find(name) >= 0 && !mayRepeat) {
        throw parsed.diagnostics.error(node.line(), "the node %s is declared twice", quote(name));
      }
      int vertex = parsed.vertex(name, node.line());
      parsed.addVertexAttributes(
          vertex, attributesOf(node, key -> key.equals("id") || isStructure(key)), 0, node.line());
      for (JsonValue port : shape.nested() ? node.get("ports").children() : List.<JsonValue>of()) {
        ports.put(nameOfEnd(port, "id").getValue(), vertex);
      }
    }
  }

  /** Whether a member of a vertex holds further vertices or edges, which are no attribute. */
  private boolean isStructure(String key) {
    return (shape.nested()
            && (shape.vertices().contains(key)
                || shape.edges().contains(key)
                || key.equals("ports")))
        || (shape.listsTargets() && key.equals(shape.ends().get(0).target()));
  }

  private void addEdges(JsonValue edge) {
    Shape.Ends ends = endsOf(edge);
    for (String key : List.of(ends.source(), ends.target())) {
      if (edge.all(key).size() > 1) {
        throw parsed.diagnostics.error(edge.line(), "this JSON link has a second \"%s\"", key);
      }
    }
    Map<String, Attribute> own =
        shape.listsTargets()
            ? Attributes.NONE
            : attributesOf(edge, key -> key.equals(ends.source()) || key.equals(ends.target()));
    for (JsonValue source : each(edge.get(ends.source()), ends)) {
      int tail = vertexAt(source, ends.source());
      for (JsonValue target : each(edge.get(ends.target()), ends)) {
        Map<String, Attribute> attributes =
            shape.listsTargets() ? attributesOf(target, Shape.NAMES_OF_END::contains) : own;
        int line = shape.listsTargets() ? target.line() : edge.line();
        drawn.addDescribed(
            tail, vertexAt(target, ends.target()), weightOf(attributes, line), attributes, line);
      }
    }
  }

  private static List<JsonValue> each(JsonValue end, Shape.Ends ends) {
    return end.isNull() || (ends.lists() && end.isList()) ? end.children() : List.of(end);
  }

  private Shape.Ends endsOf(JsonValue edge) {
    Shape.Ends ends = elements.endsOf(edge);
    if (ends != null) {
      return ends;
    }
    Shape.Ends begun =
        shape.ends().stream()
            .filter(each -> !edge.get(each.source()).isNull())
            .findFirst()
            .orElse(null);
    if (begun == null || !shape.listsTargets()) {
      throw parsed.diagnostics.error(
          edge.line(),
          "this JSON link has no \"%s\"",
          begun == null ? shape.ends().get(0).source() : begun.target());
    }
    return shape.ends().get(0);
  }

  private double weightOf(Map<String, Attribute> attributes, int line) {
    for (String prefix : attributes.isEmpty() ? List.<String>of() : Shape.WEIGHT_PREFIXES) {
      Attribute weight = Attributes.find(attributes, prefix + parsed.settings.weightName());
      if (weight != null) {
        return parsed.weights.of(weight.getValue(), line);
      }
    }
    return parsed.weights.absent(line);
  }

  private Attribute nameOfEnd(JsonValue end, String key) {
    Attribute name = end.isObject() ? end.firstOf(Shape.NAMES_OF_END) : end.asAttribute();
    if (name == null) {
      throw parsed.diagnostics.error(end.line(), "this \"%s\" names no node", key);
    }
    return name;
  }

  private int vertexAt(JsonValue end, String key) {
    String name = nameOfEnd(end, key).getValue();
    if (byIndex) {
      return Integer.parseInt(name);
    } else if (parsed.find(name) < 0 && ports.containsKey(name)) {
      return requireNonNull(ports.get(name));
    } else if (parsed.find(name) < 0 && !elements.vertices.isEmpty() && !shape.listsTargets()) {
      parsed.diagnostics.notice(end.line(), "an undeclared node was added", quote(name));
    }
    int vertex = parsed.vertex(name, end.line());
    if (vertex >= declared) {
      undeclared.add(end, name);
    }
    return vertex;
  }

  private Map<String, Attribute> attributesOf(JsonValue element, Predicate<String> leftOut) {
    Map<String, Attribute> attributes = element.attributes(leftOut);
    if (attributes.size() > Limits.ATTRIBUTES) {
      throw parsed.diagnostics.error(
          element.line(), Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
    }
    return parsed.attributes.freeze(attributes);
  }
}
