package dev.fash.internal.search;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.Branching;
import dev.fash.internal.search.bound.CycleFinder;
import dev.fash.internal.search.bound.Darts;
import dev.fash.internal.search.bound.Demand;
import dev.fash.internal.search.bound.OrderRelaxation;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Proves a small kernel whose lower bound is a few arcs short of its cut, by branch and cut. It
 * needs no native library.
 *
 * <p>Each node of the search tree stands for the orders that meet some {@link Demand}s, such as "at
 * least two steps of this cycle point left". The tree is searched depth first. A node goes through
 * these steps:
 *
 * <ol>
 *   <li>Its {@link OrderRelaxation} gives a lower bound for its orders. If that bound reaches the
 *       weight of the best known cut, the node is closed.
 *   <li>Otherwise its fractional cut is rounded into an order, which may be the best so far.
 *   <li>{@link Branching} chooses one more demand. One child of the node has that demand, and the
 *       other child has its denial.
 * </ol>
 *
 * <p>The least bound of all open and closed nodes is a bound for the kernel. The tree is saved
 * between calls, so each turn resumes where the last has stopped.
 */
final class BranchAndCut {
  /** Dart visits that take as long as one arc visit of the other methods. */
  private static final double DART_VISITS = 3;

  /** The root branches once a step's new cycles are below this share of the relaxation's size. */
  private static final double FEW_NEW_CYCLES = 1e-3;

  /** The depth limit. Each level copies the relaxation, and a tree this deep would never end. */
  private static final int MOST_DEPTH = 40;

  private final WeightedDigraph graph;

  private final WeightedDigraph darts;
  private final SplitMix64 random;
  private final SearchContext context;
  private final CycleFinder finder;
  private final Branching branching;
  private final Deque<Node> open = new ArrayDeque<>();

  /**
   * Two totals over the closed nodes: their least bound, and the share of the tree that they make
   * up, in which a node counts 2^-depth.
   */
  private long closedBound = Long.MAX_VALUE;

  private double closedShare;
  private long updateWork;

  /**
   * The best cut's weight when a node had nothing left to branch on. A lighter cut may close it.
   */
  private long stuckAt = Long.MAX_VALUE;

  private static final class Node {
    final OrderRelaxation relaxation;
    long bound;
    int steps;

    Node(OrderRelaxation relaxation, long bound) {
      this.relaxation = relaxation;
      this.bound = bound;
    }
  }

  BranchAndCut(WeightedDigraph graph, SplitMix64 random, SearchContext context) {
    this.graph = graph;
    this.random = random;
    this.context = context;
    darts = Darts.of(graph);
    finder = new CycleFinder(darts);
    branching = new Branching(darts, finder, random, context);
    open.push(new Node(new OrderRelaxation(graph, darts, finder), 0));
  }

  double closedShare() {
    return closedShare;
  }

  /** Works until the turn is over or the tree is stuck or closed, and returns the work done. */
  double grow(Turn turn) {
    double workBefore = work();
    Kernel best = turn.best;
    while (!open.isEmpty() && best.cost() < stuckAt && turn.allows(work() - workBefore)) {
      step(best);
      long bound = closedBound;
      for (Node node : open) {
        bound = Math.min(bound, node.bound);
      }
      best.raiseBound(Math.min(bound, best.cost()));
    }
    return work() - workBefore;
  }

  private double work() {
    return finder.work() + (updateWork + branching.work()) / DART_VISITS;
  }

  /** Takes one step on the next node. If that is stopped, no node is lost. */
  private void step(Kernel best) {
    Node node = open.element();
    OrderRelaxation relaxation = node.relaxation;
    int found = 0;
    if (node.bound < best.cost()) {
      found =
          relaxation.separate(dartsToSearch(best.order(), relaxation.demandCount() == 0), context);
      node.bound = Math.max(node.bound, relaxation.solve(Tuning.NODE_UPDATES, context));
      updateWork += Tuning.NODE_UPDATES * relaxation.size();
      node.steps++;
    }
    if (node.bound >= best.cost()) {
      closedBound = Math.min(closedBound, open.pop().bound);
      closedShare += Math.scalb(1.0, -relaxation.demandCount());
    } else if (isRipe(node, found, best.cost())) {
      branch(node, best);
    }
  }

  private static boolean isRipe(Node node, int newCycles, long cost) {
    OrderRelaxation relaxation = node.relaxation;
    if (relaxation.demandCount() == 0) {
      return node.steps >= Tuning.MOST_ROOT_STEPS || newCycles < FEW_NEW_CYCLES * relaxation.size();
    }
    // Weights are whole, so a bound above cost - 1 closes the node. The bound cannot exceed the
    // weight of the fractional cut, so more steps are useless once that is lower.
    return node.steps >= Tuning.MOST_NODE_STEPS
        || (node.steps > 1 && relaxation.weight() < cost - 1);
  }

  private void branch(Node node, Kernel best) {
    OrderRelaxation relaxation = node.relaxation;
    best.offer(Rounding.toOrder(graph, relaxation.lpValues(), random, context));
    Demand demand = branching.choose(relaxation, context);
    if (demand == null || relaxation.demandCount() == MOST_DEPTH) {
      if (node.bound < best.cost() && (demand != null || node.steps >= Tuning.MOST_ROOT_STEPS)) {
        stuckAt = best.cost();
      }
      return;
    }
    open.pop();
    open.push(new Node(relaxation.with(demand), node.bound));
    open.push(new Node(relaxation.with(demand.denial()), node.bound));
  }

  /**
   * The darts through which to seek cycles. Every cycle has a dart that points left, so only those
   * count. It takes all that run along arcs, since they meet every cycle of the graph itself, and
   * below the root up to as many that run against arcs.
   */
  private int[] dartsToSearch(int[] order, boolean isRoot) {
    int[] leftward = darts.leftwardArcs(order);
    IntList chosen = new IntList();
    IntList against = new IntList();
    for (int i : random.permutation(leftward.length)) {
      if (Darts.runsAlong(leftward[i])) {
        chosen.add(leftward[i]);
      } else if (!darts.isKept(leftward[i])) {
        against.add(leftward[i]);
      }
    }
    // Cycles against arcs add nothing to the bound until there is a demand.
    for (int i = isRoot ? 0 : Math.min(against.size(), chosen.size()); i > 0; i--) {
      chosen.add(against.pop());
    }
    return chosen.toArray();
  }
}
