package dev.fash.internal.fash;

import dev.fash.internal.graph.DegreeView;
import java.util.Arrays;

/**
 * TAKEMAX: the vertices of largest surplus (out-degree minus in-degree), from buckets.
 *
 * <p>It holds each vertex in the bucket of its surplus until that vertex is taken or withdrawn. A
 * component's surpluses sum to zero, so a vertex of negative surplus is never wanted, and not held.
 */
final class TakeMax {
  static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] bucketOf;
  private int top = NONE;

  TakeMax(DegreeView view) {
    int n = view.vertexCount();
    int mostSuccessors = 0;
    for (int degree : view.out.degree) {
      mostSuccessors = Math.max(mostSuccessors, degree);
    }
    first = new int[mostSuccessors + 1];
    next = new int[n];
    previous = new int[n];
    bucketOf = new int[n];
    Arrays.fill(first, NONE);
    Arrays.fill(bucketOf, NONE);
  }

  void put(int v, int surplus) {
    withdraw(v);
    if (surplus >= 0) {
      bucketOf[v] = surplus;
      previous[v] = NONE;
      next[v] = first[surplus];
      if (next[v] != NONE) {
        previous[next[v]] = v;
      }
      first[surplus] = v;
      top = Math.max(top, surplus);
    }
  }

  void withdraw(int v) {
    if (bucketOf[v] == NONE) {
      return;
    }
    if (previous[v] == NONE) {
      first[bucketOf[v]] = next[v];
    } else {
      next[previous[v]] = next[v];
    }
    if (next[v] != NONE) {
      previous[next[v]] = previous[v];
    }
    bucketOf[v] = NONE;
  }

  boolean holds(int v) {
    return bucketOf[v] != NONE;
  }

  /** Takes out a vertex of the largest surplus, or returns NONE if that is below {@code least}. */
  int take(int least) {
    for (; top >= least; top--) {
      int v = first[top];
      if (v != NONE) {
        withdraw(v);
        return v;
      }
    }
    return NONE;
  }
}
