package dev.fash.internal.graph;

import dev.fash.internal.collect.Buckets;

/** The subgraphs that the parts of a {@link Partition} induce, without their loops. */
public final class ComponentSubgraphs {
  private final Digraph graph;
  private final Partition parts;
  private final int[] localNumber;
  private final Buckets arcsByPart;

  public ComponentSubgraphs(Digraph graph, Partition parts) {
    this.graph = graph;
    this.parts = parts;
    localNumber = new int[graph.vertexCount];
    for (int i = 0; i < graph.vertexCount; i++) {
      int v = parts.members[i];
      localNumber[v] = i - parts.start[parts.componentOf[v]];
    }
    int[] inside = graph.arcsWhere(a -> graph.tails[a] != graph.heads[a] && parts.holds(graph, a));
    arcsByPart = new Buckets(parts.count, inside, a -> parts.componentOf[graph.tails[a]]);
  }

  /** The arcs within a part, in ascending order. */
  public int[] arcsOf(int part) {
    return arcsByPart.get(part);
  }

  /** A part as a graph of its own, given its arcs. The vertices keep their relative numbering. */
  public Digraph subgraph(int part, int[] arcs) {
    int[] tails = new int[arcs.length];
    int[] heads = new int[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      tails[i] = localNumber[graph.tails[arcs[i]]];
      heads[i] = localNumber[graph.heads[arcs[i]]];
    }
    return new Digraph(parts.size(part), tails, heads);
  }
}
