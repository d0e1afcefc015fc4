package dev.fash.internal.search.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.testing.Puzzle;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.WholePuzzle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackingTest {
  private static final double[] WILD = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MAX_VALUE,
    1e18,
    -1e18,
    -1,
    0,
    Double.MIN_VALUE,
    0.5,
    3
  };

  private static CyclePool cyclesOf(WeightedDigraph graph) {
    CyclePool cycles = new CyclePool(graph);
    CycleFinder finder = new CycleFinder(graph);
    IntStream.range(0, graph.arcCount).forEach(a -> finder.setLength(a, 0.01));
    IntStream.range(0, graph.arcCount).forEach(a -> cycles.add(finder.through(a, 1)));
    return cycles;
  }

  @Test
  void noAmountsGiveAFalseBound() {
    Random random = new Random(1);
    int checked = 0;
    for (int seed = 0; seed < 600; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 5, 8);
      for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
        CyclePool cycles = cyclesOf(graph);
        int[] best = new SubsetDp(graph, Checkpoint.NEVER).order();
        long optimum = WholePuzzle.optimum(graph);
        for (int i = 0; i < 20; i++, checked++) {
          double[] amounts = new double[cycles.size()];
          Arrays.setAll(
              amounts,
              c ->
                  random.nextBoolean()
                      ? WILD[random.nextInt(WILD.length)]
                      : random.nextDouble() * optimum);
          Packing packing = new Packing(graph, cycles, amounts);
          assertTrue(packing.bound() > 0 && packing.bound() <= optimum, puzzle.toString());
          for (int arc : graph.leftwardArcs(best)) {
            assertTrue(packing.boundWith(arc) <= optimum, puzzle + " rules out a best arc");
          }
        }
      }
    }
    assertTrue(checked > 2000, checked + " packings");
  }

  @Test
  void anyAmountOnOneCycleBecomesItsLightestWeight() {
    var ring =
        new WeightedDigraph(
            3, new int[] {0, 1, 2}, new int[] {1, 2, 0}, new long[] {7, 4, WeightedDigraph.KEPT});
    for (double amount : WILD) {
      Packing packing = new Packing(ring, cyclesOf(ring), new double[] {amount});
      assertEquals(
          List.of(4L, 7L, 4L),
          List.of(packing.bound(), packing.boundWith(0), packing.boundWith(1)));
    }
  }

  /** Any two of the fence's three shortest cycles share an arc, so halves are best: 1.5, or 2. */
  @Test
  void aFeasibleFractionalPackingIsKeptAndRoundedUp() {
    WeightedDigraph fence = WholePuzzle.of(TestGraphs.fence(3), Set.of()).graph();
    CyclePool cycles = cyclesOf(fence);
    assertEquals(2, new Packing(fence, cycles, new double[] {0.5, 0.5, 0.5}).bound());
    assertEquals(1, new Packing(fence, cycles, new double[] {1, 0, 0}).bound());
  }
}
