package dev.fash.internal.io.dot;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.Attributes;
import java.util.HashMap;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/** A DOT graph or subgraph. One with a name can be opened again, inside the same parent. */
final class DotScope {
  /** What an attribute statement applies to. */
  enum Target {
    GRAPH,
    NODE,
    EDGE
  }

  /** Attributes for each target. */
  record Settings(
      Map<String, Attribute> graph, Map<String, Attribute> node, Map<String, Attribute> edge) {
    static final Settings NONE = new Settings(Attributes.NONE, Attributes.NONE, Attributes.NONE);

    Settings with(Target target, Map<String, Attribute> added, Attributes pool) {
      return switch (target) {
        case GRAPH -> new Settings(pool.merge(graph, added), node, edge);
        case NODE -> new Settings(graph, pool.merge(node, added), edge);
        case EDGE -> new Settings(graph, node, pool.merge(edge, added));
      };
    }
  }

  final @Nullable DotScope parent;
  final String name;
  final int depth;

  /** What this scope has set itself. */
  Settings own = Settings.NONE;

  /** What holds inside it, inherited settings included. */
  Settings effective;

  /** Pairs of positions that bound the mentions not yet taken into {@link #members}. */
  final IntList newMentions = new IntList();

  int[] members = {};

  private @Nullable Map<String, DotScope> named;

  DotScope(@Nullable DotScope parent, String name) {
    this.parent = parent;
    this.name = name;
    depth = parent == null ? 0 : parent.depth + 1;
    effective = parent == null ? Settings.NONE : parent.effective;
  }

  void set(Target target, Map<String, Attribute> added, Attributes pool) {
    own = own.with(target, added, pool);
    effective = effective.with(target, added, pool);
  }

  /** The subgraph of that name, which sees the defaults that hold here now. */
  DotScope open(String childName, Attributes pool) {
    if (named == null) {
      named = new HashMap<>();
    }
    DotScope child = named.computeIfAbsent(childName, key -> new DotScope(this, key));
    child.effective =
        new Settings(
            child.effective.graph(),
            pool.merge(effective.node(), child.own.node()),
            pool.merge(effective.edge(), child.own.edge()));
    return child;
  }

  boolean isEmpty() {
    return members.length == 0 && newMentions.size() == 0;
  }
}
