package dev.fash.internal.search.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Longs;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import dev.fash.testing.Puzzle;
import dev.fash.testing.VertexPuzzle;
import dev.fash.testing.WholePuzzle;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The walks keep count of their cost, so a wrong move shows as a count that is not the truth. */
class MovesTest {
  private static void assertHonest(Walk walk, WeightedDigraph graph, Object what) {
    for (int sweep = 0; sweep < 30; sweep++) {
      walk.sweep(sweep < 20 ? 1 : 0);
      assertTrue(graph.cost(walk.bestOrder()) <= walk.bestCost(), what::toString);
      assertEquals(graph.vertexCount, Arrays.stream(walk.bestOrder()).distinct().count());
    }
  }

  @Test
  void evictionsLeaveNoCycleAndPushKeptVerticesAside() {
    int optimal = 0;
    int count = 0;
    try (SearchContext context = WholePuzzle.context()) {
      for (int seed = 0; seed < 1500; seed++) {
        VertexPuzzle puzzle = VertexPuzzle.whole(seed, 11);
        VertexGraph graph = puzzle.toVertexGraph();
        boolean suits =
            graph.arcsWhere(a -> graph.tails[a] == graph.heads[a]).length == 0
                && IntStream.range(0, 11)
                    .noneMatch(v -> graph.isKept(v) && graph.rivals().degree(v) > 0)
                && !Longs.contains(graph.weights, 0)
                && puzzle.optimum().signum() > 0;
        if (suits) {
          int[] start = Split.order(11, TopologicalOrder.among(graph, graph::isKept));
          Walk walk =
              new EvictionCooling(graph, graph.split(), context)
                  .start(start, 30, new SplitMix64(seed));
          assertHonest(walk, graph.split(), puzzle);
          optimal += walk.bestCost() == puzzle.optimum().longValueExact() ? 1 : 0;
          count++;
        }
      }
    }
    assertTrue(count > 300 && optimal > 0.8 * count, optimal + " optimal of " + count);
  }

  @Test
  void aPushReportsItsTrueChangeAndCutsNoKeptArc() {
    Random random = new Random(1);
    int moves = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 8, 14);
      for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
        int[] position =
            Arrays.stream(
                    Permutations.inverse(Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER)))
                .map(rank -> (rank + 1) << 26)
                .toArray();
        Push push = new Push(new Neighborhoods(graph), position);
        for (int step = 0; step < 10; step++) {
          int[] order = Permutations.sortedBy(position);
          int[] cut = graph.leftwardArcs(order);
          int arc = cut[random.nextInt(cut.length)];
          long allowed = random.nextBoolean() ? 0 : graph.weights[arc];
          long change =
              push.putBack(graph.tails[arc], graph.heads[arc], random.nextBoolean(), allowed, 150);
          assertEquals(
              graph.cost(order) + change,
              graph.cost(Permutations.sortedBy(position)),
              puzzle::toString);
          assertTrue(change <= allowed);
          moves += position[graph.tails[arc]] < position[graph.heads[arc]] ? 1 : 0;
        }
      }
    }
    assertTrue(moves > 1000, moves + " moves");
  }
}
