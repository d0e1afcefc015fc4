package dev.fash.internal.search;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides which methods work on one kernel, and for how long.
 *
 * <p>Real graphs mostly have a nearly whole fractional cut, so a short relaxation and dive come
 * first. What they leave open is worked on by two tracks side by side: longer dives, and annealing.
 * Neither track reads what the other finds, so the outcome does not depend on their timing.
 */
public final class KernelSearch {
  /** The relaxation's arc visits that take as long as a sweep takes for each arc. */
  private static final double VISITS_PER_SWEEP = Tune.d("vps", 5);

  private static final int OPENING_ROUNDS = 10;
  private static final int OPENING_VISITS = 12;
  private static final int LEAST_STEPS = 12;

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
    kernel.offer(PutBack.minimal(network, Bisection.construct(network, dice, run), run));
    int[] cut = network.leftwardArcs(kernel.order());
    long workPerRound = (long) OPENING_VISITS * network.arcCount;
    for (int round = 0; round < OPENING_ROUNDS && !kernel.isProven() && !run.isOver(); round++) {
      relaxation.round(cut, workPerRound, run);
      kernel.raiseBound(relaxation.packing().bound());
    }
    if (!kernel.isProven() && relaxation.sawAllArcs() && !run.isOver()) {
      kernel.offer(
          new Dive(network, relaxation, dice, run).descend(cut, LEAST_STEPS, workPerRound));
    }
  }

  /** Works on for about so many sweeps, or until the run is over. */
  public void deepen(double sweeps) {
    deepen(new Stint(sweeps, (double) run.elapsedNanos() + run.remainingNanos()));
  }

  void deepen(Stint stint) {
    Kernel dived = kernel.copy();
    Dice diveDice = dice.split();
    Dice coolDice = dice.split();
    long knownBound = kernel.bound();
    int[][] annealed = new int[1][];
    AtomicBoolean provenByDive = new AtomicBoolean();
    run.both(
        Run.OUTERMOST - 1,
        () -> {
          dive(dived, stint, diveDice);
          provenByDive.set(dived.isProven());
        },
        () ->
            annealed[0] =
                new Cooling(network, kernel.order(), run)
                    .anneal(
                        stint,
                        coolDice,
                        cost ->
                            cost <= knownBound
                                || provenByDive.get()
                                || (run.isTimed() && kernel.isProven())));
    kernel.offer(dived.order());
    kernel.offer(annealed[0]);
  }

  private void dive(Kernel best, Stint stint, Dice diveDice) {
    double halfTime = (run.elapsedNanos() + stint.endNanos()) / 2;
    double budget = Math.min(stint.sweeps() * VISITS_PER_SWEEP * network.arcCount, 1e18);
    long workPerRound = (long) (budget / Tune.d("wpr", 30));
    int[] cut = network.leftwardArcs(best.order());
    long before = relaxation.work();
    int rounds = 0;
    do {
      relaxation.round(cut, workPerRound, run);
      best.raiseBound(relaxation.packing().bound());
      kernel.raiseBound(best.bound());
      rounds++;
    } while (relaxation.work() - before < budget / 3
        && !relaxation.isSettled()
        && goesOn(best, halfTime));
    double spent = (double) (relaxation.work() - before);
    double perStep = spent / rounds;
    while (relaxation.sawAllArcs()
        && goesOn(best, halfTime)
        && budget - spent > LEAST_STEPS * perStep) {
      int steps = (int) Math.min((budget - spent) / perStep, Tune.d("steps", 100));
      Dive dive = new Dive(network, relaxation, diveDice, run);
      best.offer(dive.descend(cut, steps, workPerRound));
      spent += dive.work() + 100.0 * network.arcCount;
    }
  }

  private boolean goesOn(Kernel best, double endNanos) {
    return !best.isProven()
        && !(run.isTimed() && kernel.isProven())
        && !run.isOver()
        && run.elapsedNanos() < endNanos;
  }
}
