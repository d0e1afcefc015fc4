package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import java.util.Arrays;

/**
 * A bound for graphs of many rivals, where no packing of cycles gets beyond half of all weight. All
 * but one of a clique of rivals are removed. So if each clique takes an amount from the weight of
 * each member, every set weighs at least those amounts, each counted once for every member but one.
 */
public final class CliquePacking {
  /** The most cliques that are grown from one vertex, which keeps the time linear. */
  private static final int MOST_STARTS = 4;

  private CliquePacking() {}

  /** Packs greedily, from the vertices with the fewest rivals on. No kept vertex has a rival. */
  public static long bound(VertexGraph graph) {
    Adjacency rivals = graph.rivals();
    int[] degrees = new int[graph.vertexCount];
    Arrays.setAll(degrees, rivals::degree);
    long[] left = graph.weights.clone();
    int[] rivalsInClique = new int[graph.vertexCount];
    long bound = 0;
    for (int v : Permutations.sortedBy(degrees)) {
      for (int start = 0; start < MOST_STARTS && left[v] > 0; start++) {
        int[] clique = grow(v, rivals, left, rivalsInClique);
        long amount = Arrays.stream(clique).mapToLong(member -> left[member]).min().orElseThrow();
        bound += amount * (clique.length - 1);
        for (int member : clique) {
          left[member] -= amount;
        }
      }
    }
    return bound;
  }

  private static int[] grow(int v, Adjacency rivals, long[] left, int[] rivalsInClique) {
    IntList clique = new IntList();
    clique.add(v);
    for (int slot = rivals.start[v]; slot < rivals.start[v + 1]; slot++) {
      int w = rivals.neighbor[slot];
      if (left[w] > 0 && rivalsInClique[w] == clique.size() - 1) {
        clique.add(w);
        count(w, rivals, rivalsInClique, 1);
      }
    }
    for (int i = 1; i < clique.size(); i++) {
      count(clique.get(i), rivals, rivalsInClique, -1);
    }
    return clique.toArray();
  }

  private static void count(int member, Adjacency rivals, int[] rivalsInClique, int change) {
    for (int slot = rivals.start[member]; slot < rivals.start[member + 1]; slot++) {
      rivalsInClique[rivals.neighbor[slot]] += change;
    }
  }
}
