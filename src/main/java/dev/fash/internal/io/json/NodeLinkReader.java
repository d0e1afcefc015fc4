package dev.fash.internal.io.json;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/** Reads nodes with links or edges, as networkx, D3 and JGraphT write them. */
final class NodeLinkReader {
  private static final List<String> LINK_LISTS = List.of("links", "edges");
  private static final List<String> IDS = List.of("id", "key");
  private static final List<String> NAMES = List.of("id", "key", "name", "label");

  /** D3 puts the node itself in place of its id once it has run. A pair has its ends by index. */
  private static final List<String> SOURCES =
      List.of("source", "source.id", "source.name", "from", "0");

  private static final List<String> TARGETS =
      List.of("target", "target.id", "target.name", "to", "1");

  private final JsonDocument document;
  private final ParsedGraph parsed;
  private final List<JsonItem> nodes;
  private final List<JsonItem> links = new ArrayList<>();

  NodeLinkReader(JsonDocument document, ParsedGraph parsed) {
    this.document = document;
    this.parsed = parsed;
    nodes =
        document.lists.getOrDefault("nodes", document.lists.getOrDefault("vertices", List.of()));
    LINK_LISTS.forEach(name -> links.addAll(document.lists.getOrDefault(name, List.of())));
  }

  /** A map may have a vertex called "links", but its targets are scalars. */
  static boolean suits(JsonDocument document) {
    List<List<JsonItem>> lists =
        LINK_LISTS.stream().map(document.lists::get).filter(Objects::nonNull).toList();
    return lists.stream().flatMap(List::stream).anyMatch(link -> !link.fields().isEmpty())
        || (!lists.isEmpty()
            && lists.stream().allMatch(List::isEmpty)
            && document.lists.containsKey("nodes")
            && document.lists.size() == lists.size() + 1);
  }

  void read() {
    if (isFalse(document.others.get("directed"))
        || "undirected".equals(String.valueOf(document.others.get("options.type")))) {
      parsed.undirected("graph", document.firstOtherLine);
    }
    document.others.forEach(
        (name, value) -> {
          if (name.startsWith("graph.")) {
            parsed.graphAttributes.put(name.substring("graph.".length()), value);
          }
        });
    boolean byIndex = linksGiveIndices();
    addNodes(byIndex);
    for (JsonItem link : links) {
      if (isFalse(link.fields().get("directed"))) {
        parsed.undirected("edge", link.line());
      }
      Map<String, Attribute> attributes =
          parsed.attributes.freeze(Maps.filterKeys(link.fields(), name -> !isEnd(name)));
      parsed.addEdge(
          vertexAt(link, SOURCES, byIndex),
          vertexAt(link, TARGETS, byIndex),
          parsed.weights.of(attributes, link.line()),
          attributes,
          link.line());
    }
  }

  private static boolean isEnd(String field) {
    return SOURCES.contains(field)
        || TARGETS.contains(field)
        || field.startsWith("source.")
        || field.startsWith("target.");
  }

  private static boolean isFalse(@Nullable Attribute value) {
    return value != null
        && (value.getValue().equalsIgnoreCase("false") || value.getValue().equals("0"));
  }

  /** Older D3 and networkx give the place of a node in the list instead of its id. */
  private boolean linksGiveIndices() {
    Set<String> ids =
        nodes.stream()
            .map(node -> nameOf(node, IDS))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    boolean allIds = true;
    boolean anyId = false;
    for (JsonItem link : links) {
      for (Attribute end : List.of(end(link, SOURCES), end(link, TARGETS))) {
        Integer index = end.getType() == AttributeType.LONG ? Ints.tryParse(end.getValue()) : null;
        if (index == null || index < 0 || index >= nodes.size()) {
          return false;
        }
        allIds &= ids.contains(end.getValue());
        anyId |= ids.contains(end.getValue());
      }
    }
    if (anyId && !allIds) {
      parsed.diagnostics.doubt(
          Doubt.NODE_INDICES,
          links.get(0).line(),
          "the links' numbers were read as places in the list of nodes, although some are ids",
          "",
          "declare every node, or confirm it with %s",
          Remedy.FORMAT);
    }
    return !allIds || links.isEmpty();
  }

  private void addNodes(boolean byIndex) {
    List<@Nullable String> names = nodes.stream().map(node -> nameOf(node, NAMES)).toList();
    boolean numbered =
        byIndex && names.stream().filter(Objects::nonNull).distinct().count() < names.size();
    for (int i = 0; i < nodes.size(); i++) {
      JsonItem node = nodes.get(i);
      String name = numbered ? Integer.toString(i) : names.get(i);
      if (name == null) {
        throw parsed.diagnostics.error(node.line(), "this node has no \"id\"");
      } else if (parsed.vertex(name, node.line()) != i) {
        throw parsed.diagnostics.error(node.line(), "the node %s is declared twice", quote(name));
      }
      parsed.addVertexAttributes(
          i,
          parsed.attributes.freeze(Maps.filterKeys(node.fields(), field -> !field.equals("id"))),
          0,
          node.line());
    }
  }

  private static @Nullable String nameOf(JsonItem node, List<String> fields) {
    Attribute name = node.scalar() != null ? node.scalar() : node.firstOf(fields);
    return name == null ? null : name.getValue();
  }

  private Attribute end(JsonItem link, List<String> fields) {
    Attribute end = link.firstOf(fields);
    if (end == null) {
      throw parsed.diagnostics.error(link.line(), "this JSON link has no \"%s\"", fields.get(0));
    }
    return end;
  }

  private int vertexAt(JsonItem link, List<String> fields, boolean byIndex) {
    String name = end(link, fields).getValue();
    if (byIndex) {
      return Integer.parseInt(name);
    } else if (parsed.find(name) < 0 && !nodes.isEmpty()) {
      parsed.diagnostics.notice(link.line(), "an undeclared node was added", quote(name));
    }
    return parsed.vertex(name, link.line());
  }
}
