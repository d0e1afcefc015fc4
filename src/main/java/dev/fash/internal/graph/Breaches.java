package dev.fash.internal.graph;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The paths of a graph that go against its {@link Layers}. A <em>breach</em> leads from a vertex of
 * one layer up to a vertex of an earlier layer, either by a single arc or through <em>free</em>
 * vertices, which are in no layer. A graph has an order that obeys the layers and cuts nothing
 * exactly if it has no cycle and no breach.
 *
 * <p>Two searches find all breaches in linear time. One tells each free vertex the last layer that
 * has a path to it, and the other tells it the first layer to which it has a path. An arc is on a
 * breach if its tail is reached from a later layer than its head leads to.
 */
public final class Breaches {
  private static final int NO_ARC = -1;

  private final Digraph graph;
  private final Layers layers;
  private final Reach fromBelow;
  private final Reach toAbove;

  /** Only the usable arcs count as parts of a path. */
  public Breaches(Digraph graph, Layers layers, IntPredicate usable) {
    this.graph = graph;
    this.layers = layers;
    int size = layers.isEmpty() ? 0 : graph.vertexCount;
    fromBelow = new Reach(size);
    toAbove = new Reach(size);
    if (size > 0) {
      // Bucket 0 has the free vertices.
      Buckets members =
          new Buckets(layers.count + 1, Permutations.identity(size), v -> layers.of(v) + 1);
      Adjacency out = Adjacency.outgoing(graph);
      Adjacency in = Adjacency.incoming(graph);
      for (int layer = 0; layer < layers.count; layer++) {
        fromBelow.spread(members.get(layers.count - layer), out, usable);
        toAbove.spread(members.get(layer + 1), in, usable);
      }
    }
  }

  /** The arcs of a breach through the first arc that is on any; or none. */
  public static int[] any(Digraph graph, Layers layers) {
    if (layers.isEmpty()) {
      return new int[0];
    }
    Breaches breaches = new Breaches(graph, layers, a -> true);
    int[] arcs = graph.arcsWhere(breaches::has);
    return arcs.length == 0 ? arcs : breaches.through(arcs[0]);
  }

  /** Whether an arc forms a breach, alone or with usable arcs. It need not be usable itself. */
  public boolean has(int arc) {
    if (layers.isEmpty()) {
      return false;
    }
    int target = toAbove.layer[graph.heads[arc]];
    return target != Layers.FREE && fromBelow.layer[graph.tails[arc]] > target;
  }

  /**
   * The arcs of a breach through an arc that {@link #has} one, in turn. It joins the two layers
   * that are farthest apart, and is a shortest one between those.
   */
  public int[] through(int arc) {
    int[] before = fromBelow.arcsBackFrom(graph.tails[arc], graph.tails);
    Ints.reverse(before);
    return Ints.concat(
        before, new int[] {arc}, toAbove.arcsBackFrom(graph.heads[arc], graph.heads));
  }

  /** A breadth-first search from one layer after another, which enters only free vertices. */
  private final class Reach {
    /** By vertex, its own layer or the first that has reached it. */
    final int[] layer;

    /** By free vertex, the arc by which it was reached. */
    private final int[] via;

    Reach(int size) {
      layer = new int[size];
      Arrays.setAll(layer, layers::of);
      via = new int[size];
      Arrays.fill(via, NO_ARC);
    }

    void spread(int[] members, Adjacency lists, IntPredicate usable) {
      IntList queue = new IntList();
      Arrays.stream(members).forEach(queue::add);
      for (int i = 0; i < queue.size(); i++) {
        int v = queue.get(i);
        for (int slot = lists.start[v]; slot < lists.start[v + 1]; slot++) {
          int w = lists.neighbor[slot];
          if (layer[w] == Layers.FREE && usable.test(lists.arc[slot])) {
            layer[w] = layer[v];
            via[w] = lists.arc[slot];
            queue.add(w);
          }
        }
      }
    }

    /** {@code nearEnds} has, for each arc, the end that the search has come from. */
    int[] arcsBackFrom(int vertex, int[] nearEnds) {
      IntList arcs = new IntList();
      for (int v = vertex; via[v] != NO_ARC; v = nearEnds[via[v]]) {
        arcs.add(via[v]);
      }
      return arcs.toArray();
    }
  }
}
