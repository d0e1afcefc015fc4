package dev.fash.internal.io.model;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Tells of a name whether an edge begins or ends there. */
public final class Roles {
  private final ParsedGraph graph;
  private final BitSet sources = new BitSet();
  private final BitSet targets = new BitSet();

  Roles(ParsedGraph graph) {
    this.graph = graph;
    for (int e = 0; e < graph.edgeCount(); e++) {
      sources.set(graph.tail(e));
      targets.set(graph.head(e));
    }
  }

  public boolean isVertex(String name) {
    return graph.find(name) >= 0;
  }

  public boolean isSource(String name) {
    return isVertex(name) && sources.get(graph.find(name));
  }

  public boolean isTarget(String name) {
    return isVertex(name) && targets.get(graph.find(name));
  }

  /** Whether one edge ends where another begins, at any vertex of one of the united inputs. */
  public boolean hasPathThrough(ParsedGraph part) {
    return IntStream.range(0, part.vertexCount())
        .mapToObj(part::name)
        .anyMatch(name -> isSource(name) && isTarget(name));
  }
}
