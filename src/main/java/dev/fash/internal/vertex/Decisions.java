package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;

/**
 * A log of the vertices that the reductions have deleted, which turns a set for the reduced graph
 * into a set for the original. Some entries say that a vertex is removed. Others make that depend
 * on vertices that were still in the graph, as in "v is removed if a or b stays". So {@link #apply}
 * reads the log from the last entry to the first.
 */
final class Decisions {
  private static final int NONE = -1;

  /** For each decision its watched vertices, and then their number and the two outcomes. */
  private final IntList log = new IntList();

  void removed(int v) {
    either(new int[0], NONE, v);
  }

  /** {@code v} is removed if a watched vertex stays. */
  void removedIfAnyStays(int[] watched, int v) {
    either(watched, v, NONE);
  }

  /** Of two vertices, the first is removed if a watched vertex stays, and otherwise the second. */
  void either(int[] watched, int first, int second) {
    for (int v : watched) {
      log.add(v);
    }
    log.add(watched.length);
    log.add(first);
    log.add(second);
  }

  /** Extends a set for the reduced graph to the original, from the last decision to the first. */
  void apply(boolean[] removed) {
    for (int end = log.size(); end > 0; ) {
      int first = end - 3 - log.get(end - 3);
      boolean anyStays = false;
      for (int i = first; i < end - 3; i++) {
        anyStays |= !removed[log.get(i)];
      }
      int v = log.get(anyStays ? end - 2 : end - 1);
      if (v != NONE) {
        removed[v] = true;
      }
      end = first;
    }
  }
}
