package dev.fash.internal.graph;

import java.util.Arrays;

/** Finds one cycle, as evidence that a graph has any. */
public final class AnyCycle {
  private AnyCycle() {}

  /** The arcs, in turn, of a shortest cycle through the first arc that is on one; else none. */
  public static int[] of(Digraph graph) {
    Partition parts = Partition.of(graph);
    int[] onCycles = graph.arcsWhere(a -> parts.holds(graph, a));
    if (onCycles.length == 0) {
      return onCycles;
    }
    int first = onCycles[0];
    int goal = graph.tails[first];
    int[] towardsGoal = new int[graph.vertexCount];
    Arrays.fill(towardsGoal, -1);
    towardsGoal[goal] = first;
    Adjacency in = Adjacency.incoming(graph);
    IntList queue = new IntList();
    queue.add(goal);
    for (int i = 0; i < queue.size(); i++) {
      for (int slot = in.start[queue.get(i)]; slot < in.start[queue.get(i) + 1]; slot++) {
        if (towardsGoal[in.neighbor[slot]] < 0) {
          towardsGoal[in.neighbor[slot]] = in.arc[slot];
          queue.add(in.neighbor[slot]);
        }
      }
    }
    IntList cycle = new IntList();
    cycle.add(first);
    for (int v = graph.heads[first]; v != goal; v = graph.heads[towardsGoal[v]]) {
      cycle.add(towardsGoal[v]);
    }
    return cycle.toArray();
  }
}
