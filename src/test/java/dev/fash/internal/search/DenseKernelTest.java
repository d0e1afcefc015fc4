package dev.fash.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.anneal.PopulationCooling;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Turns;
import dev.fash.testing.WholePuzzle;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseKernelTest {
  /**
   * Heavy arcs fix the order of the blocks, so the optimum is the sum of theirs, which the dynamic
   * program gives.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 1L << 36})
  void findsAKnownOptimumAndBoundsItByTriangles(long unit) {
    Random random = new Random(1);
    int n = 72;
    int block = 12;
    WeightedDigraph graph =
        new WeightedDigraph(
            n, new int[n * (n - 1) / 2], new int[n * (n - 1) / 2], new long[n * (n - 1) / 2]);
    for (int v = 0, a = 0; v < n; v++) {
      for (int u = 0; u < v; u++, a++) {
        boolean turned = u / block == v / block && random.nextBoolean();
        graph.tails[a] = turned ? v : u;
        graph.heads[a] = turned ? u : v;
        graph.weights[a] = unit * random.nextInt(1, 100);
      }
    }
    long optimum = 0;
    for (int from = 0; from < n; from += block) {
      WeightedDigraph part = graph.range(from, from + block);
      optimum += part.cost(new SubsetDp(part, Checkpoint.NEVER).order());
    }
    try (SearchContext context = WholePuzzle.context()) {
      Kernel kernel = new Kernel(graph, new SplitMix64(1).permutation(n));
      assertEquals(
          optimum,
          graph.cost(
              new PopulationCooling(graph, context)
                  .anneal(
                      kernel.order(),
                      Turns.budget(500 * WorkBudget.VISITS_PER_SWEEP * graph.arcCount),
                      new SplitMix64(2),
                      cost -> false)));
      new Schedule(List.of(kernel), null, context).run(false);
      assertTrue(
          kernel.bound() <= optimum && kernel.bound() > 0.97 * optimum,
          kernel.bound() + " of " + optimum);
    }
  }

  @Test
  void theThreadsDoNotChangeTheCut() {
    var graph = TestGraphs.oriented(new Random(1), 90, 0.8);
    var options = FeedbackArcSetOptions.defaults();
    assertEquals(
        FeedbackArcSets.find(graph, options.withThreads(1)),
        FeedbackArcSets.find(graph, options.withThreads(3)));
  }
}
