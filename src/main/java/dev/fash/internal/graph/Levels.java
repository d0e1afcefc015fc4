package dev.fash.internal.graph;

import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.Permutations;
import java.util.Arrays;

/**
 * Gives each vertex the lowest level number that is above the numbers of all its predecessors. With
 * arcs from a to b, from b to c and from a to c, the levels of a, b and c are 0, 1 and 2. The
 * vertices of a strongly connected component share a level.
 */
public final class Levels {
  public final int count;

  /** From 0. */
  public final int[] levelOf;

  /** No path of the graph goes against the layers. Each layer begins below all earlier ones. */
  public Levels(Digraph given, Layers layers) {
    Digraph graph = layers.withDividers(given);
    Partition parts = Partition.of(graph);
    Adjacency out = Adjacency.neighborsOnly(graph.vertexCount, graph.tails, graph.heads);
    int[] levels = new int[parts.count];
    // No arc leads to a lower part, so each is final before it is passed on.
    for (int v : parts.members) {
      int part = parts.componentOf[v];
      // A divider takes no level of its own.
      int after = levels[part] + (v < given.vertexCount ? 1 : 0);
      for (int slot = out.start[v]; slot < out.start[v + 1]; slot++) {
        int next = parts.componentOf[out.neighbor[slot]];
        levels[next] = next == part ? levels[next] : Math.max(levels[next], after);
      }
    }
    levelOf = Permutations.gather(levels, Arrays.copyOf(parts.componentOf, given.vertexCount));
    count = Arrays.stream(levelOf).max().orElse(-1) + 1;
  }

  /** By level, in the order in which they are given. */
  public Buckets group(int[] vertices) {
    return new Buckets(count, vertices, v -> levelOf[v]);
  }
}
