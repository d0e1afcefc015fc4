package dev.fash.internal.vertex;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves a graph whose vertices fit the bits of a long. It removes a vertex or bypasses it,
 * reduces, and bounds what is left by packing cliques of rivals and short cycles.
 */
public final class BranchAndBound {
  public static final int LIMIT = Long.SIZE;

  private final long[] weights;
  private final Checkpoint checkpoint;
  private final long[] left;
  private final long[] levels = new long[LIMIT + 1];
  private long branchesLeft;
  private long bestCost;
  private long bestSet;

  /** The successors and predecessors of each vertex. Only the bits of the live vertices count. */
  private final class State {
    final long[] out;
    final long[] in;
    long live;
    long removed;
    long cost;

    State(long[] out, long[] in, long live) {
      this.out = out;
      this.in = in;
      this.live = live;
    }

    State copy() {
      State copy = new State(out.clone(), in.clone(), live);
      copy.removed = removed;
      copy.cost = cost;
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

  private BranchAndBound(VertexGraph graph, long branches, Checkpoint checkpoint) {
    weights = graph.weights;
    this.checkpoint = checkpoint;
    left = new long[weights.length];
    branchesLeft = branches;
  }

  /**
   * The vertices that stay with a lightest set, in a topological order; or null if the proof takes
   * more than the given number of branches.
   *
   * @param known the vertices that stay with any set
   */
  public static int @Nullable [] staying(
      VertexGraph graph, int[] known, long branches, Checkpoint checkpoint) {
    int n = graph.vertexCount;
    BranchAndBound search = new BranchAndBound(graph, branches, checkpoint);
    State root = search.new State(new long[n], new long[n], -1L >>> (LIMIT - n));
    for (int a = 0; a < graph.arcCount; a++) {
      root.out[graph.tails[a]] |= 1L << graph.heads[a];
      root.in[graph.heads[a]] |= 1L << graph.tails[a];
    }
    search.bestSet = root.live;
    for (int v : known) {
      search.bestSet &= ~(1L << v);
    }
    for (long rest = search.bestSet; rest != 0; rest &= rest - 1) {
      search.bestCost += graph.weights[lowest(rest)];
    }
    search.branch(root);
    IntPredicate stays = v -> ((search.bestSet >>> v) & 1) == 0;
    return search.branchesLeft < 0 ? null : TopologicalOrder.among(graph, stays);
  }

  /** Recurses no deeper than {@link #LIMIT}. */
  private void branch(State state) {
    checkpoint.pass((int) branchesLeft << 6);
    state.reduce();
    if (--branchesLeft < 0 || state.cost + bound(state) >= bestCost) {
      return;
    }
    if (state.live == 0) {
      bestCost = state.cost;
      bestSet = state.removed;
      return;
    }
    int v = busiest(state);
    State without = state.copy();
    without.remove(v);
    branch(without);
    state.bypass(v);
    branch(state);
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
