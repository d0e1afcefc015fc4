package dev.fash.internal.search.minimal;

import static dev.fash.testing.CutChecks.assertMinimal;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.WholePuzzle;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.jgrapht.alg.cycle.CycleDetector;
import org.junit.jupiter.api.Test;

class MinimalCutTest {
  /** From a random order most searches are too long to be quick, and many arcs go back. */
  @Test
  void makesAnyCutMinimalAndKeepsItACut() {
    try (SearchContext run = WholePuzzle.context()) {
      for (int seed = 0; seed < 12; seed++) {
        var graph = TestGraphs.random(new Random(seed), 900, 900 * (2 + seed % 6));
        graph.vertexSet().forEach(v -> graph.removeAllEdges(v, v));
        var snapshot = new Snapshot<>(graph, run);
        long[] weights = Arrays.stream(snapshot.weights.asArray()).mapToLong(w -> 1).toArray();
        WeightedDigraph network =
            new WeightedDigraph(900, snapshot.digraph.tails, snapshot.digraph.heads, weights);
        int[] order = Permutations.identity(900);
        AcyclicPart part = new AcyclicPart(network, order);
        new MinimalCut(part, a -> 1, run).makeMinimal();

        var cut = Set.copyOf(snapshot.edgesAt(part.cutArcs()));
        assertTrue(snapshot.edgesAt(network.leftwardArcs(order)).containsAll(cut));
        assertMinimal(graph, cut);
        graph.removeAllEdges(cut);
        assertFalse(new CycleDetector<>(graph).detectCycles());
      }
    }
  }
}
