package dev.fash.internal.search;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.bound.Branching;
import dev.fash.internal.search.bound.CycleFinder;
import dev.fash.internal.search.bound.Darts;
import dev.fash.internal.search.bound.Demand;
import dev.fash.internal.search.bound.OrderRelaxation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/**
 * Proves a small kernel whose bound is a few arcs short. It splits the orders by {@link Demand}s,
 * depth first, until the bound of every part reaches the best cut. It can be left and taken up
 * again.
 */
final class BranchAndCut {
  /** A node of a larger kernel takes seconds. */
  private static final int MOST_ARCS = 3000;

  /** Beyond this total, amounts in floating point do not come within one unit of the cut. */
  private static final long MOST_WEIGHT = 1L << 40;

  /** The share of the cost that the bound must have reached before a tree is worth planting. */
  private static final double NEAR = 0.85;

  /** Updates of the relaxation in a round, which begins with a search for cycles. */
  private static final int UPDATES = 200;

  /** After so many rounds a node is split, although its bound may still be rising. */
  private static final int MOST_ROUNDS = 10;

  /**
   * The same for the root, which starts from nothing; and where a node that cannot be split is
   * given up.
   */
  private static final int MOST_ROUNDS_UNBRANCHED = 60;

  /** The root is split once a round adds fewer cycles than this for each dart in its rows. */
  private static final double FEW_NEW_CYCLES = 1e-3;

  /** Each level holds a copy of the relaxation, and a tree this deep would never be finished. */
  private static final int MOST_DEPTH = 40;

  /** The dart visits, about two seconds' worth, in which a tree must show that it will end. */
  private static final double TRIAL_WORK = 5e8;

  /**
   * It shows that by closing its share of the orders at a rate that would take no more than this
   * for all.
   */
  private static final double MOST_WORK = 1e11;

  private final WeightedDigraph graph;
  private final WeightedDigraph darts;
  private final SplitMix64 random;
  private final SearchContext context;
  private final CycleFinder finder;
  private final Branching branching;
  private final Deque<Node> open = new ArrayDeque<>();

  /** Of the nodes that are done with: the least bound, and the sum of 2 to the minus depth. */
  private long closedBound = Long.MAX_VALUE;

  private double closedShare;
  private long updateWork;

  /** A lighter cut closes nodes sooner, so each one gets a new trial. */
  private long costOnTrial = Long.MAX_VALUE;

  private double trialEnd;
  private boolean stuck;

  private static final class Node {
    final OrderRelaxation relaxation;
    long bound;
    int rounds;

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

  static boolean suits(Kernel kernel) {
    return kernel.graph.arcCount <= MOST_ARCS
        && kernel.graph.totalWeight() <= MOST_WEIGHT
        && kernel.bound() >= NEAR * kernel.cost();
  }

  /**
   * Improves the order and the bound of the kernel, or of a copy of it. Ends with a proof, when the
   * tree shows no promise, after so many visits of darts, or when the caller says.
   */
  void grow(Kernel best, double visits, BooleanSupplier goesOn) {
    double end = work() + visits;
    while (!open.isEmpty() && isPromising(best.cost()) && work() < end && goesOn.getAsBoolean()) {
      step(best);
      long bound = closedBound;
      for (Node node : open) {
        bound = Math.min(bound, node.bound);
      }
      best.raiseBound(Math.min(bound, best.cost()));
    }
  }

  private boolean isPromising(long cost) {
    if (cost < costOnTrial) {
      costOnTrial = cost;
      trialEnd = work() + TRIAL_WORK;
      stuck = false;
    }
    return !stuck && work() < Math.max(trialEnd, closedShare * MOST_WORK);
  }

  private long work() {
    return updateWork + finder.work() + branching.work();
  }

  /** One round on the next node. If it is stopped, the open nodes still hold all orders. */
  private void step(Kernel best) {
    Node node = open.element();
    OrderRelaxation relaxation = node.relaxation;
    int found = 0;
    if (node.bound < best.cost()) {
      found =
          relaxation.separate(dartsToSearch(best.order(), relaxation.demandCount() == 0), context);
      node.bound = Math.max(node.bound, relaxation.solve(UPDATES, context));
      updateWork += UPDATES * relaxation.size();
      node.rounds++;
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
      return node.rounds >= MOST_ROUNDS_UNBRANCHED
          || newCycles < FEW_NEW_CYCLES * relaxation.size();
    }
    // Weights are whole, so a bound must pass the cost less 1. It will not pass the fractional cut.
    return node.rounds >= MOST_ROUNDS || (node.rounds > 1 && relaxation.weight() < cost - 1);
  }

  private void branch(Node node, Kernel best) {
    OrderRelaxation relaxation = node.relaxation;
    best.offer(Rounding.toOrder(graph, relaxation.lpValues(), random, context));
    Demand demand = branching.choose(relaxation, context);
    if (demand == null || relaxation.demandCount() == MOST_DEPTH) {
      stuck = node.bound < best.cost() && (demand != null || node.rounds >= MOST_ROUNDS_UNBRANCHED);
      return;
    }
    open.pop();
    open.push(new Node(relaxation.with(demand), node.bound));
    open.push(new Node(relaxation.with(demand.denial()), node.bound));
  }

  /**
   * Every cycle has a dart that points left. Those along arcs, which meet the cycles of the graph
   * itself, are all taken, and as many of the others.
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
