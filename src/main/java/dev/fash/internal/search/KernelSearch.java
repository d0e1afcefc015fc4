package dev.fash.internal.search;

/** Decides which methods work on one kernel, and for how long. */
public final class KernelSearch {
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

  public Relaxation relaxation() {
    return relaxation;
  }

  void open() {
    kernel.offer(PutBack.minimal(network, Bisection.construct(network, dice, run), run));
    int[] cut = network.leftwardArcs(kernel.order());
    for (int r = 0; r < 20 && !kernel.isProven(); r++) {
      relaxation.round(cut, relaxation.work() + 10L * network.arcCount, run);
      kernel.raiseBound(relaxation.packing().bound());
    }
    kernel.offer(
        new Dive(network, relaxation.copy(dice), dice, run)
            .descend(kernel.order(), 10, 10L * network.arcCount));
  }

  public void deepen(double sweeps, long nanos) {
    Annealer.Walk walk = new Annealer(network, run).startAt(kernel.order(), dice);
    double unit = kernel.cost() / (double) network.leftwardArcs(kernel.order()).length;
    for (int s = 0; s < sweeps && !run.isOver(); s++) {
      walk.sweep(unit * (0.4 - 0.35 * s / sweeps));
    }
    kernel.offer(PutBack.minimal(network, walk.bestOrder(), run));
  }
}
