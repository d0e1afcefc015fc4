package dev.fash.internal.graph;

import dev.fash.internal.collect.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds a shortest cycle through an arc, by a breadth-first search from both of its ends. The two
 * sides grow by whole levels and share no vertex until they meet, so the first meeting is a
 * shortest one. A search costs what it visits, and not the size of the graph.
 */
public final class ShortestCycles {
  private static final int NONE = -1;

  private final Digraph graph;
  private final Side ahead;
  private final Side behind;

  public ShortestCycles(Digraph graph) {
    this.graph = graph;
    ahead = new Side(Adjacency.outgoing(graph), graph.vertexCount);
    behind = new Side(Adjacency.incoming(graph), graph.vertexCount);
  }

  /** Evidence that a graph has a cycle: a shortest one through the first arc on any; else none. */
  public static int[] any(Digraph graph) {
    Partition parts = Partition.of(graph);
    int[] onCycles = graph.arcsWhere(a -> parts.holds(graph, a));
    return onCycles.length == 0
        ? onCycles
        : new ShortestCycles(graph).through(onCycles[0], a -> true);
  }

  /** The arcs of the cycle in turn, from {@code arc} on and otherwise all usable; or none. */
  public synchronized int[] through(int arc, IntPredicate usable) {
    int tail = graph.tails[arc];
    int head = graph.heads[arc];
    ahead.restart(head, arc);
    behind.restart(tail, arc);
    int meeting = head == tail ? head : NONE;
    while (meeting == NONE && ahead.canGrow() && behind.canGrow()) {
      meeting =
          ahead.spent + ahead.pending <= behind.spent + behind.pending
              ? ahead.grow(behind, usable)
              : behind.grow(ahead, usable);
    }
    if (meeting == NONE) {
      return new int[0];
    }
    IntList back = new IntList();
    for (int v = meeting; v != head; v = graph.tails[ahead.via[v]]) {
      back.add(ahead.via[v]);
    }
    IntList cycle = new IntList();
    cycle.add(arc);
    while (!back.isEmpty()) {
      cycle.add(back.pop());
    }
    for (int v = meeting; v != tail; v = graph.heads[behind.via[v]]) {
      cycle.add(behind.via[v]);
    }
    return cycle.toArray();
  }

  private static final class Side {
    final Adjacency lists;

    /** The arc by which a vertex was reached. It is NONE for all that are not in the queue. */
    final int[] via;

    final IntList queue = new IntList();
    int levelStart;

    /** The arcs that were scanned, and those that the next level would scan. */
    long spent;

    long pending;

    Side(Adjacency lists, int vertexCount) {
      this.lists = lists;
      via = new int[vertexCount];
      Arrays.fill(via, NONE);
    }

    void restart(int root, int arc) {
      while (!queue.isEmpty()) {
        via[queue.pop()] = NONE;
      }
      levelStart = 0;
      spent = 0;
      pending = 0;
      reach(root, arc);
    }

    boolean canGrow() {
      return levelStart < queue.size();
    }

    /** Adds a level, and returns the first vertex that the other side has too, or NONE. */
    int grow(Side other, IntPredicate usable) {
      spent += pending;
      pending = 0;
      for (int end = queue.size(); levelStart < end; levelStart++) {
        int v = queue.get(levelStart);
        for (int slot = lists.start[v]; slot < lists.start[v + 1]; slot++) {
          int w = lists.neighbor[slot];
          if (via[w] == NONE && usable.test(lists.arc[slot])) {
            reach(w, lists.arc[slot]);
            if (other.via[w] != NONE) {
              return w;
            }
          }
        }
      }
      return NONE;
    }

    private void reach(int v, int arc) {
      via[v] = arc;
      queue.add(v);
      pending += lists.degree(v);
    }
  }
}
