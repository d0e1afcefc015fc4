package dev.fash.internal.search;

import static dev.fash.testing.CutChecks.assertMinimal;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.graph.Permutations;
import dev.fash.internal.graph.Snapshot;
import dev.fash.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.jgrapht.alg.cycle.CycleDetector;
import org.junit.jupiter.api.Test;

class PutBackTest {
  /** From a random order most searches are too long to be quick, and many arcs go back. */
  @Test
  void makesAnyCutMinimalAndKeepsItACut() {
    try (Run run = new Run(new Settings(1, 0, 1, Settings.NO_LIMIT, (w, b, t) -> {}, 0))) {
      for (int seed = 0; seed < 12; seed++) {
        var graph = TestGraphs.random(new Random(seed), 900, 900 * (2 + seed % 6));
        graph.vertexSet().forEach(v -> graph.removeAllEdges(v, v));
        var snapshot = new Snapshot<>(graph, run);
        long[] weights = Arrays.stream(snapshot.weights).mapToLong(w -> 1).toArray();
        Network network = new Network(900, snapshot.digraph.tails, snapshot.digraph.heads, weights);
        int[] order = Permutations.identity(900);
        PutBack putBack = new PutBack(network, order, a -> 1, run);
        putBack.makeMinimal();

        var cut = Set.copyOf(snapshot.edgesAt(putBack.cut()));
        assertTrue(snapshot.edgesAt(network.leftwardArcs(order)).containsAll(cut));
        assertMinimal(graph, cut);
        graph.removeAllEdges(cut);
        assertFalse(new CycleDetector<>(graph).detectCycles());
      }
    }
  }
}
