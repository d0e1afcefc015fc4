package dev.fash.internal.search.anneal;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.vertex.VertexGraph;
import java.util.Arrays;

/**
 * The annealing move for vertex sets, after Galinier, Lemamou and Bouvier.
 *
 * <p>The vertices that stay in the graph are held in a topological order. A move brings one removed
 * vertex back, right after its last predecessor or right before its first successor. To keep the
 * order topological, it <em>evicts</em>, that is, removes, the vertices that {@link Displacement}
 * finds in the way. It also evicts the vertex's <em>rivals</em>, with which that vertex forms a
 * cycle of two. The {@link Metropolis} rule decides whether the move is worth the weight that it
 * evicts.
 *
 * <p>The exact place matters: if the vertex may land anywhere in the gap, sets of random graphs are
 * 4% larger.
 *
 * <p>The graph is reduced, so it has no loop, no vertex of weight 0 and no kept vertex with a
 * rival.
 */
final class Eviction {
  /** The fixed work of a step, counted in arc visits, on top of the arcs that it looks at. */
  static final int STEP_WORK = 10;

  private final long[] weights;
  private final Adjacency rivals;
  private final SplitMix64 random;
  private final LinkedOrder order;
  private final IntList removed = new IntList();

  /** The weight of each vertex's rivals that stay, which is the least that its return evicts. */
  private final long[] opposed;

  private final Displacement displacement;
  private int[] bestRemoved = {};
  private long bestCost = Long.MAX_VALUE;
  private long cost;
  private long work;

  Eviction(VertexGraph graph, SplitMix64 random) {
    weights = graph.weights;
    rivals = graph.rivals();
    this.random = random;
    order = new LinkedOrder(weights.length);
    opposed = new long[weights.length];
    displacement = new Displacement(graph, order);
  }

  void jumpTo(int[] staying) {
    order.reset(staying);
    Arrays.fill(opposed, 0);
    removed.clear();
    cost = 0;
    for (int v = 0; v < weights.length; v++) {
      if (order.contains(v)) {
        oppose(v, weights[v]);
      } else {
        cost += weights[v];
        removed.add(v);
      }
    }
    keepIfBest();
  }

  /** Roughly the arcs looked at so far. */
  long work() {
    return work + displacement.work;
  }

  long bestCost() {
    return bestCost;
  }

  int[] bestRemoved() {
    return bestRemoved;
  }

  int[] staying() {
    return order.toArray();
  }

  /** Tries to bring back each removed vertex. */
  void insertEach(double temperature) {
    work += removed.size() + 1;
    // Going down, the loop does not meet what it has itself evicted.
    for (int i = removed.size() - 1; i >= 0; i--) {
      int v = removed.get(i);
      long bits = random.nextLong();
      long allowed = weights[v] - opposed[v] + Metropolis.allowedRise(temperature, bits);
      if (allowed >= 0 && insert(v, (int) (bits >>> 63), allowed, (int) (bits >>> 16))) {
        removed.set(i, removed.get(removed.size() - 1));
        removed.pop();
      }
    }
    order.tidy();
    keepIfBest();
  }

  private boolean insert(int v, int direction, long allowed, int coins) {
    work += STEP_WORK;
    if (!displacement.plan(v, direction, allowed, coins)) {
      return false;
    }
    int anchor = order.vertexOf(displacement.last);
    int arrivals = displacement.pushed.size() + 1;
    if (!order.hasRoom(anchor, direction, arrivals)) {
      return false;
    }
    order.insert(v, anchor, direction, arrivals);
    if (arrivals > 1) {
      lineUp(displacement.pushed, v, direction);
    }
    for (int i = 0; i < displacement.inTheWayCount; i++) {
      evict(displacement.inTheWay[i]);
    }
    while (!displacement.evictedPredecessors.isEmpty()) {
      evict(displacement.evictedPredecessors.pop());
    }
    for (int slot = rivals.start[v]; opposed[v] > 0; slot++) {
      evict(rivals.neighbor[slot]);
    }
    cost -= weights[v];
    oppose(v, weights[v]);
    return true;
  }

  /** Puts the pushed vertices right beyond {@code v}, in their old order. */
  private void lineUp(IntList pushed, int v, int direction) {
    long[] keys = new long[pushed.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = order.keys[direction][pushed.get(i)];
    }
    Arrays.sort(keys);
    for (int i = 0, anchor = v; i < keys.length; i++) {
      int w = order.vertexOf(keys[i]);
      order.remove(w);
      order.insert(w, anchor, direction, keys.length - i);
      anchor = w;
    }
  }

  private void evict(int v) {
    if (order.contains(v)) {
      order.remove(v);
      removed.add(v);
      cost += weights[v];
      oppose(v, -weights[v]);
    }
  }

  private void oppose(int v, long weight) {
    work += rivals.degree(v) + STEP_WORK;
    for (int slot = rivals.start[v], end = rivals.start[v + 1]; slot < end; slot++) {
      opposed[rivals.neighbor[slot]] += weight;
    }
  }

  private void keepIfBest() {
    if (cost < bestCost) {
      bestCost = cost;
      bestRemoved = removed.toArray();
    }
  }
}
