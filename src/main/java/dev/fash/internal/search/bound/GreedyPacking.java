package dev.fash.internal.search.bound;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;

/**
 * A quick lower bound: it packs cycles greedily, the shortest first. Each cycle takes as much
 * weight from all its arcs as the lightest of them has left. Every cut has an arc of each cycle,
 * and so weighs at least the sum of what the cycles have taken.
 *
 * <p>The packing is guided by an order. It uses only cycles that have exactly one cut arc, and
 * return from that arc's head to its tail along uncut arcs. Such a path stays between the two ends
 * of the arc in the order, so each search looks at only a part of the graph.
 *
 * <p>If the order is best and some packing weighs as much as its cut, all cycles of that packing
 * have this form. So the better the order is, the higher the bound tends to be.
 */
public final class GreedyPacking {
  private static final int NONE = -1;

  private final WeightedDigraph graph;
  private final int[] position;
  private final CyclePool cycles;

  /** By arc: the weight that the cycles so far have left. */
  private final long[] residual;

  private final Front forward;
  private final Front backward;
  private final IntList cycle = new IntList();

  /** By position: the search that last reached it, negated for the backward front, and its arc. */
  private final int[] reachedIn;

  private final int[] reachedBy;
  private int search;
  private long work;
  private long bound;

  /**
   * The cut arcs that may still be on a cycle, and the most arcs of the cycles now being sought.
   */
  private int[] open;

  private int longest = 3;
  private int next;
  private int stillOpen;

  public GreedyPacking(WeightedDigraph graph, int[] order, Checkpoint checkpoint) {
    this.graph = graph;
    position = Permutations.inverse(order);
    cycles = new CyclePool(graph);
    residual = graph.weights.clone();
    reachedIn = new int[order.length];
    reachedBy = new int[order.length];
    checkpoint.pass();
    forward = new Front(order, graph.out(), graph.in(), 1);
    checkpoint.pass();
    backward = new Front(order, graph.in(), graph.out(), -1);
    // An arc that spans few vertices has few ways back, so it chooses first.
    int[] cut = graph.leftwardArcs(order);
    int[] spans = new int[cut.length];
    for (int i = 0; i < cut.length; i++) {
      spans[i] = position[graph.tails[cut[i]]] - position[graph.heads[cut[i]]];
    }
    open = Permutations.gather(cut, Permutations.sortedBy(spans));
    work = 2L * graph.arcCount;
  }

  /** No cut weighs less. All amounts are whole numbers, so this needs no further check. */
  public long bound() {
    return bound;
  }

  public CyclePool cycles() {
    return cycles;
  }

  /** The arcs looked at so far. */
  public long work() {
    return work;
  }

  /** Whether no cycle can be added. */
  public boolean isComplete() {
    return open.length == 0;
  }

  /** Goes on packing, until that is complete or the work so far has reached a limit. */
  public void pack(double workLimit, Checkpoint checkpoint) {
    for (long nextCheck = 0; !isComplete() && work < workLimit; ) {
      if (work >= nextCheck) {
        checkpoint.pass();
        nextCheck = work + Relaxation.WORK_BETWEEN_CHECKS;
      }
      int arc = open[next];
      if (residual[arc] > 0 && findCycle(arc)) {
        fillCycle();
        continue;
      }
      if (residual[arc] > 0 && !forward.isSpent() && !backward.isSpent()) {
        open[stillOpen++] = arc;
      }
      if (++next == open.length) {
        open = Arrays.copyOf(open, stillOpen);
        next = 0;
        stillOpen = 0;
        // The length grows geometrically, so that long cycles take few passes.
        longest += 1 + longest / 4;
      }
    }
  }

  /** Searches breadth first from both ends of a cut arc. */
  private boolean findCycle(int arc) {
    search++;
    int head = position[graph.heads[arc]];
    int tail = position[graph.tails[arc]];
    forward.begin(head, tail);
    backward.begin(tail, head);
    for (int length = 2; length <= longest && !forward.isSpent() && !backward.isSpent(); length++) {
      int bridge = (forward.arcsAhead <= backward.arcsAhead ? forward : backward).advance();
      if (bridge != NONE) {
        cycle.clear();
        cycle.add(arc);
        trace(bridge, graph.tails);
        trace(reachedBy[position[graph.heads[bridge]]], graph.heads);
        return true;
      }
    }
    return false;
  }

  private void trace(int first, int[] nearEnd) {
    for (int arc = first; arc != NONE; arc = reachedBy[position[nearEnd[arc]]]) {
      cycle.add(arc);
    }
  }

  private void fillCycle() {
    long amount = Long.MAX_VALUE;
    for (int i = 0; i < cycle.size(); i++) {
      amount = Math.min(amount, residual[cycle.get(i)]);
    }
    for (int i = 0; i < cycle.size(); i++) {
      residual[cycle.get(i)] -= amount;
    }
    bound += amount;
    if (cycles.add(cycle)) {
      cycles.amount[cycles.size() - 1] = (double) amount;
    }
  }

  /** One side of the search. It knows vertices by their positions, and only the uncut arcs. */
  private final class Front {
    private final int sign;

    /** Laid out as in an {@link Adjacency}, with the nearest neighbour of each vertex first. */
    private final int[] start;

    private final int[] end;
    private final int[] neighbor;
    private final int[] arcs;

    private final IntList reached = new IntList();
    private int scanned;
    private int goal;

    /** The arcs of the vertices that are reached and not scanned. */
    long arcsAhead;

    Front(int[] order, Adjacency along, Adjacency against, int sign) {
      this.sign = sign;
      int n = order.length;
      start = new int[n];
      for (int at = 0; at < n; at++) {
        start[at] = along.start[order[at]];
      }
      end = start.clone();
      neighbor = new int[graph.arcCount];
      arcs = new int[graph.arcCount];
      for (int i = 0; i < n; i++) {
        int at = sign > 0 ? i : n - 1 - i;
        listArcsTo(at, against, order[at]);
      }
    }

    private void listArcsTo(int at, Adjacency against, int v) {
      for (int slot = against.start[v]; slot < against.start[v + 1]; slot++) {
        int from = position[against.neighbor[slot]];
        if (sign * (at - from) > 0) {
          neighbor[end[from]] = at;
          arcs[end[from]++] = against.arc[slot];
        }
      }
    }

    void begin(int origin, int newGoal) {
      reached.clear();
      scanned = 0;
      arcsAhead = 0;
      goal = newGoal;
      reach(origin, NONE);
    }

    boolean isSpent() {
      return scanned == reached.size();
    }

    /** Goes one arc further from all that it has reached. Returns an arc to the other front. */
    int advance() {
      arcsAhead = 0;
      int bridge = NONE;
      for (int level = reached.size(); scanned < level && bridge == NONE; ) {
        bridge = scan(reached.get(scanned++));
      }
      return bridge;
    }

    private int scan(int at) {
      int mark = sign * search;
      work += 2;
      for (int slot = start[at]; slot < end[at] && sign * (goal - neighbor[slot]) >= 0; slot++) {
        work++;
        int to = neighbor[slot];
        if (reachedIn[to] != mark && residual[arcs[slot]] > 0) {
          if (reachedIn[to] == -mark) {
            return arcs[slot];
          }
          reach(to, arcs[slot]);
        }
      }
      return NONE;
    }

    private void reach(int at, int arc) {
      reachedIn[at] = sign * search;
      reachedBy[at] = arc;
      reached.add(at);
      arcsAhead += end[at] - start[at];
    }
  }
}
