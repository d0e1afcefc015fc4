package dev.fash.internal.io.gml;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;

/**
 * Lists the nodes and edges of a GML file. JGraphT's importer would refuse the exponents and
 * underscores that networkx and igraph write, and drop in silence an edge that lacks an end.
 *
 * <p>GML is a tree of keys, each with a value or an inner list in brackets. The members of a node
 * or an edge become its attributes. Those of an inner list get dotted names, and the values of a
 * repeated key are joined with commas. The graph is undirected unless {@code directed 1} stands in
 * it or before it.
 */
final class GmlParser {
  /** The id is empty if the node has none. */
  record Node(String id, Map<String, Attribute> attributes, int line) {}

  record Edge(String source, String target, Map<String, Attribute> attributes, int line) {}

  /** Lists below this depth in an element are skipped, so recursion is bounded by it. */
  private static final int DEEPEST = 2;

  final List<Node> nodes = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();

  private final GmlLexer lexer;
  private final ParsedGraph parsed;

  /** Whether the file has said that the graph is directed. GML's default is that it is not. */
  private boolean directed;

  private int graphLine;
  private final Members graphMembers = new Members();

  GmlParser(SourceText text, ParsedGraph parsed) {
    this.parsed = parsed;
    lexer = new GmlLexer(text);
  }

  void parse() throws IOException {
    if (!findGraph()) {
      throw lexer.error("the file has no 'graph ['");
    }
    graphLine = lexer.line();
    for (String key = lexer.key(); key != null; key = lexer.key()) {
      member(key);
    }
    parsed.graphAttributes.putAll(graphMembers.joined());
    if (findGraph()) {
      throw lexer.error("a second graph begins here; give each a file of its own");
    } else if (!directed) {
      parsed.undirected("graph, which lacks 'directed 1',", graphLine);
    }
  }

  private boolean findGraph() throws IOException {
    for (String key = lexer.key(); key != null; key = lexer.key()) {
      Attribute value = lexer.value();
      if (key.equalsIgnoreCase("directed")) {
        // OGDF writes this before the graph.
        directed |= Attributes.isTrue(value);
      } else if (key.equals("Creator") && value != null && value.getValue().startsWith("JGraphT")) {
        lexer.allowEscapedQuotes();
      }
      if (value == null) {
        if (key.equalsIgnoreCase("graph")) {
          return true;
        }
        refuseStrayElement(key);
        lexer.skipList();
      }
    }
    return false;
  }

  private void member(String key) throws IOException {
    int line = lexer.line();
    Attribute value = lexer.value();
    boolean isEdge = key.equalsIgnoreCase("edge");
    if (isEdge || key.equalsIgnoreCase("node")) {
      if (value != null) {
        throw lexer.error("expected '[' after %s", quote(key));
      }
      Members all = new Members();
      flatten("", 1, all);
      Map<String, Attribute> members = all.joined();
      if (isEdge) {
        String source = take(members, "source", "edge", line);
        String target = take(members, "target", "edge", line);
        edges.add(new Edge(source, target, parsed.attributes.freeze(members), line));
        parsed.checkEdgeCount(edges.size(), line);
      } else {
        String id = members.containsKey("id") ? take(members, "id", "node", line) : "";
        nodes.add(new Node(id, parsed.attributes.freeze(members), line));
      }
    } else if (value == null) {
      lexer.skipList();
    } else if (key.equalsIgnoreCase("directed")) {
      directed = Attributes.isTrue(value);
      graphLine = line;
    } else if (!key.equals("multigraph")) {
      graphMembers.put(key, value);
    }
  }

  private String take(Map<String, Attribute> members, String key, String owner, int line) {
    Attribute value = members.remove(key);
    if (value == null) {
      throw parsed.diagnostics.error(line, "this %s has no '%s'", owner, key);
    }
    return value.getValue();
  }

  /** The members of an inner list get dotted names, such as {@code graphics.sourceArrow}. */
  private void flatten(String prefix, int depth, Members into) throws IOException {
    for (String key = lexer.key(); key != null; key = lexer.key()) {
      Attribute value = lexer.value();
      if (value != null) {
        into.put(prefix + key, value);
      } else if (depth < DEEPEST) {
        refuseStrayElement(key);
        flatten(Attributes.prefixOf(prefix + key), depth + 1, into);
      } else {
        lexer.skipList();
      }
    }
  }

  private void refuseStrayElement(String key) {
    if (key.matches("(?i)node|edge|graph")) {
      throw lexer.error(
          "this %s is not directly inside the graph; check the brackets before it", key);
    }
  }

  /** The members of one element. A key that is repeated is a list, which is joined by commas. */
  private final class Members {
    private final Map<String, Attribute> firsts = new LinkedHashMap<>();
    private final Map<String, StringBuilder> lists = new HashMap<>();

    void put(String key, Attribute value) {
      Attribute first = firsts.putIfAbsent(key, value);
      if (first != null && (key.equals("id") || key.equals("source") || key.equals("target"))) {
        throw lexer.error("there is a second %s here", quote(key));
      } else if (first != null) {
        lists
            .computeIfAbsent(key, same -> new StringBuilder(first.getValue()))
            .append(',')
            .append(value.getValue());
      } else if (firsts.size() > Limits.ATTRIBUTES) {
        throw lexer.error("%s", Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
      }
    }

    Map<String, Attribute> joined() {
      lists.forEach((key, list) -> firsts.put(key, Attributes.text(list.toString())));
      return firsts;
    }
  }
}
