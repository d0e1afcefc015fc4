package dev.fash.internal.search.anneal;

import com.google.common.primitives.Longs;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.vertex.VertexGraph;

/**
 * Plans one move of {@link Eviction}: it works out which vertices must give way if a removed vertex
 * v comes back into the order right after its last predecessor.
 *
 * <p>The successors of v that stand before that place are <em>in the way</em>, since their arcs
 * from v would point left. Such a vertex can be <em>evicted</em>, which removes it from the graph.
 * Or it can be <em>pushed</em> along to stand after v, which puts its own successors in the way.
 *
 * <p>Pushing finds the one vertex at which several cycles meet. Suppose that v leads to a and b,
 * both lead to c, and c leads to the last predecessor of v. Evicting a and b costs two vertices,
 * but pushing both leaves only c to evict. For the same work, sets of random graphs are 4% smaller
 * than without pushing.
 *
 * <p>A kept vertex in the way is never evicted, since it must not be removed. A predecessor of v is
 * never pushed, since it must not stand after v. The move also runs in mirror image, with v coming
 * back right before its first successor.
 */
final class Displacement {
  /** The most arcs that one move may follow. With a third, random graphs get 0.5% larger sets. */
  private static final int PATIENCE = 400;

  /**
   * Pushing stops above this many vertices in the way, since their paths seldom meet again. With 3
   * or with 8, sets are 0.5% larger.
   */
  private static final int MOST_IN_THE_WAY = 5;

  /** Valid after a {@link #plan} that succeeded. Rivals are not listed. */
  final IntList pushed = new IntList();

  final IntList evictedPredecessors = new IntList();

  /** The first {@link #inTheWayCount} are evicted too. */
  final int[] inTheWay;

  int inTheWayCount;

  /** The key of the last predecessor, or that of {@link LinkedOrder#rim} if none stays. */
  long last;

  /** The arcs looked at so far. */
  long work;

  private final VertexGraph graph;
  private final long[] weights;
  private final boolean hasKept;
  private final LinkedOrder order;

  /** By direction, along the one-way arcs: the successors, and the predecessors. */
  private final Adjacency[] ahead;

  /**
   * By vertex: {@link #move} if the current move has met it, and minus that if it is a predecessor
   * that the move has not met yet.
   */
  private final long[] mark;

  private long move;

  // The weights of the two kinds of evicted vertices.
  private long inTheWayWeight;
  private long predecessorWeight;

  Displacement(VertexGraph graph, LinkedOrder order) {
    this.graph = graph;
    this.order = order;
    weights = graph.weights;
    hasKept = Longs.contains(weights, WeightedDigraph.KEPT);
    ahead = new Adjacency[] {graph.out(), graph.in()};
    inTheWay = new int[weights.length + 1];
    mark = new long[weights.length];
  }

  /**
   * Tells whether the vertex can come back by evicting at most the allowed weight, besides its
   * rivals.
   *
   * @param coins random bits. Each 1 asks for one more push, even if the move is affordable
   */
  boolean plan(int v, int direction, long allowed, int coins) {
    Adjacency behind = ahead[1 - direction];
    Adjacency next = ahead[direction];
    long[] keys = order.keys[direction];
    long border = order.rim;
    for (int slot = behind.start[v], end = behind.start[v + 1]; slot < end; slot++) {
      border = Math.max(border, keys[behind.neighbor[slot]]);
    }
    int count = 0;
    for (int slot = next.start[v], end = next.start[v + 1]; slot < end; slot++) {
      inTheWay[count] = next.neighbor[slot];
      count += isUpTo(keys[next.neighbor[slot]], border);
    }
    work += behind.degree(v) + next.degree(v);
    last = border;
    inTheWayCount = count;
    pushed.clear();
    evictedPredecessors.clear();
    if (hasKept) {
      return count == 0 || push(v, direction, allowed, coins);
    }
    long weight = 0;
    for (int i = 0; i < count; i++) {
      weight += weights[inTheWay[i]];
    }
    boolean stops =
        count == 0 || count > MOST_IN_THE_WAY || (weight <= allowed && (coins & 1) == 0);
    return stops ? weight <= allowed : push(v, direction, allowed, coins);
  }

  /**
   * 1 if the key is that of a vertex that stays, and at most the border. A branch would be
   * mispredicted half of the time.
   */
  private static int isUpTo(long key, long border) {
    return (int) ((((key - 1) & Long.MAX_VALUE) - border) >>> 63);
  }

  private boolean push(int v, int direction, long allowed, int coins) {
    move++;
    markAll(ahead[1 - direction], v, -move);
    markAll(graph.rivals(), v, move);
    inTheWayWeight = 0;
    predecessorWeight = 0;
    int count = inTheWayCount;
    inTheWayCount = 0;
    for (int i = 0; i < count; i++) {
      meet(inTheWay[i]);
    }
    long mostWork = work + PATIENCE;
    for (int done = 0, coinsLeft = coins; ; coinsLeft >>>= 1) {
      while (done < pushed.size() && work <= mostWork) {
        meetSuccessors(pushed.get(done++), direction);
      }
      if (done < pushed.size() || predecessorWeight > allowed) {
        return false;
      }
      boolean affordable = predecessorWeight + inTheWayWeight <= allowed;
      if (inTheWayCount == 0
          || inTheWayCount > MOST_IN_THE_WAY
          || (affordable && (coinsLeft & 1) == 0)) {
        return affordable;
      }
      pushLast(order.keys[direction]);
    }
  }

  private void markAll(Adjacency lists, int v, long value) {
    work += lists.degree(v);
    for (int slot = lists.start[v], end = lists.start[v + 1]; slot < end; slot++) {
      mark[lists.neighbor[slot]] = value;
    }
  }

  private void meetSuccessors(int from, int direction) {
    Adjacency next = ahead[direction];
    long[] keys = order.keys[direction];
    work += next.degree(from) + Eviction.STEP_WORK;
    for (int slot = next.start[from], end = next.start[from + 1]; slot < end; slot++) {
      int w = next.neighbor[slot];
      if (isUpTo(keys[w], last) != 0 && mark[w] != move) {
        meet(w);
      }
    }
  }

  private void meet(int w) {
    if (mark[w] == -move) {
      evictedPredecessors.add(w);
      predecessorWeight = WeightedDigraph.sum(predecessorWeight, weights[w]);
    } else if (weights[w] == WeightedDigraph.KEPT) {
      pushed.add(w);
    } else {
      inTheWay[inTheWayCount++] = w;
      inTheWayWeight += weights[w];
    }
    mark[w] = move;
  }

  /** Pushes the last vertex in the way. It moves least, so it passes the fewest successors. */
  private void pushLast(long[] keys) {
    int chosen = 0;
    for (int i = 1; i < inTheWayCount; i++) {
      chosen = keys[inTheWay[i]] > keys[inTheWay[chosen]] ? i : chosen;
    }
    pushed.add(inTheWay[chosen]);
    inTheWayWeight -= weights[inTheWay[chosen]];
    inTheWay[chosen] = inTheWay[--inTheWayCount];
  }
}
