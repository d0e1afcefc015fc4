package dev.fash.internal.io.gml;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Restates a GML file in the plain form that JGraphT's importer reads without loss. On its own that
 * importer refuses the exponents and underscores that networkx and igraph write, takes no notice of
 * {@code directed}, and drops in silence an edge that lacks an end.
 *
 * <p>In the restated text each value is an index into {@link #values}, and each key other than
 * {@code id}, {@code source} and {@code target} is {@code k} and an index into {@link #keys}.
 */
final class GmlFilter {
  /** The importer keeps a parse tree of all that it is given, so it gets this much at a time. */
  private static final int BATCH_LENGTH = 1 << 16;

  /** Lists below this depth in an element are skipped, so recursion is bounded by it. */
  private static final int DEEPEST = 2;

  final List<String> keys = new ArrayList<>();
  final List<Attribute> values = new ArrayList<>();

  /** Whether the file has said that the graph is directed. GML's default is that it is not. */
  boolean directed;

  int graphLine;

  private final GmlLexer lexer;
  private final ParsedGraph parsed;
  private boolean inGraph;

  GmlFilter(SourceText text, ParsedGraph parsed) throws IOException {
    this.parsed = parsed;
    lexer = new GmlLexer(text);
    inGraph = findGraph();
    graphLine = lexer.line();
    if (!inGraph) {
      throw lexer.error("the file has no 'graph ['");
    }
  }

  /** The next nodes and edges as a graph of their own, each with its {@code line}; or null. */
  @Nullable String nextBatch() throws IOException {
    keys.clear();
    values.clear();
    StringBuilder batch = new StringBuilder();
    while (inGraph && batch.length() < BATCH_LENGTH) {
      String key = lexer.key();
      if (key != null) {
        member(key, batch);
      } else if (findGraph()) {
        throw lexer.error("a second graph begins here; give each a file of its own");
      } else {
        inGraph = false;
      }
    }
    return batch.isEmpty() ? null : "graph [ " + batch + "]";
  }

  private boolean findGraph() throws IOException {
    for (String key = lexer.key(); key != null; key = lexer.key()) {
      if (lexer.value() == null) {
        if (key.equalsIgnoreCase("graph")) {
          return true;
        }
        refuseStrayElement(key);
        lexer.skipList();
      }
    }
    return false;
  }

  private void member(String key, StringBuilder batch) throws IOException {
    int line = lexer.line();
    Attribute value = lexer.value();
    boolean isEdge = key.equalsIgnoreCase("edge");
    if (isEdge || key.equalsIgnoreCase("node")) {
      if (value != null) {
        throw lexer.error("expected '[' after " + Diagnostics.quote(key));
      }
      Map<String, Attribute> members = new LinkedHashMap<>();
      flatten("", 1, members);
      batch.append(isEdge ? "edge" : "node").append(" [ line ").append(line);
      restate(members, isEdge ? List.of("source", "target") : List.of("id"), line, batch);
    } else if (value == null) {
      lexer.skipList();
    } else if (key.equalsIgnoreCase("directed")) {
      directed = value.getValue().equals("1") || value.getValue().equalsIgnoreCase("true");
      graphLine = line;
    } else if (!key.equals("multigraph")) {
      put(key, value, parsed.graphAttributes);
    }
  }

  private void restate(
      Map<String, Attribute> members, List<String> required, int line, StringBuilder batch) {
    for (String key : required) {
      Attribute value = members.remove(key);
      if (value == null) {
        throw parsed.diagnostics.error(
            line, "this " + (required.size() == 1 ? "node" : "edge") + " has no '" + key + "'");
      }
      batch.append(' ').append(key).append(' ').append(values.size());
      values.add(value);
    }
    members.forEach(
        (key, value) -> {
          batch.append(" k").append(keys.size()).append(' ').append(values.size());
          keys.add(key);
          values.add(value);
        });
    batch.append(" ] ");
  }

  /** The members of an inner list get dotted names, such as {@code graphics.sourceArrow}. */
  private void flatten(String prefix, int depth, Map<String, Attribute> into) throws IOException {
    for (String key = lexer.key(); key != null; key = lexer.key()) {
      Attribute value = lexer.value();
      if (value != null) {
        put(prefix + key, value, into);
      } else if (depth < DEEPEST) {
        refuseStrayElement(key);
        flatten(prefix + key + ".", depth + 1, into);
      } else {
        lexer.skipList();
      }
    }
  }

  private void refuseStrayElement(String key) {
    if (key.matches("(?i)node|edge|graph")) {
      throw lexer.error(
          "this " + key + " is not directly inside the graph; check the brackets before it");
    }
  }

  /** A key that is repeated is a list, which is joined by commas. */
  private void put(String key, Attribute value, Map<String, Attribute> into) {
    Attribute earlier = into.put(key, value);
    if (earlier != null && key.matches("id|source|target")) {
      throw lexer.error("there is a second " + Diagnostics.quote(key) + " here");
    } else if (earlier != null && earlier.getValue().length() < BATCH_LENGTH) {
      into.put(key, Attributes.text(earlier.getValue() + "," + value.getValue()));
    } else if (earlier != null) {
      into.put(key, earlier);
      parsed.diagnostics.notice(lexer.line(), "a long list was cut short", Diagnostics.quote(key));
    } else if (into.size() > Limits.ATTRIBUTES) {
      throw lexer.error(Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
    }
  }
}
