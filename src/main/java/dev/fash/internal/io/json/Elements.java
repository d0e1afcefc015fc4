package dev.fash.internal.io.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * The vertices and edges that are found in a JSON file if it is taken to have one {@link Shape}.
 * {@link JsonFormat} makes an instance for every shape, and reads the one with the highest {@link
 * #coverage}. So this class only collects JSON values and refuses nothing. {@link ElementsReader}
 * checks them later.
 */
final class Elements {
  /** The id is null unless the vertex stands in a map. */
  record Vertex(JsonValue value, @Nullable String id) {
    /** Its id, or itself if it is a scalar, or else what it has under the first of some keys. */
    @Nullable String name(List<String> keys) {
      Attribute name = value.scalar() != null ? value.scalar() : value.firstOf(keys);
      return id != null ? id : name == null ? null : name.getValue();
    }
  }

  final Shape shape;
  final List<JsonValue> graphs;
  final List<Vertex> vertices = new ArrayList<>();
  final List<JsonValue> edges = new ArrayList<>();

  /** How many of the vertices say that they are nodes, as in Cytoscape's own export. */
  private int statedNodes;

  Elements(JsonValue top, Shape shape) {
    this.shape = shape;
    graphs = shape.graphs().apply(top);
    Deque<JsonValue> open = new ArrayDeque<>(graphs);
    while (!open.isEmpty()) {
      JsonValue graph = open.remove();
      int known = vertices.size();
      if (!shape.wrapper().isEmpty() && shape.vertices().equals(shape.edges())) {
        under(graph, shape.edges().get(0)).forEach(this::addMixed);
      } else {
        addVertices(graph);
        addEdges(graph);
      }
      if (shape.nested()) {
        vertices.subList(known, vertices.size()).forEach(vertex -> open.add(vertex.value()));
      }
    }
  }

  private static List<JsonValue> under(JsonValue value, String key) {
    return key.isEmpty()
        ? (value.isList() ? List.of(value) : List.of())
        : value.isObject() ? value.all(key) : List.of();
  }

  private void addVertices(JsonValue graph) {
    for (String key : shape.vertices()) {
      for (JsonValue all : under(graph, key)) {
        for (int i = 0; i < all.children().size(); i++) {
          addVertex(all, i);
        }
      }
    }
  }

  private void addVertex(JsonValue all, int index) {
    JsonValue item = all.children().get(index);
    vertices.add(new Vertex(unwrapped(item), all.isObject() ? all.keyAt(index) : null));
    statedNodes += groupOf(item).equals("nodes") ? 1 : 0;
  }

  private void addEdges(JsonValue graph) {
    for (String key : shape.edges()) {
      for (JsonValue all : under(graph, key)) {
        all.children().forEach(item -> edges.add(unwrapped(item)));
      }
    }
  }

  /** Sorts Cytoscape's one list into vertices and edges. */
  private void addMixed(JsonValue all) {
    Set<String> names = new HashSet<>();
    for (JsonValue item : all.children()) {
      JsonValue data = unwrapped(item);
      Shape.Ends ends = endsOf(data);
      for (String key : ends == null ? shape.ids() : List.of(ends.source(), ends.target())) {
        Attribute name = data.get(key).scalar();
        if (name != null) {
          names.add(name.getValue());
        }
      }
    }
    for (int i = 0; i < all.children().size(); i++) {
      if (isEdge(all.children().get(i), names)) {
        edges.add(unwrapped(all.children().get(i)));
      } else {
        addVertex(all, i);
      }
    }
  }

  /**
   * An element's {@code group} decides. Without that, an edge has both ends, and a node may have an
   * attribute such as {@code "source": "survey"}. If such a lone end names a vertex, this is an
   * edge that has lost its other end, and it is refused later.
   */
  private boolean isEdge(JsonValue item, Set<String> names) {
    String group = groupOf(item);
    if (group.equals("nodes") || group.equals("edges")) {
      return group.equals("edges");
    }
    JsonValue data = unwrapped(item);
    Shape.Ends ends = shape.ends().get(0);
    return endsOf(data) != null
        || Stream.of(data.get(ends.source()).scalar(), data.get(ends.target()).scalar())
            .anyMatch(end -> end != null && names.contains(end.getValue()));
  }

  private String groupOf(JsonValue item) {
    Attribute group = shape.wrapper().isEmpty() ? null : item.get("group").scalar();
    return group == null ? "" : group.getValue();
  }

  private JsonValue unwrapped(JsonValue item) {
    JsonValue inner = shape.wrapper().isEmpty() ? item : item.get(shape.wrapper());
    return inner.isObject()
        ? inner
        : shape.wrapper().isEmpty() ? item : new JsonValue(null, null, null, item.line());
  }

  Shape.@Nullable Ends endsOf(JsonValue edge) {
    for (Shape.Ends ends : shape.ends()) {
      if (!edge.get(ends.source()).isNull() && !edge.get(ends.target()).isNull()) {
        return ends;
      }
    }
    return null;
  }

  /**
   * How much of the file this shape explains: nothing, unless it finds an edge or the file plainly
   * has none. Otherwise a file whose edges we overlook would pass for one without cycles.
   */
  long coverage() {
    long found = edges.stream().filter(edge -> endsOf(edge) != null).count();
    return found > 0 || plainlyHasNoEdges() ? 1 + found + vertices.size() : 0;
  }

  private boolean plainlyHasNoEdges() {
    if (!edges.isEmpty()) {
      return shape.listsTargets() && edges.stream().allMatch(this::isLeaf);
    }
    return (statedNodes > 0
            && statedNodes == vertices.size()
            && graphs.stream().allMatch(this::hasNoOtherList))
        || graphs.stream().anyMatch(this::hasOnlyVertices);
  }

  /** Whether an entry has its own name and nothing that could be its targets. */
  private boolean isLeaf(JsonValue entry) {
    return !entry.get(shape.ends().get(0).source()).isNull()
        && entry.children().stream().filter(member -> !member.isNull()).count() == 1;
  }

  private boolean hasOnlyVertices(JsonValue graph) {
    return graph.isObject()
        && shape.vertices().stream().anyMatch(key -> !graph.get(key).isNull())
        && shape.edges().stream().anyMatch(key -> graph.get(key).isList())
        && vertices.stream()
            .allMatch(
                vertex ->
                    vertex.name(shape.ids()) != null
                        || (vertex.value().isObject() && vertex.value().get("data").isNull()))
        && hasNoOtherList(graph);
  }

  /** Any other list beside the vertices may be the edges. */
  private boolean hasNoOtherList(JsonValue graph) {
    return IntStream.range(0, graph.children().size())
        .allMatch(
            i ->
                !graph.children().get(i).isList()
                    || shape.vertices().contains(graph.keyAt(i))
                    || shape.edges().contains(graph.keyAt(i)));
  }
}
