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
 * Proves a small kernel whose bound is a few arcs short of its cut. It branches on {@link Demand}s,
 * depth first, until the bound of every node reaches the best cut. The tree is saved between calls,
 * so a later call resumes the work.
 */
final class BranchAndCut {
  /** The most arcs of a kernel that gets a tree. With more, a single node takes seconds. */
  private static final int MOST_ARCS = 3000;

  /** The most total weight. Above it, doubles cannot bring the bound within 1 of the cut. */
  private static final long MOST_WEIGHT = 1L << 40;

  /** A tree is started only once the bound has reached this share of the best cut's weight. */
  private static final double NEAR = 0.85;

  /** Updates of the relaxation in a round. Each round begins with a search for cycles. */
  private static final int UPDATES = 200;

  /** A node branches after this many rounds, even if its bound is still rising. */
  private static final int MOST_ROUNDS = 10;

  /**
   * The same limit for the root, which starts without cycles. It is also the number of rounds after
   * which a node with nothing to branch on is given up.
   */
  private static final int MOST_ROUNDS_UNBRANCHED = 60;

  /** The root branches once a round's new cycles are below this share of the relaxation's size. */
  private static final double FEW_NEW_CYCLES = 1e-3;

  /** The depth limit. Each level copies the relaxation, and a tree this deep would never end. */
  private static final int MOST_DEPTH = 40;

  /**
   * A tree's trial: the dart visits, about two seconds' worth, that it may spend before it must
   * show that it will end.
   */
  private static final double TRIAL_WORK = 5e8;

  /**
   * After its trial, a tree goes on only while its total work, extrapolated from the share of it
   * that is closed, is at most this many dart visits.
   */
  private static final double MOST_WORK = 1e11;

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
   * The best cut's weight when the trial began. A lighter cut lets nodes close sooner, so it starts
   * a new trial.
   */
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
   * Improves the order and the bound of {@code best}, which is the kernel or a copy of it. Ends
   * with a proof, when the tree fails its trial, after {@code visits} dart visits, or when told to.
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

  /** Does one round on the next node. If that is stopped, no node is lost. */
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
    // Weights are whole, so a bound above cost - 1 closes the node. The bound cannot exceed the
    // weight of the fractional cut, so more rounds are useless once that is lower.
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
