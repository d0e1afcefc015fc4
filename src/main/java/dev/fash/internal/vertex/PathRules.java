package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.IntSet;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;

/**
 * The reductions for vertex sets that look at the paths through a vertex or an arc. They do three
 * things:
 *
 * <ul>
 *   <li>They take a vertex that is in some lightest set, such as one with a loop.
 *   <li>They bypass a vertex that can safely stay. For example, if the only predecessor of v is no
 *       heavier than v, then removing that predecessor breaks every cycle that removing v would.
 *   <li>They drop an arc that is on no chordless cycle. A set that breaks all chordless cycles
 *       breaks the others too.
 * </ul>
 *
 * <p>Each rule tells whether it has changed the graph. Unless its comment says otherwise, it
 * expects a graph in which no vertex has a loop.
 */
final class PathRules {
  /**
   * The most arcs that a search for a chordless cycle may look at from each end. More can drop more
   * arcs, but on random graphs all of that work is wasted.
   */
  private static final int PATIENCE = 40;

  /**
   * The first credit for those searches. Each arc that is tried uses up 1, and the searches end
   * when no credit is left.
   */
  private static final int FIRST_CREDIT = 20_000;

  /** The credit that each dropped arc earns. */
  private static final int CREDIT_PER_DROP = 100;

  private final ShrinkingGraph graph;
  private final IntList queue = new IntList();
  private final int[] seenIn;
  private int search;
  private long credit = FIRST_CREDIT;

  PathRules(ShrinkingGraph graph) {
    this.graph = graph;
    seenIn = new int[graph.vertexCount()];
  }

  /** A vertex with a loop is in every set, and one of weight 0 may as well be. */
  boolean takeForced(int v) {
    if (graph.hasLoop(v) || graph.weights[v] == 0) {
      graph.take(v);
      return true;
    }
    return false;
  }

  /** The rivals of a kept vertex are in every set. */
  boolean takeRivalsOfKept(int v) {
    if (!graph.isKept(v) || graph.rivals[v].isEmpty()) {
      return false;
    }
    for (int rival : graph.list(graph.rivals[v])) {
      graph.take(rival);
    }
    return true;
  }

  /**
   * A vertex stays if it is kept, or if its predecessors are all rivals of one another and no
   * heavier than it: at most one of them stays, and can be removed in its place. The same holds for
   * its successors. For none or one of them, these are Levy and Low's rules.
   *
   * @param mostArcs the most arcs that the bypass may add
   * @param mostGrowth the most by which those may outnumber the arcs that it deletes
   */
  boolean bypass(int v, long mostArcs, long mostGrowth) {
    long predecessors = (long) graph.in[v].size() + graph.rivals[v].size();
    long successors = (long) graph.out[v].size() + graph.rivals[v].size();
    long arcs = predecessors * successors;
    if (arcs == 0) {
      graph.delete(v);
      return true;
    } else if (arcs > mostArcs || arcs - predecessors - successors > mostGrowth) {
      return false;
    } else if (graph.isKept(v) || canStandIn(v, graph.in) || canStandIn(v, graph.out)) {
      graph.bypass(v);
      return true;
    }
    return false;
  }

  private boolean canStandIn(int v, IntSet[] side) {
    int[] others = graph.neighbors(v, side);
    for (int i = 0; i < others.length; i++) {
      if (graph.weights[others[i]] > graph.weights[v]
          || graph.rivals[others[i]].size() < others.length - 1) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (!graph.areRivals(others[i], others[j])) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Drops the one-way arcs that lie on no cycle of one-way arcs. Any other cycle passes through two
   * rivals, one of which is removed anyway. This is Lin and Jou's PIE, and holds for all weights.
   */
  boolean dropArcsBetweenComponents() {
    Digraph oneWay = graph.toDigraph(graph.out);
    Partition parts = Partition.of(oneWay);
    int[] between = oneWay.arcsWhere(a -> !parts.holds(oneWay, a));
    for (int a : between) {
      graph.dropOneWayArc(oneWay.tails[a], oneWay.heads[a]);
    }
    return between.length > 0;
  }

  /**
   * Drops the one-way arcs out of a vertex whose cycles all have a chord that leaves their tail or
   * enters their head. Such a chord closes a cycle on fewer of the same vertices, without the arc.
   * Lin and Jou's DOME is the first step of this search, and it too holds for all weights.
   */
  boolean dropChordedArcs(int tail) {
    if (credit < 0) {
      return false;
    }
    boolean dropped = false;
    for (int head : graph.list(graph.out[tail])) {
      credit--;
      if (isCutOff(tail, head, graph.out) || isCutOff(tail, head, graph.in)) {
        credit += CREDIT_PER_DROP;
        graph.dropOneWayArc(tail, head);
        dropped = true;
      }
    }
    return dropped;
  }

  /**
   * Whether every cycle through the arc has such a chord. It searches on from the head or back from
   * the tail, and says false if that takes too long.
   */
  private boolean isCutOff(int tail, int head, IntSet[] side) {
    int goal = side == graph.out ? tail : head;
    search++;
    queue.clear();
    queue.add(tail + head - goal);
    seenIn[queue.get(0)] = search;
    for (int next = 0, arcs = 0; next < queue.size(); next++) {
      IntSet step = side[queue.get(next)];
      arcs += step.size();
      if (arcs > PATIENCE || step.contains(goal)) {
        return false;
      }
      for (int w : graph.list(step)) {
        if (seenIn[w] != search && !graph.hasArc(tail, w) && !graph.hasArc(w, head)) {
          queue.add(w);
        }
        seenIn[w] = search;
      }
    }
    return true;
  }
}
