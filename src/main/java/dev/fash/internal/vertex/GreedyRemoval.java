package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.MinHeap;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.DegreeView;

/**
 * Finds a first feedback vertex set greedily. Sources and sinks are on no cycle, so they stay and
 * are dropped from the graph. When there is none, the vertex with the largest in-degree times
 * out-degree for its weight is removed. That is repeated until no vertex is left.
 */
public final class GreedyRemoval {
  private final VertexGraph graph;
  private final DegreeView view;
  private final MinHeap heap = new MinHeap();
  private final IntList sources = new IntList();
  private final IntList sinks = new IntList();

  private GreedyRemoval(VertexGraph graph) {
    this.graph = graph;
    view = new DegreeView(graph);
  }

  /** The vertices that stay, in a topological order. The graph is strongly connected. */
  public static int[] staying(VertexGraph graph, Checkpoint checkpoint) {
    return new GreedyRemoval(graph).run(checkpoint);
  }

  private int[] run(Checkpoint checkpoint) {
    for (int v = 0; v < graph.vertexCount; v++) {
      if (!graph.isKept(v)) {
        heap.add(entryOf(v));
      }
    }
    for (int step = 1; !heap.isEmpty(); step++) {
      checkpoint.pass(step);
      long top = heap.poll();
      int v = (int) top;
      // Degrees only fall, so an entry that is still true is the best.
      if (view.contains(v) && entryOf(v) == top) {
        view.remove(v);
        peel();
      } else if (view.contains(v)) {
        heap.add(entryOf(v));
      }
    }
    while (!sinks.isEmpty()) {
      sources.add(sinks.pop());
    }
    return sources.toArray();
  }

  private void peel() {
    while (view.hasTouched()) {
      int v = view.nextTouched();
      if (view.contains(v) && (view.in.degree[v] == 0 || view.out.degree[v] == 0)) {
        (view.in.degree[v] == 0 ? sources : sinks).add(v);
        view.remove(v);
      }
    }
  }

  /** The bits of a non-negative float sort as the float does. */
  private long entryOf(int v) {
    float key = (float) graph.weights[v] / view.in.degree[v] / view.out.degree[v];
    return ((long) Float.floatToIntBits(key) << 32) | v;
  }
}
