package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.bound.CyclePool;
import dev.fash.internal.search.bound.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * The method that raises a kernel's lower bound by solving its linear {@link Relaxation}, starting
 * from the best packing of the {@link Packer}. It gives the bound of most kernels that are neither
 * easy nor very large. The relaxation also gives the fractional cut from which the {@link Diver}
 * starts.
 *
 * <p>The relaxation reaches most of its bound early, so this method ends its turn once the bound
 * stops rising. Its share of the work shrinks as the gap between bound and cut widens.
 */
final class Relaxer implements Method {
  private final WeightedDigraph graph;
  private CyclePool start;
  private @Nullable Relaxation relaxation;

  /** The best bound from a packing of cycles. The kernel's own may come from another method. */
  private long bound;

  private double fullIterationWork = Double.POSITIVE_INFINITY;

  Relaxer(WeightedDigraph graph) {
    this.graph = graph;
    start = new CyclePool(graph);
  }

  boolean hasBegun() {
    return relaxation != null;
  }

  /** Takes a packing to start from, unless it has a better one. */
  void startFrom(CyclePool cycles, long theirBound) {
    if (theirBound >= bound) {
      start = cycles;
      bound = theirBound;
    }
  }

  /** The relaxation, which begins when it is first asked for. */
  Relaxation relaxation(SplitMix64 random) {
    if (relaxation == null) {
      relaxation = new Relaxation(graph, start, random.split());
    }
    return relaxation;
  }

  /** The work of an iteration that searches through every cut arc. Infinite before the first. */
  double fullIterationWork() {
    return fullIterationWork;
  }

  /** The share of a cut's weight that packings of cycles have reached. */
  double nearness(Kernel best) {
    return (double) bound / best.cost();
  }

  @Override
  public double leastWork() {
    return Tuning.RELAXATION_ENTRY * graph.arcCount;
  }

  /** On a dense graph the greedy packing is slow, so its bound says nothing of what is to come. */
  @Override
  public double promise(Kernel best) {
    return graph.isDense() && !hasBegun()
        ? 1
        : StrictMath.pow(nearness(best), Tuning.RELAXATION_POWER);
  }

  /**
   * Iterates in spells that double, and hands the rest of its turn back after one without progress.
   */
  @Override
  public double take(Turn turn) {
    Relaxation lp = relaxation(turn.random);
    int[] cut = graph.leftwardArcs(turn.best.order());
    long began = lp.work();
    double spell = Math.max(leastWork(), turn.budget.work() / 4);
    double done = 0;
    for (boolean rises = true; rises && !lp.isSettled() && turn.allows(done); spell = 2 * done) {
      long boundBefore = bound;
      do {
        iterate(lp, cut, turn);
        done = (double) (lp.work() - began);
      } while (done < spell && !lp.isSettled() && turn.allows(done));
      rises = bound - boundBefore > Tuning.LEAST_RISE * (turn.best.cost() - bound);
    }
    return done;
  }

  private void iterate(Relaxation lp, int[] cut, Turn turn) {
    double searchWork =
        Math.max(
            Tuning.LEAST_SEPARATION * graph.arcCount, Tuning.SEPARATION_SHARE * turn.budget.work());
    long before = lp.work();
    // The cap leaves room for adding the work that has been done.
    lp.iterate(cut, (long) Math.min(searchWork, Long.MAX_VALUE / 2.0), turn.context);
    fullIterationWork = (lp.work() - before) / lp.shareSeen();
    bound = Math.max(bound, lp.packing().bound());
    turn.best.raiseBound(bound);
  }
}
