package dev.fash.internal.graph;

import java.util.Arrays;

/** The subgraphs that the parts of a {@link Partition} induce, without their loops. */
public final class Split {
  private final Digraph graph;
  private final Partition parts;
  private final int[] localNumber;
  private final int[] start;
  private final int[] grouped;

  public Split(Digraph graph, Partition parts) {
    this.graph = graph;
    this.parts = parts;
    localNumber = new int[graph.vertexCount];
    for (int i = 0; i < graph.vertexCount; i++) {
      int v = parts.members[i];
      localNumber[v] = i - parts.start[parts.componentOf[v]];
    }
    int[] inside = graph.arcsWhere(a -> graph.tails[a] != graph.heads[a] && parts.holds(graph, a));
    start = new int[parts.count + 1];
    for (int a : inside) {
      start[partOf(a) + 1]++;
    }
    for (int part = 0; part < parts.count; part++) {
      start[part + 1] += start[part];
    }
    int[] next = start.clone();
    grouped = new int[inside.length];
    for (int a : inside) {
      grouped[next[partOf(a)]++] = a;
    }
  }

  private int partOf(int arc) {
    return parts.componentOf[graph.tails[arc]];
  }

  /** The arcs within a part, in ascending order. */
  public int[] arcsOf(int part) {
    return Arrays.copyOfRange(grouped, start[part], start[part + 1]);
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
