package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.search.anneal.Cooling;
import dev.fash.internal.search.bound.CyclePool;
import dev.fash.internal.search.bound.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Decides which methods work on one kernel, and for how long.
 *
 * <p>Real graphs mostly have a nearly whole fractional cut, so a short relaxation and dive come
 * first. What they leave unproven is worked on by two tracks side by side: longer dives, and
 * annealing. Neither uses the orders that the other finds, so their timing does not change the
 * outcome.
 */
public final class KernelSearch {
  /**
   * The relaxation's budget, in arc visits for each arc and sweep. At this rate it takes as long as
   * the annealer. With half, a dependency graph loses its proof and dense graphs lose a third of
   * their bound. With twice as much, the search takes 50% longer.
   */
  private static final double VISITS_PER_SWEEP = 7;

  /**
   * Share of the budget that one iteration may spend looking for cycles. More leaves fewer
   * iterations. With half as much, dense graphs lose a third of their bound.
   */
  private static final double SEPARATION_SHARE = 1 / 15.0;

  /**
   * Share of the budget spent on the bound before any dive, if each iteration has time to search
   * through every cut arc. With half as much, a dependency graph loses its proof. With twice as
   * much, cuts of de Bruijn-like graphs are 0.1% heavier.
   */
  private static final double BOUND_SHARE = 1 / 3.0;

  /**
   * Iterations of the first attempt. More prove more kernels before annealing starts, and are
   * wasted on the rest. With half as many, de Bruijn-like graphs get lower bounds.
   */
  private static final int FIRST_ITERATIONS = 10;

  /**
   * Arc visits for each arc that such an iteration may spend looking for cycles. With half as many,
   * the first attempt fails to prove circuits, which then take twice as long.
   */
  private static final int FIRST_VISITS = 12;

  /**
   * The first attempt ends early if an iteration has time to search through less than this share of
   * the cut arcs. That happens on large graphs, and leaves their time to annealing.
   */
  private static final double HOPELESS = 0.25;

  /**
   * If that last iteration also raised the bound by less than this share, the relaxation is tried
   * again only with iterations {@link #FUTILE_FACTOR} times as long. That happens on nearly acyclic
   * graphs.
   */
  private static final double FUTILE_GAIN = 0.015;

  private static final int FUTILE_FACTOR = 4;

  /**
   * A proof counts as near if the first attempt's bound reaches this share of the cost. It does on
   * dependency graphs, and not on social or random ones.
   */
  private static final double NEAR_PROOF = 0.45;

  /** The fewest steps of a dive. Fewer are quicker and greedier. No benchmark reacts to it. */
  private static final int LEAST_STEPS = 12;

  /**
   * The most steps of a dive. A larger budget goes into more dives instead of gentler ones. Only de
   * Bruijn-like graphs reach this limit.
   */
  private static final int MOST_STEPS = 100;

  /** The work of rounding a dive's result into an order, in arc visits for each arc. */
  private static final double ROUNDING_VISITS = 100;

  /** Dart visits of branch and cut that take as long as one arc visit of the relaxation. */
  private static final double DART_VISITS = 3;

  /**
   * The most sweeps for each arc of a kernel, so that a tiny one without a proof does not use up
   * the whole allowance. No benchmark reaches it.
   */
  private static final double MOST_SWEEPS_PER_ARC = 20;

  public final Kernel kernel;

  private final WeightedDigraph graph;
  private final Tactics tactics;
  private final SplitMix64 random;
  private final SearchContext context;
  private final Relaxation relaxation;

  /** Extra sweeps' worth of work for the bound and the dives, if a proof is near. */
  private final double nearProofSweeps;

  private boolean nearProof;
  private long leastUsefulWork;
  private @Nullable BranchAndCut tree;

  KernelSearch(Kernel kernel, double nearProofSweeps, SplitMix64 random, SearchContext context) {
    this.nearProofSweeps = nearProofSweeps;
    this.kernel = kernel;
    this.graph = kernel.graph;
    tactics = kernel.tactics();
    this.random = random;
    this.context = context;
    relaxation = new Relaxation(graph, random.split());
  }

  /** The cycles that the bound rests on. */
  public CyclePool copyOfCycles() {
    return relaxation.cycles().copy();
  }

  /** Constructs an order and bounds it. Dives once if the relaxation had time for every cut arc. */
  void firstAttempt() {
    kernel.offer(kernel.construct(random, context));
    if (!tactics.packsCycles()) {
      return;
    }
    int[] cut = graph.leftwardArcs(kernel.order());
    relaxation.confineTo(kernel.order(), cut);
    long workPerIteration = (long) FIRST_VISITS * graph.arcCount;
    for (int iteration = 0;
        iteration < FIRST_ITERATIONS && !kernel.isProven() && !context.isOver();
        iteration++) {
      long before = kernel.bound();
      relaxation.iterate(cut, workPerIteration, context);
      kernel.raiseBound(relaxation.packing().bound());
      nearProof = kernel.bound() >= NEAR_PROOF * kernel.cost() && !graph.isDense();

      if (iteration > 0 && relaxation.shareSeen() < HOPELESS) {
        if (kernel.bound() - before < FUTILE_GAIN * before) {
          leastUsefulWork = FUTILE_FACTOR * workPerIteration;
        }
        return;
      }
    }
    if (!kernel.isProven()
        && relaxation.sawAllArcs()
        && kernel.bound() >= tactics.firstDiveShare() * kernel.cost()
        && !context.isOver()) {
      kernel.offer(
          new Dive(graph, relaxation, random, context).descend(cut, LEAST_STEPS, workPerIteration));
    }
  }

  /** Makes later stages try branch and cut before they dive, if the kernel suits it. */
  void allowBranching() {
    if (tree == null && BranchAndCut.suits(kernel)) {
      tree = new BranchAndCut(graph, random.split(), context);
    }
  }

  /** Tries for a proof by branch and cut, for as long as that shows promise and time is left. */
  public void branch() {
    allowBranching();
    if (tree != null) {
      tree.grow(kernel, Double.POSITIVE_INFINITY, () -> goesOn(kernel, Double.POSITIVE_INFINITY));
    }
  }

  /** Caps a number of sweeps at what a kernel of this size can use. */
  public double useful(double sweeps) {
    return Math.min(sweeps, MOST_SWEEPS_PER_ARC * graph.arcCount);
  }

  /** Continues the search for about this many sweeps, or until time is up. */
  public void deepen(double sweeps) {
    double end = (double) context.deadline.elapsedNanos() + context.deadline.remainingNanos();
    Stopped.allow(() -> deepen(new WorkBudget(sweeps, end), true));
  }

  /**
   * Runs both tracks. If the first does not dive, it may anneal as well, but only for a kernel that
   * is {@code alone}, with most of the unproven arcs. Otherwise other kernels need the thread.
   */
  void deepen(WorkBudget budget, boolean alone) {
    Cooling cooling = kernel.cooling(context);
    Kernel first = kernel.copy();
    Kernel second = kernel.copy();
    SplitMix64 firstRandom = random.split();
    SplitMix64 secondRandom = random.split();
    context.workers.both(
        WorkerPool.OPEN_ENDED,
        () ->
            Stopped.allow(
                () -> {
                  if (!dive(first, budget, firstRandom) && alone && cooling.gainsFromSecondWalk()) {
                    context.pass();
                    first.offer(cooling.anneal(budget, firstRandom, cost -> isEnough(cost, first)));
                  }
                }),
        // Once the first track has a proof, nothing that this one finds is used.
        () -> {
          if (!context.isOver()) {
            second.offer(
                cooling.anneal(
                    budget, secondRandom, cost -> first.isProven() || isEnough(cost, second)));
          }
        });
    kernel.offer(first.order());
    kernel.offer(second.order());
  }

  /** Raises the bound, and dives if it comes near the cost. Tells whether it came that near. */
  private boolean dive(Kernel best, WorkBudget budget, SplitMix64 diveRandom) {
    if (!tactics.packsCycles()) {
      return false;
    }
    double halfTime = (context.deadline.elapsedNanos() + budget.endNanos()) / 2;
    double quarterTime = (context.deadline.elapsedNanos() + halfTime) / 2;
    double visits =
        Math.min(
            (budget.sweeps() + (nearProof ? nearProofSweeps : 0))
                * VISITS_PER_SWEEP
                * graph.arcCount,
            1e18);
    long workPerIteration = (long) (visits * SEPARATION_SHARE);
    if (workPerIteration < leastUsefulWork) {
      return false;
    }
    int[] cut = graph.leftwardArcs(best.order());
    relaxation.confineTo(best.order(), cut);
    long before = relaxation.work();
    int iterations = 0;
    do {
      relaxation.iterate(cut, workPerIteration, context);
      best.raiseBound(relaxation.packing().bound());
      kernel.raiseBound(best.bound());
      iterations++;
    } while (relaxation.work() - before
            < visits * (relaxation.sawAllArcs() ? BOUND_SHARE : 2 * SEPARATION_SHARE)
        && !relaxation.isSettled()
        && goesOn(best, quarterTime));
    double spent = (double) (relaxation.work() - before);
    double perStep = spent / iterations;
    if (!relaxation.sawAllArcs() || best.bound() < tactics.diveShare() * best.cost()) {
      return false;
    }
    if (tree != null) {
      tree.grow(best, DART_VISITS * visits, () -> goesOn(best, budget.endNanos()));
      kernel.raiseBound(best.bound());
      if (best.isProven()) {
        return true;
      }
    }
    do {
      int steps = (int) Math.min(Math.max(LEAST_STEPS, (visits - spent) / perStep), MOST_STEPS);
      Dive dive = new Dive(graph, relaxation, diveRandom, context);
      best.offer(dive.descend(cut, steps, workPerIteration));
      spent += dive.work() + ROUNDING_VISITS * graph.arcCount;
    } while (goesOn(best, halfTime) && visits - spent > LEAST_STEPS * perStep);
    return true;
  }

  /**
   * Whether a track may stop. Under a time limit results need not be repeatable, so a proof found
   * elsewhere counts too.
   */
  private boolean isEnough(long cost, Kernel track) {
    return cost <= track.bound() || (context.deadline.isSet() && kernel.isProven());
  }

  private boolean goesOn(Kernel best, double endNanos) {
    return !isEnough(best.cost(), best)
        && !context.isOver()
        && context.deadline.elapsedNanos() < endNanos;
  }
}
