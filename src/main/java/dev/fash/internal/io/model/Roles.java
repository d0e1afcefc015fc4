package dev.fash.internal.io.model;

import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells of the united inputs where edges begin and end, and which are on cycles. */
public final class Roles {
  final ParsedGraph graph;

  // Each is made at the first question that needs it.
  private @Nullable Digraph digraph;
  private @Nullable Partition tangles;
  private @Nullable SimilarNames similarNames;
  // Made at the first question that needs them, which few lists raise.
  private boolean[] sources = {};
  private boolean[] targets = {};

  Roles(ParsedGraph graph) {
    this.graph = graph;
  }

  Digraph digraph() {
    digraph = digraph != null ? digraph : graph.toDigraph();
    return digraph;
  }

  Partition tangles() {
    tangles = tangles != null ? tangles : Partition.of(digraph());
    return tangles;
  }

  SimilarNames similarNames() {
    similarNames = similarNames != null ? similarNames : new SimilarNames(this);
    return similarNames;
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
