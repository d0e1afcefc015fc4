package dev.fash.internal.report.model;

import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.internal.adapter.DeclaredLayers;
import java.time.Duration;
import java.util.List;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Limits the work of a feature that runs the algorithm again and again. There are three: pricing
 * each cut edge, planning moves, and finding the pairs to blame when a ratchet fails. All runs of
 * one feature share one budget.
 *
 * <p>A run is charged the number of edges of its graph, and not its time, so that results repeat.
 * If the caller has set a time limit, the budget is that time instead.
 */
public final class SolvingBudget {
  /**
   * The edges that all runs together may have, for each unit of effort. That takes a few seconds,
   * and is enough for a tangle of some hundred classes.
   */
  private static final long EDGES = 500_000;

  /** What any call costs, in edges. The dynamic program on a small tangle takes about that long. */
  private static final long CALL = 200;

  /** A search without a proof spends its whole allowance, which takes as long as so many edges. */
  private static final long UNPROVEN = 30_000;

  /** One call may take this part of the time that is left. Most end sooner, with a proof. */
  private static final int TIME_SHARES = 10;

  private final @Nullable Duration limit;
  private final long start = System.nanoTime();
  private long edgesLeft;

  public SolvingBudget(FeedbackArcSetOptions<?> options) {
    limit = options.getTimeLimit().orElse(null);
    edgesLeft = EDGES * Math.max(1, options.getEffort());
  }

  public boolean allows(int edges) {
    return !isOver() && (limit != null || edges <= edgesLeft);
  }

  /** Whether the time is up or the thread is interrupted, so that even needed work has to stop. */
  public boolean isOver() {
    return Thread.currentThread().isInterrupted() || (limit != null && nanosLeft(limit) <= 0);
  }

  /** Books a run on so many edges, and tells whether there was room for it. */
  public boolean charge(int edges, boolean isProvable) {
    boolean allowed = allows(edges);
    edgesLeft -= edges + CALL + (isProvable ? 0 : UNPROVEN);
    return allowed;
  }

  public <V, E> FeedbackArcSet<V, E> spend(
      Solver<V, E> solver, Graph<V, E> graph, DeclaredLayers layers) {
    // The caller's listener follows the search for the cut, and these weights are not its.
    FeedbackArcSetOptions<E> options =
        solver
            .options()
            .withEffort(1)
            .withPreferredOrder(List.of())
            .withProgressListener((weight, bound, time) -> {});
    if (limit != null) {
      options =
          options.withTimeLimit(Duration.ofNanos(Math.max(1, nanosLeft(limit) / TIME_SHARES)));
    }
    FeedbackArcSet<V, E> cut = new Solver<>(solver.algorithm(), options).cut(graph, layers);
    charge(graph.edgeSet().size(), cut.isOptimal());
    return cut;
  }

  private long nanosLeft(Duration all) {
    return all.toNanos() - (System.nanoTime() - start);
  }
}
