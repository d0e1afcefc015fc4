package dev.fash.internal.graph;

import dev.fash.internal.collect.IntList;
import java.util.Arrays;

/**
 * A {@link Digraph} that is being taken apart, with the degrees that its vertices have left. FASH
 * uses it to remove one vertex after another, and to split a component when it falls apart.
 *
 * <p>Each vertex is in one <em>part</em>, such as its strongly connected component, or is gone. An
 * arc is <em>live</em> if it is no loop and both its ends are in the same part. Degrees count only
 * live arcs, and are always up to date. The neighbour lists are cleaned lazily: an arc that has
 * died never revives, but stays in a list until {@code Side.prune} is called for it.
 *
 * <p>The view also lists the vertices that a change has {@link #touched}, so that a caller need
 * look again only at those.
 */
public final class DegreeView {
  /** The part of a vertex that has left the view. */
  public static final int GONE = -1;

  public final Side out;
  public final Side in;

  /** The part of each vertex. Callers only read it. */
  public final int[] part;

  /** Both sides. The JIT compiles a loop over them in half the time of two inlined calls. */
  private final Side[] sides;

  private final IntList touched = new IntList();
  private final boolean[] isTouched;

  /** The neighbour lists for one direction. Callers only read the arrays. */
  public final class Side {
    public final int[] start;
    public final int[] end;
    public final int[] neighbor;
    public final int[] degree;

    private Side(Adjacency lists) {
      start = lists.start;
      end = Arrays.copyOfRange(start, 1, start.length);
      neighbor = lists.neighbor;
      degree = new int[end.length];
      for (int v = 0; v < degree.length; v++) {
        degree[v] = end[v] - start[v];
      }
    }

    /** Leaves only live arcs in a vertex's list, and returns the list's end. */
    public int prune(int v) {
      return end[v] - start[v] == degree[v] ? end[v] : dropOtherParts(v);
    }

    private int dropOtherParts(int v) {
      int own = part[v];
      int filled = start[v];
      for (int slot = filled, limit = end[v]; slot < limit; slot++) {
        int w = neighbor[slot];
        neighbor[filled] = w;
        filled += part[w] == own ? 1 : 0;
      }
      end[v] = filled;
      return filled;
    }

    /** Tells the neighbours of {@code v} in part {@code from} that their arcs to it have died. */
    private void release(int v, int from, Side opposite) {
      for (int slot = start[v], limit = end[v]; slot < limit; slot++) {
        int w = neighbor[slot];
        if (part[w] == from) {
          opposite.degree[w]--;
          touch(w);
        }
      }
    }

    private void recount(int v) {
      degree[v] = dropOtherParts(v) - start[v];
    }
  }

  /** Starts with every vertex in part 0. */
  public DegreeView(Digraph graph) {
    part = new int[graph.vertexCount];
    isTouched = new boolean[graph.vertexCount];
    out = new Side(Adjacency.neighborsOnly(graph.vertexCount, graph.tails, graph.heads));
    in = new Side(Adjacency.neighborsOnly(graph.vertexCount, graph.heads, graph.tails));
    sides = new Side[] {out, in};
  }

  public int vertexCount() {
    return part.length;
  }

  public boolean contains(int v) {
    return part[v] != GONE;
  }

  /** Out-degree minus in-degree. */
  public int surplus(int v) {
    return out.degree[v] - in.degree[v];
  }

  public void remove(int v) {
    int from = part[v];
    part[v] = GONE;
    release(v, from);
  }

  private void release(int v, int from) {
    for (int side = 0; side < sides.length; side++) {
      sides[side].release(v, from, sides[1 - side]);
    }
  }

  /**
   * Moves {@code vertices[begin .. end)}, which share a part, each to {@code newPart[v]}: a part
   * not used before, or {@link #GONE}.
   */
  public void split(int[] vertices, int begin, int end, int[] newPart) {
    if (begin == end) {
      return;
    }
    int from = part[vertices[begin]];
    for (int i = begin; i < end; i++) {
      part[vertices[i]] = newPart[vertices[i]];
    }
    for (int i = begin; i < end; i++) {
      release(vertices[i], from);
      recount(vertices[i]);
    }
  }

  /**
   * Moves every vertex that is left, as {@link #split} would. No neighbour stays behind to be told.
   */
  public void splitAll(int[] newPart) {
    for (int v = 0; v < part.length; v++) {
      part[v] = contains(v) ? newPart[v] : GONE;
    }
    for (int v = 0; v < part.length; v++) {
      recount(v);
    }
  }

  private void recount(int v) {
    if (contains(v)) {
      for (Side side : sides) {
        side.recount(v);
      }
      touch(v);
    }
  }

  private void touch(int v) {
    if (!isTouched[v]) {
      isTouched[v] = true;
      touched.add(v);
    }
  }

  /** The vertices whose degrees or part may have changed since {@link #clearTouched}, once each. */
  public IntList touched() {
    return touched;
  }

  public boolean hasTouched() {
    return !touched.isEmpty();
  }

  /** Takes a vertex off the list of {@link #touched} ones. */
  public int nextTouched() {
    int v = touched.pop();
    isTouched[v] = false;
    return v;
  }

  public void clearTouched() {
    while (!touched.isEmpty()) {
      nextTouched();
    }
  }
}
