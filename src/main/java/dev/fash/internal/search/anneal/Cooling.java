package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.run.WorkBudget;
import java.util.function.LongPredicate;

/**
 * Runs simulated annealing on one kernel. {@link #anneal} makes one {@link Walk} from hot to cold,
 * and lowers the temperature so that the walk ends when its work or its time does. A subclass
 * supplies the walk, with the moves that suit its kind of kernel.
 *
 * <p>A walk proceeds in <em>sweeps</em>, each of which tries to move every vertex. Some cut arcs
 * can only be put back by moving many vertices at once, which no single move does. So every few
 * sweeps the walk makes a <em>pause</em>, a slower step that puts back cut arcs which close no
 * cycle.
 */
public abstract class Cooling {

  final WeightedDigraph graph;
  final SearchContext context;

  Cooling(WeightedDigraph graph, SearchContext context) {
    this.graph = graph;
    this.context = context;
  }

  /** Starts a walk that will get about so many sweeps. */
  abstract Walk start(int[] order, double sweeps, SplitMix64 random);

  /** Anneals, and returns the best order seen. It stops early once a cost meets {@code goal}. */
  public final int[] anneal(int[] order, WorkBudget budget, SplitMix64 random, LongPredicate goal) {
    double sweeps = budget.work() / WorkBudget.VISITS_PER_SWEEP / graph.arcCount;
    Walk walk = start(order, sweeps, random);
    Stopped.allow(
        () ->
            cool(
                walk,
                budget.fillsTime() ? Tuning.MOST_STRETCH * sweeps : sweeps,
                budget.endNanos(),
                goal));
    int[] best = walk.bestOrder();
    // At effort 0 this is the only walk, and its cut is made minimal when the search finishes.
    if (context.settings.isQuick()) {
      return best;
    }
    try {
      context.pass();
      int[] polished = goal.test(walk.bestCost()) ? best : walk.polish(best);
      // Only a lighter order counts, so that it does not matter when the goal was met.
      return graph.cost(polished) < walk.bestCost() ? polished : best;
    } catch (Stopped abandoned) {
      return best;
    }
  }

  private void cool(Walk walk, double sweeps, double endNanos, LongPredicate goal) {
    long began = context.deadline.elapsedNanos();
    double progress = 0;
    for (long sweep = 1;
        progress < 1 && !context.isOver() && !goal.test(walk.bestCost());
        sweep++) {
      double onClock = (context.deadline.elapsedNanos() - began) / Math.max(1, endNanos - began);
      progress = Math.max(sweep / sweeps, context.deadline.isSet() ? onClock : 0);
      walk.sweep(Math.max(0, 1 - progress));
      if (sweep % Tuning.SWEEPS_PER_PAUSE == 0) {
        walk.pause();
      }
    }
  }
}
