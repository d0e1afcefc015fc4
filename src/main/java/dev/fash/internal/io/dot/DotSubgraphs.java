package dev.fash.internal.io.dot;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Cluster;
import dev.fash.internal.io.model.ParsedGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Knows which vertices each subgraph holds. Every mention of a vertex inside a subgraph is logged
 * once, and a subgraph is a few ranges of that log, so a mention costs the same at any depth.
 */
final class DotSubgraphs {
  private final IntList vertices = new IntList();
  private final List<DotScope> owners = new ArrayList<>();
  private final Set<DotScope> drawn = new LinkedHashSet<>();
  private boolean[] seen = {};

  void mention(int vertex, DotScope scope) {
    if (scope.parent != null) {
      vertices.add(vertex);
      owners.add(scope);
      if (vertex >= seen.length) {
        seen = Arrays.copyOf(seen, 2 * vertex + 1);
      }
    }
  }

  int position() {
    return vertices.size();
  }

  /** Ends a subgraph that was opened at the given position. */
  void close(DotScope scope, int start) {
    if (position() > start) {
      scope.newMentions.add(start);
      scope.newMentions.add(position());
    }
    if (!scope.own.graph().isEmpty() || scope.name.regionMatches(true, 0, "cluster", 0, 7)) {
      drawn.add(scope);
    }
  }

  /** The vertices of a subgraph and of those inside it, oldest first, as Graphviz lists them. */
  int[] members(DotScope scope) {
    if (scope.newMentions.size() > 0) {
      IntList found = new IntList();
      for (int vertex : scope.members) {
        addOnce(vertex, found);
      }
      for (int range = 0; range < scope.newMentions.size(); range += 2) {
        for (int i = scope.newMentions.get(range); i < scope.newMentions.get(range + 1); i++) {
          addOnce(vertices.get(i), found);
        }
      }
      scope.newMentions.clear();
      scope.members = found.toArray();
      Arrays.sort(scope.members);
      for (int vertex : scope.members) {
        seen[vertex] = false;
      }
    }
    return scope.members;
  }

  private void addOnce(int vertex, IntList found) {
    if (!seen[vertex]) {
      seen[vertex] = true;
      found.add(vertex);
    }
  }

  /** Keeps the subgraphs that matter to a drawing: clusters, and those with attributes. */
  void finish(ParsedGraph parsed) {
    Map<DotScope, Set<String>> mentioned = new HashMap<>();
    for (int i = 0; i < owners.size() && !drawn.isEmpty(); i++) {
      DotScope owner = nearestDrawn(owners.get(i));
      if (owner != null) {
        mentioned
            .computeIfAbsent(owner, key -> new LinkedHashSet<>())
            .add(parsed.name(vertices.get(i)));
      }
    }
    Map<@Nullable DotScope, List<DotScope>> children = new HashMap<>();
    for (DotScope scope : drawn) {
      children.computeIfAbsent(nearestDrawn(scope.parent), key -> new ArrayList<>()).add(scope);
    }
    Deque<Iterator<DotScope>> path = new ArrayDeque<>();
    path.push(children.getOrDefault(null, List.of()).iterator());
    while (!path.isEmpty()) {
      if (path.element().hasNext()) {
        DotScope scope = path.element().next();
        DotScope around = nearestDrawn(scope.parent);
        Map<String, Attribute> inherited =
            around == null ? parsed.graphAttributes : around.effective.graph();
        parsed.clusters.add(
            new Cluster(
                scope.name,
                path.size() - 1,
                difference(scope.effective.graph(), inherited),
                mentioned.getOrDefault(scope, Set.of())));
        path.push(children.getOrDefault(scope, List.of()).iterator());
      } else {
        path.pop();
      }
    }
  }

  private @Nullable DotScope nearestDrawn(@Nullable DotScope start) {
    DotScope scope = start;
    while (scope != null && !drawn.contains(scope)) {
      scope = scope.parent;
    }
    return scope;
  }

  /** An attribute that the parent set only later, such as a title, is unset by an empty value. */
  private static Map<String, Attribute> difference(
      Map<String, Attribute> wanted, Map<String, Attribute> inherited) {
    Map<String, Attribute> different = new LinkedHashMap<>(wanted);
    inherited.forEach(
        (name, value) -> {
          if (!different.remove(name, value) && !value.getValue().isEmpty()) {
            different.putIfAbsent(name, Attributes.text(""));
          }
        });
    return different;
  }
}
