package dev.fash.internal.fash;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.DegreeView;

/**
 * For each component, a spanning tree that shows that its root reaches all its vertices. A second
 * instance, with the arcs reversed, shows that all vertices reach the root. {@link IncrementalDsc}
 * uses the two to see which vertices leave a component.
 *
 * <p>When a vertex is removed, each of its children needs a new parent, which must not be the
 * child's own descendant. So every vertex has a <em>level</em> that is higher than its parent's,
 * and any neighbour of a lower level is a safe parent. Levels need not be distances from the root.
 */
final class PathTree {
  private static final int DETACHED = Integer.MAX_VALUE;

  private final DegreeView view;
  private final DegreeView.Side down;
  private final DegreeView.Side up;
  private final int[] parent;
  private final int[] level;

  /** Where each vertex's search for a parent goes on, so that a hub's list is not read anew. */
  private final int[] cursor;

  private final IntList queue = new IntList();
  private final IntList detached = new IntList();

  PathTree(DegreeView view, DegreeView.Side down, DegreeView.Side up) {
    this.view = view;
    this.down = down;
    this.up = up;
    parent = new int[view.vertexCount()];
    level = new int[view.vertexCount()];
    cursor = new int[view.vertexCount()];
  }

  /** Grows the tree of the new component {@code members[from .. to)}. */
  void plant(int root, int[] members, int from, int to) {
    for (int i = from; i < to; i++) {
      level[members[i]] = DETACHED;
    }
    parent[root] = root;
    level[root] = 0;
    queue.clear();
    queue.add(root);
    spread();
  }

  /**
   * Mends the tree after the removal of a vertex, whose neighbours are the view's touched ones.
   *
   * @return the vertices that no path joins to the root now, valid until the next call
   */
  IntList repair() {
    queue.clear();
    detached.clear();
    IntList touched = view.touched();
    for (int i = 0; i < touched.size(); i++) {
      if (!view.contains(parent[touched.get(i)])) {
        queue.add(touched.get(i));
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      int orphan = queue.get(i);
      if (!adoptLower(orphan)) {
        detach(orphan);
      }
    }
    queue.clear();
    for (int i = 0; i < detached.size(); i++) {
      attachAtBorder(detached.get(i));
    }
    if (queue.size() < detached.size()) {
      spread();
    }
    int lost = 0;
    for (int i = 0; i < detached.size(); i++) {
      if (level[detached.get(i)] == DETACHED) {
        detached.set(lost++, detached.get(i));
      }
    }
    detached.truncate(lost);
    return detached;
  }

  private boolean adoptLower(int v) {
    int first = up.start[v];
    int length = up.end[v] - first;
    int at = cursor[v];
    for (int tried = 0; tried < length; tried++, at++) {
      at = at < length ? at : 0;
      int w = up.neighbor[first + at];
      if (level[w] < level[v] && view.part[w] == view.part[v]) {
        parent[v] = w;
        cursor[v] = at;
        return true;
      }
    }
    return false;
  }

  private void detach(int v) {
    level[v] = DETACHED;
    detached.add(v);
    for (int slot = down.start[v], limit = down.prune(v); slot < limit; slot++) {
      int child = down.neighbor[slot];
      if (parent[child] == v) {
        // Parallel arcs must not queue the child twice.
        parent[child] = child;
        queue.add(child);
      }
    }
  }

  private void attachAtBorder(int v) {
    int lowest = DETACHED;
    for (int slot = up.start[v], limit = up.prune(v); slot < limit; slot++) {
      int w = up.neighbor[slot];
      if (level[w] < lowest) {
        lowest = level[w];
        parent[v] = w;
      }
    }
    if (lowest != DETACHED) {
      level[v] = lowest + 1;
      queue.add(v);
    }
  }

  /** Attaches every detached vertex that can be reached from the queue. */
  private void spread() {
    for (int i = 0; i < queue.size(); i++) {
      int v = queue.get(i);
      for (int slot = down.start[v], limit = down.prune(v); slot < limit; slot++) {
        int w = down.neighbor[slot];
        if (level[w] == DETACHED) {
          level[w] = level[v] + 1;
          parent[w] = v;
          queue.add(w);
        }
      }
    }
  }
}
