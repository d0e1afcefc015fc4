package dev.fash;

import dev.fash.internal.graph.AnyCycle;
import dev.fash.internal.graph.Permutations;
import dev.fash.internal.graph.Snapshot;
import dev.fash.internal.search.Prover;
import dev.fash.internal.search.Run;
import dev.fash.internal.search.Search;
import dev.fash.internal.search.Settings;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** What the two algorithms that minimise weight share: checking the input, and running a search. */
final class WeightedProblem {
  private WeightedProblem() {}

  static <V, E> FeedbackArcSet<V, E> solve(
      Graph<V, E> graph, Predicate<? super E> kept, Settings settings, @Nullable Prover prover) {
    try (Run run = new Run(settings)) {
      Snapshot<V, E> snapshot = new Snapshot<>(graph, run);
      double[] costs = costs(snapshot, kept);
      refuseKeptCycle(snapshot, costs);
      FeedbackArcSet<V, E> cut =
          new OrderedCut<>(snapshot, Search.solve(snapshot.digraph, costs, prover, run));
      settings.listener().report(cut.getWeight(), cut.getLowerBound(), run.elapsedNanos());
      return cut;
    }
  }

  private static <E> double[] costs(Snapshot<?, E> snapshot, Predicate<? super E> kept) {
    // Copied only if an edge is kept, which spares a large graph eight bytes an edge.
    double[] costs = snapshot.weights;
    for (int a = 0; a < costs.length; a++) {
      double weight = snapshot.weights[a];
      if (!Double.isFinite(weight) || weight < 0) {
        throw new IllegalArgumentException(
            "the edge "
                + snapshot.describe(a)
                + " has the weight "
                + weight
                + ", but a weight must be finite and not negative");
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
      int[] cycle = Permutations.gather(kept, AnyCycle.of(snapshot.digraph.withArcs(kept)));
      if (cycle.length > 0) {
        throw new KeptCycleException(
            snapshot.verticesAt(Permutations.gather(snapshot.digraph.tails, cycle)),
            snapshot.edgesAt(cycle));
      }
    }
  }
}
