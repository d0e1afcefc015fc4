package dev.fash;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.InvalidWeightException;
import dev.fash.internal.graph.ShortestCycles;
import dev.fash.internal.graph.Snapshot;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.Settings;
import dev.fash.internal.search.Prover;
import dev.fash.internal.search.Search;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** What the two algorithms that minimise weight share: checking the input, and running a search. */
final class WeightedProblem {
  private WeightedProblem() {}

  static <V, E> FeedbackArcSet<V, E> solve(
      Graph<V, E> graph, Predicate<? super E> kept, Settings settings, @Nullable Prover prover) {
    try (SearchContext context = new SearchContext(settings, System::nanoTime)) {
      Snapshot<V, E> snapshot = new Snapshot<>(graph, context::passUnlessInterrupted);
      double[] costs = costs(snapshot, kept);
      refuseKeptCycle(snapshot, costs);
      FeedbackArcSet<V, E> cut =
          new Cut<>(snapshot, Search.solve(snapshot.digraph, costs, prover, context));
      settings
          .listener()
          .report(cut.getWeight(), cut.getLowerBound(), context.deadline.elapsedNanos());
      return cut;
    }
  }

  private static <E> double[] costs(Snapshot<?, E> snapshot, Predicate<? super E> kept) {
    // Copied only if an edge is kept, which spares a large graph eight bytes an edge.
    double[] costs = snapshot.weights;
    for (int a = 0; a < costs.length; a++) {
      double weight = snapshot.weights[a];
      if (!Double.isFinite(weight) || weight < 0) {
        throw new InvalidWeightException(snapshot.describe(a), weight);
      }
      if (kept.test(snapshot.edges.get(a))) {
        costs = costs == snapshot.weights ? costs.clone() : costs;
        costs[a] = Double.POSITIVE_INFINITY;
      }
    }
    return costs;
  }

  private static void refuseKeptCycle(Snapshot<?, ?> snapshot, double[] costs) {
    int[] kept = snapshot.digraph.arcsWhere(a -> Double.isInfinite(costs[a]));
    if (kept.length > 0) {
      int[] cycle = Permutations.gather(kept, ShortestCycles.any(snapshot.digraph.withArcs(kept)));
      if (cycle.length > 0) {
        throw new KeptCycleException(
            snapshot.verticesAt(Permutations.gather(snapshot.digraph.tails, cycle)),
            snapshot.edgesAt(cycle));
      }
    }
  }
}
