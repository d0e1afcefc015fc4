package dev.fash.internal.io.model;

import com.google.common.base.Suppliers;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tells of the united inputs where edges begin and end, and which are on cycles. */
public final class Roles {
  final ParsedGraph graph;

  private final Supplier<Digraph> digraph;
  private final Supplier<Partition> tangles = Suppliers.memoize(() -> Partition.of(digraph()));
  private final Supplier<SimilarNames> similarNames =
      Suppliers.memoize(() -> new SimilarNames(this));
  // Made at the first question that needs them, which few lists raise.
  private boolean[] sources = {};
  private boolean[] targets = {};

  Roles(ParsedGraph graph) {
    this.graph = graph;
    digraph = Suppliers.memoize(graph::toDigraph);
  }

  Digraph digraph() {
    return digraph.get();
  }

  Partition tangles() {
    return tangles.get();
  }

  SimilarNames similarNames() {
    return similarNames.get();
  }

  /** Whether an edge of one of the united inputs is on a cycle, other than as a loop. */
  boolean isOnCycle(ParsedGraph part, int edge) {
    int[] tangleOf = tangles().componentOf;
    return part.tail(edge) != part.head(edge)
        && tangleOf[graph.find(part.name(part.tail(edge)))]
            == tangleOf[graph.find(part.name(part.head(edge)))];
  }

  private void findRoles() {
    if (sources.length < graph.vertexCount()) {
      sources = new boolean[graph.vertexCount()];
      targets = new boolean[graph.vertexCount()];
      for (int e = 0; e < graph.edgeCount(); e++) {
        sources[graph.tail(e)] = true;
        targets[graph.head(e)] = true;
      }
    }
  }

  public boolean isVertex(String name) {
    return graph.find(name) >= 0;
  }

  public boolean isSource(String name) {
    findRoles();
    return isVertex(name) && sources[graph.find(name)];
  }

  public boolean isTarget(String name) {
    findRoles();
    return isVertex(name) && targets[graph.find(name)];
  }

  /** Whether one edge ends where another begins, at any vertex of one of the united inputs. */
  public boolean hasPathThrough(ParsedGraph part) {
    // The first few edges of almost any list show one.
    BitSet left = new BitSet();
    BitSet entered = new BitSet();
    for (int e = 0; e < part.edgeCount(); e++) {
      left.set(part.tail(e));
      entered.set(part.head(e));
      if (entered.get(part.tail(e)) || left.get(part.head(e))) {
        return true;
      }
    }
    return IntStream.range(0, part.vertexCount())
        .mapToObj(part::name)
        .anyMatch(name -> isSource(name) && isTarget(name));
  }
}
