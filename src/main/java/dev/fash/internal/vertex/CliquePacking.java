package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import java.util.Arrays;

/**
 * A lower bound for graphs with many <em>rivals</em>, which are pairs of vertices that form a cycle
 * of two. If k vertices are all rivals of each other, at most one of them stays, so k - 1 are
 * removed. A packing of cycles would show only k / 2.
 *
 * <p>With weights, each such clique takes the same amount from the weight of each of its members,
 * and no vertex gives more than it weighs. A clique of k members then adds k - 1 times its amount
 * to the bound.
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
