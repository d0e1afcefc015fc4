package dev.fash.internal.fash;

import java.util.Arrays;

/** An indexed four-way heap of vertices, least rank first, and then least tie-breaker. */
final class Ranking {
  private static final int ABSENT = -1;

  private int[] vertices = new int[16];
  private long[] ranks = new long[16];
  private int[] ties = new int[16];
  private final int[] slotOf;
  private int size;

  Ranking(int vertexCount) {
    slotOf = new int[vertexCount];
    Arrays.fill(slotOf, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int first() {
    return vertices[0];
  }

  /** Adds a vertex or moves it forwards. A worse rank than it has is ignored. */
  void improve(int v, long rank, int tie) {
    int hole = slotOf[v];
    if (hole == ABSENT) {
      makeRoom();
      hole = size++;
    } else if (!precedes(rank, tie, hole)) {
      return;
    }
    while (hole > 0 && precedes(rank, tie, (hole - 1) >> 2)) {
      int parent = (hole - 1) >> 2;
      set(hole, vertices[parent], ranks[parent], ties[parent]);
      hole = parent;
    }
    set(hole, v, rank, tie);
  }

  /** Gives the first vertex its true rank, and tells whether it is still first. */
  boolean confirmFirst(long rank, int tie) {
    int v = vertices[0];
    sink(v, rank, tie);
    return vertices[0] == v;
  }

  void dropFirst() {
    slotOf[vertices[0]] = ABSENT;
    if (--size > 0) {
      sink(vertices[size], ranks[size], ties[size]);
    }
  }

  private void makeRoom() {
    if (size == vertices.length) {
      int capacity = Math.min(size + size / 2, slotOf.length);
      vertices = Arrays.copyOf(vertices, capacity);
      ranks = Arrays.copyOf(ranks, capacity);
      ties = Arrays.copyOf(ties, capacity);
    }
  }

  private void sink(int v, long rank, int tie) {
    int hole = 0;
    for (long child = 1; child < size; child = 4L * hole + 1) {
      int best = (int) child;
      for (int other = best + 1, limit = Math.min(best + 4, size); other < limit; other++) {
        if (precedes(ranks[other], ties[other], best)) {
          best = other;
        }
      }
      if (ranks[best] > rank || (ranks[best] == rank && ties[best] >= tie)) {
        break;
      }
      set(hole, vertices[best], ranks[best], ties[best]);
      hole = best;
    }
    set(hole, v, rank, tie);
  }

  private boolean precedes(long rank, int tie, int slot) {
    return rank < ranks[slot] || (rank == ranks[slot] && tie < ties[slot]);
  }

  private void set(int slot, int v, long rank, int tie) {
    vertices[slot] = v;
    ranks[slot] = rank;
    ties[slot] = tie;
    slotOf[v] = slot;
  }
}
