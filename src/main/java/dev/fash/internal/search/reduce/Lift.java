package dev.fash.internal.search.reduce;

import static dev.fash.internal.search.reduce.ArcTable.IN;
import static dev.fash.internal.search.reduce.ArcTable.NONE;
import static dev.fash.internal.search.reduce.ArcTable.OUT;

import dev.fash.internal.collect.IntList;

/**
 * Turns an order of a reduced graph into an order of the original. Each time that a {@link
 * Reduction} takes a vertex out, it notes here where that vertex belongs. {@link #apply} then
 * inserts those vertices again, from the last to the first.
 */
final class Lift {
  private final IntList survivors = new IntList();

  /** Triples of the arguments of {@link #leaves}. */
  private final IntList steps = new IntList();

  /** Names the next vertex of the reduced graph. */
  void survives(int v) {
    survivors.add(v);
  }

  /**
   * Notes that a vertex stands right after its host (side IN) or right before it (side OUT). With
   * NONE as the host, it stands first or last of the vertices that are left.
   */
  void leaves(int v, int host, int side) {
    steps.add(v);
    steps.add(host);
    steps.add(side);
  }

  int[] apply(int[] reducedOrder) {
    // A circular list through an extra vertex: link[2v + IN] follows v, link[2v + OUT] precedes it.
    int rim = survivors.size() + steps.size() / 3;
    int[] link = new int[2 * rim + 2];
    link[2 * rim + OUT] = rim;
    link[2 * rim + IN] = rim;
    for (int v : reducedOrder) {
      insert(link, survivors.get(v), rim, OUT);
    }
    for (int i = steps.size() - 3; i >= 0; i -= 3) {
      int host = steps.get(i + 1);
      insert(link, steps.get(i), host == NONE ? rim : host, steps.get(i + 2));
    }
    int[] order = new int[rim];
    for (int i = 0, v = rim; i < rim; i++) {
      v = link[2 * v + IN];
      order[i] = v;
    }
    return order;
  }

  private static void insert(int[] link, int v, int host, int side) {
    int beyond = link[2 * host + side];
    link[2 * host + side] = v;
    link[2 * v + side] = beyond;
    link[2 * beyond + 1 - side] = v;
    link[2 * v + 1 - side] = host;
  }
}
