package dev.fash.internal.search;

/**
 * Decides which methods work on one kernel, and for how long.
 *
 * <p>Real graphs mostly have a nearly whole fractional cut, so a short relaxation and dive come
 * first. What they leave open is worked on by two tracks side by side: longer dives, and annealing.
 * Neither uses the orders that the other finds, so their timing does not change the outcome.
 */
public final class KernelSearch {
  /** The relaxation's arc visits that take as long as a sweep takes for each arc. */
  private static final double VISITS_PER_SWEEP = 7;

  /** A round may spend this share of a stint looking for cycles. */
  private static final double ROUND_SHARE = 1 / 15.0;

  /** The share of a stint that goes to the bound before any dive, if rounds get to see all arcs. */
  private static final double BOUND_SHARE = 1 / 3.0;

  /** Diving pays only where the bound has reached this share of the cost. */
  private static final double PROMISING = 0.7;

  private static final int OPENING_ROUNDS = 10;
  private static final int OPENING_VISITS = 12;

  /** The opening ends early if a round gets to see less than this share of the cut. */
  private static final double HOPELESS = 0.25;

  private static final int LEAST_STEPS = 12;
  private static final int MOST_STEPS = 100;

  /** What rounding the end of a dive costs, in arc visits for each arc. */
  private static final double ROUNDING_VISITS = 100;

  private static final double MOST_SWEEPS_PER_ARC = 20;

  public final Kernel kernel;

  private final Network network;
  private final Dice dice;
  private final Run run;
  private final Relaxation relaxation;

  KernelSearch(Kernel kernel, Dice dice, Run run) {
    this.kernel = kernel;
    this.network = kernel.network;
    this.dice = dice;
    this.run = run;
    relaxation = new Relaxation(network, dice.split());
  }

  /** The cycles that the bound rests on. */
  public CyclePool copyOfCycles() {
    return relaxation.cycles().copy();
  }

  void open() {
    kernel.offer(PutBack.quickly(network, Bisection.construct(network, dice, run), run));
    int[] cut = network.leftwardArcs(kernel.order());
    long workPerRound = (long) OPENING_VISITS * network.arcCount;
    for (int round = 0; round < OPENING_ROUNDS && !kernel.isProven() && !run.isOver(); round++) {
      relaxation.round(cut, workPerRound, run);
      kernel.raiseBound(relaxation.packing().bound());
      if (round > 0 && relaxation.shareSeen() < HOPELESS) {
        return;
      }
    }
    if (!kernel.isProven() && relaxation.sawAllArcs() && !run.isOver()) {
      kernel.offer(
          new Dive(network, relaxation, dice, run).descend(cut, LEAST_STEPS, workPerRound));
    }
  }

  /** Holds a number of sweeps to what a kernel of this size can use. */
  public double useful(double sweeps) {
    return Math.min(sweeps, MOST_SWEEPS_PER_ARC * network.arcCount);
  }

  /** Works on for about so many sweeps, or until the run is over. */
  public void deepen(double sweeps) {
    deepen(new Stint(sweeps, (double) run.elapsedNanos() + run.remainingNanos()));
  }

  void deepen(Stint stint) {
    Cooling cooling = new Cooling(network, kernel.order(), run);
    Kernel first = kernel.copy();
    Kernel second = kernel.copy();
    Dice firstDice = dice.split();
    Dice secondDice = dice.split();
    run.both(
        Run.OUTERMOST - 1,
        () -> {
          if (!dive(first, stint, firstDice) && !cooling.isParallel()) {
            first.offer(cooling.anneal(stint, firstDice, cost -> isEnough(cost, first)));
          }
        },
        // Once the first track has a proof, nothing that this one finds is used.
        () ->
            second.offer(
                cooling.anneal(
                    stint, secondDice, cost -> first.isProven() || isEnough(cost, second))));
    kernel.offer(first.order());
    kernel.offer(second.order());
  }

  /** Raises the bound, and dives if the relaxation gets near enough. Tells whether it did. */
  private boolean dive(Kernel best, Stint stint, Dice diveDice) {
    double halfTime = (run.elapsedNanos() + stint.endNanos()) / 2;
    double budget = Math.min(stint.sweeps() * VISITS_PER_SWEEP * network.arcCount, 1e18);
    long workPerRound = (long) (budget * ROUND_SHARE);
    int[] cut = network.leftwardArcs(best.order());
    long before = relaxation.work();
    int rounds = 0;
    do {
      relaxation.round(cut, workPerRound, run);
      best.raiseBound(relaxation.packing().bound());
      kernel.raiseBound(best.bound());
      rounds++;
    } while (relaxation.work() - before
            < budget * (relaxation.sawAllArcs() ? BOUND_SHARE : 2 * ROUND_SHARE)
        && !relaxation.isSettled()
        && goesOn(best, halfTime));
    double spent = (double) (relaxation.work() - before);
    double perStep = spent / rounds;
    if (!relaxation.sawAllArcs() || best.bound() < PROMISING * best.cost()) {
      return false;
    }
    do {
      int steps = (int) Math.min(Math.max(LEAST_STEPS, (budget - spent) / perStep), MOST_STEPS);
      Dive dive = new Dive(network, relaxation, diveDice, run);
      best.offer(dive.descend(cut, steps, workPerRound));
      spent += dive.work() + ROUNDING_VISITS * network.arcCount;
    } while (goesOn(best, halfTime) && budget - spent > LEAST_STEPS * perStep);
    return true;
  }

  /** Under a time limit results need not repeat, so a proof from elsewhere counts too. */
  private boolean isEnough(long cost, Kernel track) {
    return cost <= track.bound() || (run.isTimed() && kernel.isProven());
  }

  private boolean goesOn(Kernel best, double endNanos) {
    return !isEnough(best.cost(), best) && !run.isOver() && run.elapsedNanos() < endNanos;
  }
}
