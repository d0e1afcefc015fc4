package dev.fash.internal.io.doubts.rules;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.io.doubts.Account;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds out which of the pieces that the parsers have skipped could close a cycle. Each {@link
 * Account.Entry} names the edges that its piece would give if it were data. This class adds the
 * edges of all entries to the graph at once, since a cycle may need several of them, and then sees
 * which of the added edges are on a cycle.
 */
final class SecondReadings {
  private final Roles roles;
  private final ParsedGraph graph;

  /**
   * The vertices that begin like a comment, by their tidy names, for each mark that was asked for.
   */
  private final Map<Character, Map<String, Integer>> marked = new HashMap<>();

  /** The names that only the entries have. They are numbered after the vertices. */
  private final NameTable unknown = new NameTable();

  private final Set<List<String>> closing = new HashSet<>();

  SecondReadings(Roles roles, List<ParsedGraph> parts) {
    this.roles = roles;
    graph = roles.graph;
    List<List<String>> entries =
        parts.stream()
            .flatMap(part -> part.account.entries().stream())
            .map(Account.Entry::names)
            .filter(names -> !names.isEmpty())
            .toList();
    Set<String> entered =
        entries.stream().flatMap(names -> names.stream().skip(1)).collect(Collectors.toSet());
    // Nothing leads to the first word of most comments. A large graph then need not be searched.
    findCycles(
        entries.stream()
            .filter(names -> find(names.get(0)) >= 0 || entered.contains(names.get(0)))
            .toList());
  }

  /** Whether one of the edges from the first name to the others would be on a cycle. */
  boolean closeCycle(List<String> names) {
    return closing.contains(names);
  }

  private void findCycles(List<List<String>> entries) {
    List<List<String>> owners = new ArrayList<>();
    IntList tails = new IntList();
    IntList heads = new IntList();
    for (List<String> names : entries) {
      for (String target : names.subList(1, names.size())) {
        // A line such as "## ##" is an ornament, and no loop.
        if (!Line.unmarked(target).isEmpty() || roles.isVertex(target)) {
          owners.add(names);
          tails.add(numberOf(names.get(0)));
          heads.add(numberOf(target));
        }
      }
    }
    if (!owners.isEmpty()) {
      Digraph whole =
          new Digraph(
              graph.vertexCount() + unknown.size(),
              Ints.concat(tails.toArray(), roles.digraph().tails),
              Ints.concat(heads.toArray(), roles.digraph().heads));
      Partition cycles = Partition.of(whole);
      IntStream.range(0, owners.size())
          .filter(arc -> cycles.holds(whole, arc))
          .forEach(arc -> closing.add(owners.get(arc)));
    }
  }

  private int numberOf(String name) {
    int vertex = find(name);
    return vertex >= 0 ? vertex : graph.vertexCount() + unknown.intern(name);
  }

  /**
   * The vertex with this name, or -1. A name that was skipped as a comment is no vertex, and so
   * {@link SimilarNames} cannot notice that it is spelt a little differently elsewhere. That is
   * done here.
   */
  private int find(String name) {
    if (graph.find(name) >= 0 || Line.MARK.indexIn(name) != 0) {
      return graph.find(name);
    }
    return marked
        .computeIfAbsent(name.charAt(0), this::startingWith)
        .getOrDefault(Spellings.tidy(name), -1);
  }

  private Map<String, Integer> startingWith(char mark) {
    Map<String, Integer> vertices = new HashMap<>();
    for (int vertex : graph.names().startingWith(mark)) {
      vertices.putIfAbsent(Spellings.tidy(graph.name(vertex)), vertex);
    }
    return vertices;
  }
}
