package dev.fash.testing;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.Kernel;
import dev.fash.internal.search.Method;
import dev.fash.internal.search.Turn;

/** Runs one method of the search on its own. */
public final class Turns {
  private Turns() {}

  public static WorkBudget budget(double work) {
    return new WorkBudget(work, Double.POSITIVE_INFINITY, false);
  }

  /** Gives a method turns that double, from a tiny one up to {@code mostWork}, or until a proof. */
  public static void give(Method method, Kernel kernel, double mostWork) {
    try (SearchContext context = WholePuzzle.context()) {
      SplitMix64 random = new SplitMix64(0);
      for (double work = 100; work <= mostWork && !kernel.isProven(); work *= 2) {
        method.take(new Turn(kernel, budget(work), random, context, cost -> false));
      }
    }
  }

  /**
   * A kernel whose cut is said to weigh one more than the optimum, and that takes no offers. A
   * method that finds the optimum can then no longer hide a false bound behind it.
   */
  public static Kernel withholding(WeightedDigraph graph, int[] order, long optimum) {
    return new Kernel(graph, order) {
      @Override
      public long cost() {
        return optimum + 1;
      }

      @Override
      public boolean isProven() {
        return bound() >= optimum + 1;
      }

      @Override
      public void offer(int[] candidate) {}
    };
  }
}
