package dev.fash.internal.vertex;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lightest feedback vertex set of a small graph, by branch and bound. It holds each set
 * of vertices as a <em>mask</em>, which is a {@code long} with one bit for each vertex. It is best
 * on dense graphs.
 *
 * <p>Each node of the search tree picks its <em>busiest</em> vertex, which is roughly the one with
 * the largest product of in-degree and out-degree, and has two children. In one child the vertex is
 * removed. In the other it stays and is <em>bypassed</em>: each of its predecessors gets an arc to
 * each of its successors.
 *
 * <p>Before it branches, a node shrinks its graph by the simplest {@link PathRules}. It then works
 * out a lower bound on the weight that has yet to be removed, by packing cliques as {@link
 * CliquePacking} does, and then short cycles. The node gets no children if that bound shows that it
 * cannot lead to a set lighter than the best known one.
 *
 * <p>A mask holds 64 vertices. In a larger graph, up to {@link #LIMIT}, the busiest vertices are
 * left out of the masks, and are called <em>outer</em>. Each choice of which outer vertices stay is
 * a <em>case</em>, and gets a tree of its own.
 */
public final class BranchAndBound {
  /** With more vertices there are over a billion cases for the outer ones. */
  public static final int LIMIT = Long.SIZE + 30;

  private final VertexGraph graph;

  /** The outer vertices, which are the busiest, and then the others by their bits. */
  private final int[] vertices;

  private final int outerCount;

  /** By bit. */
  private final long[] weights;

  private final long[] left;
  private final long[] levels = new long[Long.SIZE + 1];
  private final Deque<State> open = new ArrayDeque<>();

  /** How many cases have been begun. The bits of a case's number tell which outer vertices stay. */
  private int cases;

  private double closedShare;
  private long closedBound = Long.MAX_VALUE;

  /** The successors and predecessors of each vertex. Only the bits of the live vertices count. */
  private final class State {
    final long[] out;
    final long[] in;
    long live;
    long removed;
    long cost;

    /** The share of the whole tree that lies below this state. */
    double share;

    State(long[] out, long[] in, long live) {
      this.out = out;
      this.in = in;
      this.live = live;
    }

    State copy() {
      State copy = new State(out.clone(), in.clone(), live);
      copy.removed = removed;
      copy.cost = cost;
      copy.share = share;
      return copy;
    }

    void remove(int v) {
      live &= ~(1L << v);
      removed |= 1L << v;
      cost = WeightedDigraph.sum(cost, weights[v]);
    }

    void bypass(int v) {
      live &= ~(1L << v);
      for (long rest = in[v] & live; rest != 0; rest &= rest - 1) {
        out[lowest(rest)] |= out[v];
      }
      for (long rest = out[v] & live; rest != 0; rest &= rest - 1) {
        in[lowest(rest)] |= in[v];
      }
    }

    long rivals(int v) {
      return in[v] & out[v] & live;
    }

    /** The rules of {@link PathRules#takeForced} and {@link PathRules#bypass}. */
    void reduce() {
      for (long before = 0; before != live; ) {
        before = live;
        for (long rest = live; rest != 0; rest &= rest - 1) {
          int v = lowest(rest);
          if (((out[v] >>> v) & 1) != 0) {
            remove(v);
          } else if (weights[v] == WeightedDigraph.KEPT
              || canStandIn(v, in[v] & live)
              || canStandIn(v, out[v] & live)) {
            bypass(v);
          }
        }
      }
    }

    private boolean canStandIn(int v, long others) {
      for (long rest = others; rest != 0; rest &= rest - 1) {
        int u = lowest(rest);
        if (weights[u] > weights[v] || (others & ~rivals(u) & ~(1L << u)) != 0) {
          return false;
        }
      }
      return true;
    }
  }

  public BranchAndBound(VertexGraph graph) {
    this.graph = graph;
    int n = graph.vertexCount;
    int[] out = graph.outDegrees();
    int[] in = graph.inDegrees();
    int[] idleness = new int[n];
    Arrays.setAll(idleness, v -> Math.max(0, n * n - out[v] * in[v]));
    int[] busiestFirst = Permutations.sortedBy(idleness);
    outerCount = Math.max(0, n - Long.SIZE);
    // The bound packs from the lowest bit on, and does best if that has the fewest arcs.
    Ints.reverse(busiestFirst, outerCount, n);
    vertices = busiestFirst;
    weights = new long[n - outerCount];
    Arrays.setAll(weights, bit -> graph.weights[vertices[outerCount + bit]]);
    left = new long[weights.length];
  }

  public double closedShare() {
    return closedShare;
  }

  public boolean isFinished() {
    return open.isEmpty() && cases == 1 << outerCount;
  }

  /** Once the search is finished, no set weighs less than this. */
  public long bound() {
    return closedBound;
  }

  /**
   * Goes on for some branches, or until it finds a set that weighs less than {@code cost}. Returns
   * the vertices that stay with that set, in a topological order, or else null.
   */
  public int @Nullable [] seekBelow(long cost, int branches) {
    for (int i = 0; i < branches && !isFinished(); i++) {
      State state = open.isEmpty() ? beginCase(cases++) : open.pop();
      state.reduce();
      long bound = WeightedDigraph.sum(state.cost, bound(state));
      if (bound >= cost || state.live == 0) {
        closedShare += state.share;
        closedBound = Math.min(closedBound, bound);
        if (bound < cost) {
          return staying(state);
        }
      } else {
        int v = busiest(state);
        state.share /= 2;
        State without = state.copy();
        without.remove(v);
        state.bypass(v);
        open.push(state);
        open.push(without);
      }
    }
    return null;
  }

  /** The graph of the inner vertices, once each outer one is removed or bypassed. */
  private State beginCase(int stays) {
    int[] indexOf = Permutations.inverse(vertices);
    BitSet[] successors = new BitSet[vertices.length];
    Arrays.setAll(successors, i -> new BitSet());
    for (int a = 0; a < graph.arcCount; a++) {
      successors[indexOf[graph.tails[a]]].set(indexOf[graph.heads[a]]);
    }
    int n = weights.length;
    State state = new State(new long[n], new long[n], -1L >>> (Long.SIZE - n));
    state.share = Math.scalb(1.0, -outerCount);
    for (int i = 0; i < outerCount; i++) {
      if (((stays >> i) & 1) == 0) {
        state.cost = WeightedDigraph.sum(state.cost, graph.weights[vertices[i]]);
      } else if (successors[i].get(i)) {
        // The outer vertices that stay form a cycle, so no set belongs to this case.
        state.cost = WeightedDigraph.KEPT;
      } else {
        for (BitSet others : successors) {
          if (others.get(i)) {
            others.or(successors[i]);
          }
        }
      }
    }
    for (int v = 0; v < n; v++) {
      BitSet next = successors[outerCount + v];
      for (int i = next.nextSetBit(outerCount); i >= 0; i = next.nextSetBit(i + 1)) {
        state.out[v] |= 1L << (i - outerCount);
        state.in[i - outerCount] |= 1L << v;
      }
    }
    return state;
  }

  private int[] staying(State state) {
    IntList removed = new IntList();
    for (int i = 0; i < vertices.length; i++) {
      if (i < outerCount
          ? (((cases - 1) >> i) & 1) == 0
          : ((state.removed >>> (i - outerCount)) & 1) != 0) {
        removed.add(vertices[i]);
      }
    }
    return graph.without(removed.toArray());
  }

  private static int busiest(State state) {
    int busiest = 0;
    int most = -1;
    for (long rest = state.live; rest != 0; rest &= rest - 1) {
      int v = lowest(rest);
      int paths =
          Long.bitCount(state.in[v] & state.live) * Long.bitCount(state.out[v] & state.live)
              + 4 * Long.bitCount(state.rivals(v));
      if (paths > most) {
        most = paths;
        busiest = v;
      }
    }
    return busiest;
  }

  /** As {@link CliquePacking}, and then cycles on the weight that is left. */
  private long bound(State state) {
    System.arraycopy(weights, 0, left, 0, left.length);
    long bound = 0;
    long open = state.live;
    for (boolean cliques : new boolean[] {true, false}) {
      for (long rest = open; rest != 0; ) {
        int v = lowest(rest);
        long members = cliques ? clique(state, v, open) : shortestCycle(state, v, open);
        if (Long.bitCount(members) < 2) {
          rest &= rest - 1;
          continue;
        }
        long amount = Long.MAX_VALUE;
        for (long each = members; each != 0; each &= each - 1) {
          amount = Math.min(amount, left[lowest(each)]);
        }
        for (long each = members; each != 0; each &= each - 1) {
          left[lowest(each)] -= amount;
          open &= left[lowest(each)] == 0 ? ~Long.lowestOneBit(each) : -1;
        }
        bound += amount * (cliques ? Long.bitCount(members) - 1 : 1);
        rest &= open;
      }
    }
    return bound;
  }

  private static long clique(State state, int v, long open) {
    long members = 1L << v;
    for (long common = state.rivals(v) & open;
        common != 0;
        common &= state.rivals(lowest(common))) {
      members |= Long.lowestOneBit(common);
    }
    return members;
  }

  /** By breadth-first search; empty if there is none through the vertex. */
  private long shortestCycle(State state, int v, long open) {
    levels[0] = 1L << v;
    long unseen = open & ~levels[0];
    int depth = 0;
    while ((levels[depth] & state.in[v]) == 0) {
      long next = 0;
      for (long rest = levels[depth]; rest != 0; rest &= rest - 1) {
        next |= state.out[lowest(rest)];
      }
      levels[++depth] = next & unseen;
      unseen &= ~next;
      if (levels[depth] == 0) {
        return 0;
      }
    }
    long members = 0;
    for (int w = v; depth >= 0; depth--) {
      w = lowest(levels[depth] & state.in[w]);
      members |= 1L << w;
    }
    return members;
  }

  private static int lowest(long set) {
    return Long.numberOfTrailingZeros(set);
  }
}
