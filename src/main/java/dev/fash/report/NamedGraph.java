package dev.fash.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.fash.internal.text.TerminalText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jgrapht.Graph;

/** A graph as a baseline sees it: without its ignored edges, and with each vertex named. */
final class NamedGraph<V, E> {
  final Scope<V, E> scope;
  final List<String> names;

  NamedGraph(Graph<V, E> graph, CycleOptions<V, E> options) {
    scope = new Scope<>(graph, options.ignored);
    names = scope.snapshot.vertices.stream().map(options::getVertexName).toList();
    Set<String> taken = new HashSet<>();
    for (String name : names) {
      checkArgument(
          taken.add(name),
          "two vertices are both named '%s', so a baseline cannot tell them apart",
          TerminalText.escape(name));
    }
  }

  Entry entryOf(int arc) {
    return new Entry(names.get(scope.digraph.tails[arc]), names.get(scope.digraph.heads[arc]));
  }

  int[] arcsOf(Set<Entry> entries) {
    Set<Entry> hashed = new HashSet<>(entries);
    return scope.digraph.arcsWhere(a -> hashed.contains(entryOf(a)));
  }

  /**
   * Puts the entries back into the graph one by one in sorted order, and returns those that would
   * close a cycle. The result depends on names alone, and not on the order of the graph.
   */
  SortedSet<Entry> neededOf(SortedSet<Entry> entries) {
    BitSet removed = new BitSet();
    Map<Entry, Integer> anyArc = new LinkedHashMap<>();
    for (int arc : Arrays.stream(arcsOf(entries)).filter(scope::isOnCycle).toArray()) {
      removed.set(arc);
      anyArc.putIfAbsent(entryOf(arc), arc);
    }
    Supplier<ShortestCycles> cycles = Suppliers.memoize(() -> new ShortestCycles(scope.digraph));
    SortedSet<Entry> needed = new TreeSet<>();
    for (Entry entry : entries) {
      Integer arc = anyArc.get(entry);
      if (arc == null) {
        continue;
      }
      if (cycles.get().through(arc, a -> !removed.get(a) && scope.isOnCycle(a)).length > 0) {
        needed.add(entry);
      } else {
        removed.clear(arc);
      }
    }
    return needed;
  }
}
