package dev.fash.internal.io.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/** The vertices and edges that a file has if it is of one {@link Shape}. */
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

  Elements(JsonValue top, Shape shape) {
    this.shape = shape;
    JsonValue inner = shape.graph().isEmpty() ? top : top.get(shape.graph());
    graphs = !shape.graph().isEmpty() && inner.isList() ? inner.children() : List.of(inner);
    Deque<JsonValue> open = new ArrayDeque<>(graphs);
    while (!open.isEmpty()) {
      JsonValue graph = open.remove();
      int known = vertices.size();
      addVertices(graph);
      addEdges(graph);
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
          JsonValue vertex = unwrapped(all.children().get(i));
          if (!isEdgeAmongVertices(vertex)) {
            vertices.add(new Vertex(vertex, all.isObject() ? all.keyAt(i) : null));
          }
        }
      }
    }
  }

  private void addEdges(JsonValue graph) {
    for (String key : shape.edges()) {
      for (JsonValue all : under(graph, key)) {
        for (JsonValue item : all.children()) {
          if (!shape.vertices().contains(key)
              || shape.wrapper().isEmpty()
              || isEdgeAmongVertices(unwrapped(item))) {
            edges.add(unwrapped(item));
          }
        }
      }
    }
  }

  /** In Cytoscape's one list, an edge is whatever has an end. */
  private boolean isEdgeAmongVertices(JsonValue item) {
    Shape.Ends ends = shape.ends().get(0);
    return !shape.wrapper().isEmpty()
        && shape.vertices().equals(shape.edges())
        && !(item.get(ends.source()).isNull() && item.get(ends.target()).isNull());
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
   * How much of the file this shape explains: nothing, unless it finds an edge or an empty list of
   * them.
   */
  long coverage() {
    long found = edges.stream().filter(edge -> endsOf(edge) != null).count();
    return found > 0 || (edges.isEmpty() && graphs.stream().anyMatch(this::hasOnlyVertices))
        ? 1 + found + vertices.size()
        : 0;
  }

  /** Any other list beside the vertices may be the edges. */
  private boolean hasOnlyVertices(JsonValue graph) {
    return graph.isObject()
        && shape.vertices().stream().anyMatch(key -> !graph.get(key).isNull())
        && shape.edges().stream().anyMatch(key -> graph.get(key).isList())
        && vertices.stream()
            .allMatch(
                vertex ->
                    vertex.name(shape.ids()) != null
                        || (vertex.value().isObject() && vertex.value().get("data").isNull()))
        && IntStream.range(0, graph.children().size())
            .allMatch(
                i ->
                    !graph.children().get(i).isList()
                        || shape.vertices().contains(graph.keyAt(i))
                        || shape.edges().contains(graph.keyAt(i)));
  }
}
