package dev.fash.internal.io.model;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Tells of a name whether an edge begins or ends there. */
public final class Roles {
  private final ParsedGraph graph;
  // Made at the first question that needs them, which few lists raise.
  private boolean[] sources = {};
  private boolean[] targets = {};

  Roles(ParsedGraph graph) {
    this.graph = graph;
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
