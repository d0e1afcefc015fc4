package dev.fash.internal.graph;

import com.google.common.primitives.Longs;
import dev.fash.internal.collect.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * A graph without loops whose arcs have whole weights, so that all sums are exact. Those that can
 * be cut sum to less than {@link #MAX_TOTAL}. The others weigh {@link #KEPT} and form no cycle.
 *
 * <p>A kept arc is not just a heavy one: no move, reduction or integer program may cut it.
 */
public final class WeightedDigraph extends Digraph {
  /** The weight of an arc that must not be cut, and the cost of any order that cuts one. */
  public static final long KEPT = 1L << 61;

  public static final long MAX_TOTAL = 1L << 60;

  public final long[] weights;

  // Built on demand. A race builds an equal one twice, and an Adjacency's fields are final.
  private @Nullable Adjacency out;
  private @Nullable Adjacency in;

  public WeightedDigraph(int vertexCount, int[] tails, int[] heads, long[] weights) {
    super(vertexCount, tails, heads);
    this.weights = weights;
  }

  /** Adds two weights, either of which may be {@link #KEPT}. */
  public static long sum(long a, long b) {
    return Math.min(a + b, KEPT);
  }

  public Adjacency out() {
    Adjacency lists = out;
    if (lists == null) {
      lists = Adjacency.outgoing(this);
      out = lists;
    }
    return lists;
  }

  public Adjacency in() {
    Adjacency lists = in;
    if (lists == null) {
      lists = Adjacency.incoming(this);
      in = lists;
    }
    return lists;
  }

  public boolean isKept(int arc) {
    return weights[arc] == KEPT;
  }

  public boolean hasKept() {
    return Longs.contains(weights, KEPT);
  }

  /** The weight of all arcs that can be cut. */
  public long totalWeight() {
    long total = 0;
    for (long weight : weights) {
      total += weight == KEPT ? 0 : weight;
    }
    return total;
  }

  /** The weight of the arcs that point left in an order. */
  public long cost(int[] order) {
    int[] position = Permutations.inverse(order);
    long cost = 0;
    for (int a = 0; a < arcCount; a++) {
      cost = sum(cost, position[tails[a]] > position[heads[a]] ? weights[a] : 0);
    }
    return cost;
  }

  @Override
  public WeightedDigraph renumbered(int[] order) {
    Digraph shape = super.renumbered(order);
    return new WeightedDigraph(vertexCount, shape.tails, shape.heads, weights);
  }

  /** One strongly connected component of this graph. */
  public WeightedDigraph part(ComponentSubgraphs subgraphs, int part) {
    int[] arcs = subgraphs.arcsOf(part);
    Digraph shape = subgraphs.subgraph(part, arcs);
    long[] partWeights = new long[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      partWeights[i] = weights[arcs[i]];
    }
    return new WeightedDigraph(shape.vertexCount, shape.tails, shape.heads, partWeights);
  }

  /** The subgraph on the vertices {@code from .. to - 1}, numbered from 0. */
  public WeightedDigraph range(int from, int to) {
    int[] arcs =
        arcsWhere(a -> Math.min(tails[a], heads[a]) >= from && Math.max(tails[a], heads[a]) < to);
    WeightedDigraph range =
        new WeightedDigraph(
            to - from, new int[arcs.length], new int[arcs.length], new long[arcs.length]);
    for (int i = 0; i < arcs.length; i++) {
      range.tails[i] = tails[arcs[i]] - from;
      range.heads[i] = heads[arcs[i]] - from;
      range.weights[i] = weights[arcs[i]];
    }
    return range;
  }

  public WeightedDigraph withWeights(long[] newWeights) {
    return new WeightedDigraph(vertexCount, tails, heads, newWeights);
  }
}
