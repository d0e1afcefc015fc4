package dev.fash.internal.search.weights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Weighting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerWeightsTest {
  /** Without this, no test would need a proof about rounded weights. */
  @ParameterizedTest
  @CsvSource({"WHOLE, true", "CENTS, true", "DYADIC, true", "REAL, false"})
  void onlyTheRealWeightsOfTheTestsMustBeRounded(Weighting weighting, boolean faithful) {
    Random random = new Random(1);
    Digraph graph = new Snapshot<>(TestGraphs.fence(5), () -> {}).digraph;
    double[] costs = new double[graph.arcCount];
    Arrays.setAll(costs, a -> weighting.draw(random));
    IntegerWeights integers = IntegerWeights.of(graph, costs, Checkpoint.NEVER);
    assertEquals(faithful, integers.faithful);
    for (int a = 0; a < costs.length; a++) {
      BigDecimal counted = integers.atLeast(integers.weights[a]);
      assertTrue(
          integers.weights[a] == WeightedDigraph.KEPT
              || counted.compareTo(new BigDecimal(costs[a])) <= 0);
    }
  }
}
