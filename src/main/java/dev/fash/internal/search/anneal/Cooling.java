package dev.fash.internal.search.anneal;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.run.WorkBudget;
import java.util.function.LongPredicate;

/**
 * One annealing from hot to cold. A move cannot take a vertex past the neighbours that hem it in,
 * so every so often the sweeps pause for slower steps that can.
 */
public abstract class Cooling {
  /**
   * Sweeps between two pauses, which move whole groups but take time. With half as many, cuts of
   * large graphs are at most 0.5% lighter.
   */
  private static final int SWEEPS_PER_PAUSE = 10;

  /**
   * The share of the way from hot to cold at which pauses begin. Without any pauses, cuts of large
   * graphs are 1% heavier.
   */
  private static final double FIRST_PAUSE = 0.5;

  /** Past this share of the way no move may raise the cost, so the walk ends in a local optimum. */
  private static final double QUENCH = 0.98;

  final SearchContext context;

  Cooling(SearchContext context) {
    this.context = context;
  }

  /** Whether a thread with nothing else to do should start a walk of its own. */
  public abstract boolean gainsFromSecondWalk();

  /** Starts a walk, which has its own state and so may run beside others. */
  abstract Walk start(WorkBudget budget, SplitMix64 random);

  /** The temperature with this share of the way from hot to cold still to go. */
  abstract double temperature(double left);

  /** Anneals, and returns the best order seen. It stops early once a cost meets {@code goal}. */
  public final int[] anneal(WorkBudget budget, SplitMix64 random, LongPredicate goal) {
    Walk walk = start(budget, random);
    Stopped.allow(() -> cool(walk, budget, goal));
    int[] best = walk.bestOrder();
    try {
      context.pass();
      return walk.polish(best);
    } catch (Stopped abandoned) {
      return best;
    }
  }

  private void cool(Walk walk, WorkBudget budget, LongPredicate goal) {
    long began = context.deadline.elapsedNanos();
    double progress = 0;
    for (long sweep = 1;
        progress < 1 && !context.isOver() && !goal.test(walk.bestCost());
        sweep++) {
      double onClock =
          (context.deadline.elapsedNanos() - began) / Math.max(1, budget.endNanos() - began);
      progress = Math.max(sweep / budget.sweeps(), context.deadline.isSet() ? onClock : 0);
      walk.sweep(progress > QUENCH ? 0 : temperature(Math.max(0, 1 - progress)));
      if (sweep % SWEEPS_PER_PAUSE == 0 && progress > FIRST_PAUSE) {
        walk.pause();
      }
    }
  }
}
