package dev.fash.internal.search.bound;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.MinHeap;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.WeightedDigraph;

/**
 * Finds the shortest cycle through an arc, under lengths that the caller sets. With LP values as
 * the lengths, a cycle shorter than 1 is a constraint that the fractional cut violates.
 *
 * <p>The rest of the cycle is a shortest path from the arc's head to its tail. Two Dijkstra
 * searches seek that path, one forwards from the head and one backwards from the tail, and the
 * search that has looked at fewer arcs goes next. They stop once their radii add up to the caller's
 * limit or to the shortest path so far.
 */
public final class CycleFinder {
  /** The length that stands for 1. Lengths are ints, so that a heap entry fits in a long. */
  private static final int ONE = 1 << 28;

  private static final int NONE = -1;

  private final int[] length;
  private final WeightedDigraph graph;
  private final Front forward;
  private final Front backward;
  private final IntList cycle = new IntList();

  private int search;
  private int shortest;
  private int bridge;
  private long work;

  public CycleFinder(WeightedDigraph graph) {
    this.graph = graph;
    length = new int[graph.arcCount];
    forward = new Front(graph.out(), graph.tails);
    backward = new Front(graph.in(), graph.heads);
  }

  /** Sets an arc's length, clamped to above 0 and at most 1. */
  public void setLength(int arc, double value) {
    length[arc] = Math.min((int) (Math.max(0, Math.min(value, 1)) * ONE) + 1, ONE);
  }

  /** The arcs looked at so far. */
  public long work() {
    return work;
  }

  /**
   * The arcs of the shortest cycle through an arc, or none if its length is not below the limit,
   * which is at most 2. The list is valid until the next call.
   */
  public IntList through(int arc, double limit) {
    search++;
    shortest = (int) (limit * ONE) - length[arc];
    bridge = NONE;

    forward.begin(graph.heads[arc]);
    backward.begin(graph.tails[arc]);
    while (forward.settleStale() && backward.settleStale()) {
      if (forward.radius() + backward.radius() >= shortest) {
        break;
      }
      if (forward.visitsAfterNext() <= backward.visitsAfterNext()) {
        forward.advance(backward);
      } else {
        backward.advance(forward);
      }
    }
    cycle.clear();
    if (bridge != NONE) {
      cycle.add(arc);
      cycle.add(bridge);
      forward.trace(graph.tails[bridge]);
      backward.trace(graph.heads[bridge]);
    }
    return cycle;
  }

  private final class Front {
    private final Adjacency arcs;
    private final int[] nearEnd;
    private final MinHeap heap = new MinHeap();

    /** For each vertex, the number of the search that reached it and its distance in that one. */
    private final int[] state = new int[2 * graph.vertexCount];

    private final int[] reachedBy = new int[graph.vertexCount];
    private long visits;

    Front(Adjacency arcs, int[] nearEnd) {
      this.arcs = arcs;
      this.nearEnd = nearEnd;
    }

    void begin(int origin) {
      heap.clear();
      visits = 0;
      reach(origin, 0, NONE);
    }

    /** Drops outdated entries from the top of the heap, and tells whether any is left. */
    boolean settleStale() {
      while (!heap.isEmpty() && state[2 * (int) heap.peek() + 1] < radius()) {
        heap.poll();
      }
      return !heap.isEmpty();
    }

    int radius() {
      return (int) (heap.peek() >> 32);
    }

    long visitsAfterNext() {
      return visits + arcs.degree((int) heap.peek());
    }

    void advance(Front other) {
      int base = radius();
      int beyond = other.radius();
      int v = (int) heap.poll();
      visits += arcs.degree(v);
      // Taking a vertex off the heap costs about as much as four arcs.
      work += arcs.degree(v) + 4;
      for (int slot = arcs.start[v], end = arcs.start[v + 1]; slot < end; slot++) {
        int arc = arcs.arc[slot];
        int distance = base + length[arc];
        if (distance >= shortest) {
          continue;
        }
        int w = arcs.neighbor[slot];
        if (other.state[2 * w] == search && distance + other.state[2 * w + 1] < shortest) {
          shortest = distance + other.state[2 * w + 1];
          bridge = arc;
        }
        if (distance + beyond < shortest
            && (state[2 * w] != search || distance < state[2 * w + 1])) {
          reach(w, distance, arc);
        }
      }
    }

    private void reach(int v, int distance, int arc) {
      state[2 * v] = search;
      state[2 * v + 1] = distance;
      reachedBy[v] = arc;
      // The distance is the high half and the vertex the low one, so longs sort by distance.
      heap.add(((long) distance << 32) | v);
    }

    void trace(int from) {
      for (int v = from; reachedBy[v] != NONE; v = nearEnd[reachedBy[v]]) {
        cycle.add(reachedBy[v]);
      }
    }
  }
}
