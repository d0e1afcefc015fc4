package dev.fash.internal.io.model;

import java.util.stream.IntStream;

/** Tells of a name whether an edge begins or ends there. */
public final class Roles {
  private final ParsedGraph graph;
  private final boolean[] sources;
  private final boolean[] targets;

  Roles(ParsedGraph graph) {
    this.graph = graph;
    sources = new boolean[graph.vertexCount()];
    targets = new boolean[graph.vertexCount()];
    for (int e = 0; e < graph.edgeCount(); e++) {
      sources[graph.tail(e)] = true;
      targets[graph.head(e)] = true;
    }
  }

  public boolean isVertex(String name) {
    return graph.find(name) >= 0;
  }

  public boolean isSource(String name) {
    return isVertex(name) && sources[graph.find(name)];
  }

  public boolean isTarget(String name) {
    return isVertex(name) && targets[graph.find(name)];
  }

  /** Whether one edge ends where another begins, at any vertex of one of the united inputs. */
  public boolean hasPathThrough(ParsedGraph part) {
    return IntStream.range(0, part.vertexCount())
        .mapToObj(part::name)
        .anyMatch(name -> isSource(name) && isTarget(name));
  }
}
