package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;

/**
 * Makes {@link Dive}s from the relaxation, each with more and gentler steps than the last.
 *
 * <p>On dependency graphs and circuits, the cut of a dive nearly always meets the lower bound.
 * Where bound and cut are far apart, annealing does better, so this method's share of the work
 * shrinks as the gap widens.
 */
final class Diver implements Method {
  /** The work of rounding a dive's result into an order, in visits for each arc. */
  private static final double ROUNDING_VISITS = 100;

  private final Relaxer relaxer;
  private double steps = Tuning.FIRST_DIVE_STEPS;

  Diver(Relaxer relaxer) {
    this.relaxer = relaxer;
  }

  /**
   * A step is an iteration of the relaxation. A dive may begin once half of its work is saved up.
   */
  @Override
  public double leastWork() {
    return steps / 2 * relaxer.fullIterationWork();
  }

  @Override
  public double promise(Kernel best) {
    return StrictMath.pow(relaxer.nearness(best), Tuning.DIVE_POWER) * best.narrowness();
  }

  @Override
  public double take(Turn turn) {
    WeightedDigraph graph = turn.best.graph;
    int[] cut = graph.leftwardArcs(turn.best.order());
    double done = 0;
    do {
      Dive dive = new Dive(graph, relaxer.relaxation(turn.random), turn.random, turn.context);
      turn.best.offer(dive.descend(cut, (int) steps, (long) relaxer.fullIterationWork()));
      steps = Math.min(Tuning.MOST_DIVE_STEPS, steps * Tuning.DIVE_GROWTH);
      done += dive.work() + ROUNDING_VISITS * graph.arcCount;
    } while (turn.allows(done + leastWork()));
    return done;
  }
}
