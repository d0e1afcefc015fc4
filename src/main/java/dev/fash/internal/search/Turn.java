package dev.fash.internal.search;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import java.util.function.LongPredicate;

/** What one {@link Method} may spend in one round, and where it leaves what it finds. */
public final class Turn {
  /** The kernel as the round began, with what has since been found on this method's track. */
  public final Kernel best;

  public final WorkBudget budget;
  public final SplitMix64 random;
  public final SearchContext context;
  private final LongPredicate isEnough;

  /** {@code isEnough} tells of a cut's weight that no further work can change the result. */
  public Turn(
      Kernel best,
      WorkBudget budget,
      SplitMix64 random,
      SearchContext context,
      LongPredicate isEnough) {
    this.best = best;
    this.budget = budget;
    this.random = random;
    this.context = context;
    this.isEnough = isEnough;
  }

  boolean isEnough(long cost) {
    return cost <= best.bound() || isEnough.test(cost);
  }

  /** Whether to stop, however much work is left. */
  public boolean isOver() {
    return isEnough(best.cost()) || context.isOver() || budget.isOutOfTime(context.deadline);
  }

  /** Whether a method that has done so much work in this turn may go on. */
  public boolean allows(double workDone) {
    return workDone < budget.work() && !isOver();
  }
}
