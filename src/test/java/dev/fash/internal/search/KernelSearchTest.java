package dev.fash.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.vertex.VertexGraph;
import dev.fash.internal.vertex.VertexReduction;
import dev.fash.testing.Puzzle;
import dev.fash.testing.VertexPuzzle;
import dev.fash.testing.WholePuzzle;
import java.util.List;
import org.junit.jupiter.api.Test;

class KernelSearchTest {
  @Test
  void staysHonestAndMostlyOptimalOnKernelsThatBruteForceCanCheck() {
    int count = 0;
    int optimal = 0;
    int proven = 0;
    try (SearchContext context = WholePuzzle.context()) {
      for (int seed = 0; seed < 2000; seed++) {
        Puzzle puzzle = Puzzle.of(seed, 5, 10);
        for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
          Kernel kernel =
              new Kernel(graph, Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER));
          new Schedule(List.of(kernel), null, context).run(false);
          long optimum = WholePuzzle.optimum(graph);
          assertTrue(kernel.bound() <= optimum, puzzle + " has a false bound");
          assertEquals(kernel.cost(), graph.cost(kernel.order()));
          assertEquals(optimum, kernel.cost(), 0.02 * optimum, puzzle.toString());
          count++;
          optimal += kernel.cost() == optimum ? 1 : 0;
          proven += kernel.isProven() ? 1 : 0;
        }
      }
    }
    assertTrue(
        count > 500 && optimal > 0.9 * count && proven > 0.6 * count,
        "of " + count + " kernels, " + optimal + " optimal and " + proven + " proven");
  }

  @Test
  void doesSoOnKernelsOfVertexSetsToo() {
    int count = 0;
    int optimal = 0;
    try (SearchContext context = WholePuzzle.context()) {
      for (int seed = 0; seed < 1500; seed++) {
        for (VertexGraph graph :
            new VertexReduction(VertexPuzzle.whole(seed, 12).toVertexGraph(), Checkpoint.NEVER)
                .kernels) {
          Kernel kernel = Kernel.ofVertices(graph, context);
          new Schedule(List.of(kernel), null, context).run(false);
          long optimum = VertexPuzzle.of(graph).optimum().longValueExact();
          assertTrue(kernel.bound() <= optimum && optimum <= kernel.cost(), "seed " + seed);
          optimal += kernel.cost() == optimum ? 1 : 0;
          count++;
        }
      }
    }
    assertTrue(count > 60 && optimal > 0.97 * count, optimal + " optimal of " + count);
  }
}
