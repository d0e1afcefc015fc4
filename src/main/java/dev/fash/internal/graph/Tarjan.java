package dev.fash.internal.graph;

import dev.fash.internal.collect.IntList;
import java.util.Arrays;

/**
 * Tarjan's algorithm for strongly connected components, without recursion. One instance can be run
 * on many subsets of a graph's vertices, at a cost that depends only on the subset and its arcs.
 * Between calls all vertices are marked as finished, and a call unmarks only its subset, so the
 * search passes over the others.
 */
public final class Tarjan {
  private static final int UNSEEN = 0;
  private static final int FINISHED = Integer.MAX_VALUE;

  private final int[] start;
  private final int[] end;
  private final int[] neighbor;
  private final int[] low;
  private final IntList roots = new IntList();
  private final IntList stack = new IntList();

  /** The search path, as triples of a vertex, its next slot and its visit number. */
  private final IntList path = new IntList();

  private final IntList sizes = new IntList();
  private int visits;
  private int filled;

  /** The successors of {@code v} are {@code neighbor[start[v] .. end[v])}, read at each call. */
  public Tarjan(int[] start, int[] end, int[] neighbor) {
    this.start = start;
    this.end = end;
    this.neighbor = neighbor;
    low = new int[end.length];
    Arrays.fill(low, FINISHED);
  }

  /**
   * Sorts {@code vertices[from .. to)} by the components of the subgraph that they induce, so that
   * no arc between two components points left.
   *
   * @return the sizes of the components from right to left, valid until the next call
   */
  public IntList sort(int[] vertices, int from, int to) {
    sizes.clear();
    visits = 0;
    filled = to;
    for (int i = from; i < to; i++) {
      low[vertices[i]] = UNSEEN;
      roots.add(vertices[i]);
    }
    while (!roots.isEmpty()) {
      int root = roots.pop();
      if (low[root] == UNSEEN) {
        search(root, vertices);
      }
    }
    return sizes;
  }

  private void search(int root, int[] vertices) {
    enter(root);
    while (!path.isEmpty()) {
      int top = path.size() - 3;
      int v = path.get(top);
      int slot = path.get(top + 1);
      int limit = end[v];
      int lowest = low[v];
      while (slot < limit && low[neighbor[slot]] != UNSEEN) {
        lowest = Math.min(lowest, low[neighbor[slot++]]);
      }
      low[v] = lowest;
      if (slot < limit) {
        path.set(top + 1, slot);
        enter(neighbor[slot]);
      } else {
        if (lowest == path.get(top + 2)) {
          emit(v, vertices);
        }
        path.truncate(top);
      }
    }
  }

  private void enter(int v) {
    low[v] = ++visits;
    stack.add(v);
    path.add(v);
    path.add(start[v]);
    path.add(visits);
  }

  private void emit(int root, int[] vertices) {
    int before = filled;
    while (low[root] != FINISHED) {
      int v = stack.pop();
      low[v] = FINISHED;
      vertices[--filled] = v;
    }
    sizes.add(before - filled);
  }
}
