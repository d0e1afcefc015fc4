package dev.fash.internal.search.dense;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.run.SplitMix64;

/** Ways to make an order from two others. */
final class Crossover {
  /**
   * A transplant draws this many vertices at random, and centers on the one that the two orders
   * place farthest apart.
   */
  private static final int PIVOT_CANDIDATES = 4;

  /** A transplant reaches at most this share of the order to each side of that vertex. */
  private static final double MOST_REACH = 0.25;

  private Crossover() {}

  /** A random half of the host's vertices take the order that they have in the donor. */
  static int[] orderBased(int[] host, int[] donor, SplitMix64 random) {
    int[] order = host.clone();
    boolean[] chosen = new boolean[order.length];
    for (int v = 0; v < order.length; v++) {
      chosen[v] = random.nextLong() < 0;
    }
    for (int i = 0, next = 0; i < order.length; i++) {
      if (chosen[order[i]]) {
        while (!chosen[donor[next]]) {
          next++;
        }
        order[i] = donor[next++];
      }
    }
    return order;
  }

  /**
   * The vertices of one stretch of the donor go to the places that they have there. Good orders
   * differ in where they put whole groups, and if only part of a group moves, annealing pulls it
   * back.
   */
  static int[] transplant(int[] host, int[] donor, SplitMix64 random) {
    int n = host.length;
    int[] place = Permutations.inverse(host);
    int pivot = random.nextInt(n);
    for (int i = 1; i < PIVOT_CANDIDATES; i++) {
      int other = random.nextInt(n);
      pivot =
          Math.abs(place[donor[other]] - other) > Math.abs(place[donor[pivot]] - pivot)
              ? other
              : pivot;
    }
    int reach = 1 + random.nextInt(1 + (int) (MOST_REACH * n));
    for (int i = Math.max(0, pivot - reach); i <= Math.min(n - 1, pivot + reach); i++) {
      place[donor[i]] = i;
    }
    return Permutations.sortedBy(place);
  }
}
