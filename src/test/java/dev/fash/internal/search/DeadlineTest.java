package dev.fash.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.Settings;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.testing.CutChecks;
import dev.fash.testing.Optimum;
import dev.fash.testing.Puzzle;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Weighting;
import dev.fash.testing.WholePuzzle;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The clock moves one tick at each look, so a limit stops the search at the same step on every run.
 */
class DeadlineTest {
  private static final long TICK = 1_000_000;

  private final AtomicLong looks = new AtomicLong();

  private SearchContext limitedTo(long ticks) {
    return new SearchContext(
        new Settings(1, 0, 1, ticks * TICK, (weight, bound, time) -> {}),
        () -> looks.incrementAndGet() * TICK);
  }

  private Solution solve(Snapshot<?, ?> graph, double[] costs, Prover prover, long ticks) {
    looks.set(0);
    try (SearchContext context = limitedTo(ticks)) {
      return Search.solve(graph.digraph, costs, prover, context);
    }
  }

  @Test
  void atWhateverStepTimeEndsTheCutKeepsItsEdgesAndClaimsNothingFalse() {
    int unproven = 0;
    for (int seed = 0; seed < 150; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 6, 12);
      BigDecimal optimum = Optimum.bySubsets(puzzle.graph(), puzzle.kept());
      var graph = new Snapshot<>(puzzle.graph(), Checkpoint.NEVER);
      double[] costs = graph.weights.copy();
      Arrays.setAll(
          costs,
          a -> puzzle.kept().contains(graph.edges.get(a)) ? Double.POSITIVE_INFINITY : costs[a]);
      for (int ticks = 1; ticks < 120; ticks += 1 + ticks / 8) {
        Solution solution = solve(graph, costs, null, ticks);
        var cut = Set.copyOf(graph.edgesAt(graph.digraph.leftwardArcs(solution.order)));
        String what = puzzle + " after " + ticks;
        assertTrue(Collections.disjoint(cut, puzzle.kept()), what);
        CutChecks.assertMinimal(puzzle.graph(), cut);
        assertTrue(new BigDecimal(solution.lowerBound).compareTo(optimum) <= 0, what);
        assertTrue(
            !solution.optimal || CutChecks.weightOf(puzzle.graph(), cut).compareTo(optimum) == 0,
            what);
        unproven += solution.optimal ? 0 : 1;
      }
    }
    assertTrue(unproven > 300, "the limit cut only " + unproven + " runs short");
  }

  /** Each tangle takes the dynamic program many looks, and afterwards a few for its cut. */
  @ParameterizedTest
  @EnumSource(names = {"UNIT", "REAL"})
  void theDynamicProgramStopsAmongManyTangles(Weighting weighting) {
    var graph =
        new Snapshot<>(
            copies(TestGraphs.oriented(new Random(1), 15, 1), 400, weighting), Checkpoint.NEVER);
    Solution solution = solve(graph, graph.weights.asArray(), null, 5_000);
    assertFalse(solution.optimal);
    assertTrue(looks.get() < 5_000 + 20 * 400, looks + " looks");
  }

  @Test
  void theDynamicProgramStopsWithinOneTangle() {
    WeightedDigraph graph =
        WholePuzzle.of(TestGraphs.oriented(new Random(1), 16, 1), Set.of()).graph();
    try (SearchContext context = limitedTo(3)) {
      assertThrows(Stopped.class, () -> new SubsetDp(graph, context).order());
    }
  }

  @Test
  void aLargeGraphWithoutTimeStillGetsACutThatKeepsItsEdges() {
    var graph = new Snapshot<>(TestGraphs.random(new Random(1), 8_000, 40_000), Checkpoint.NEVER);
    Digraph shape = graph.digraph;
    double[] costs = new double[shape.arcCount];
    Arrays.setAll(
        costs, a -> a % 3 == 0 && shape.tails[a] > shape.heads[a] ? Double.POSITIVE_INFINITY : 1);
    Solution solution = solve(graph, costs, null, 1);
    assertEquals(8_000, Arrays.stream(solution.order).distinct().count());
    assertTrue(Arrays.stream(shape.leftwardArcs(solution.order)).allMatch(a -> costs[a] == 1));
    assertFalse(solution.optimal);
    assertTrue(looks.get() < 50, looks + " looks");
  }

  @Test
  void aHopelessKernelLeavesTimeToTheOthers() {
    var graph = new Snapshot<>(copies(TestGraphs.fence(9), 3, Weighting.UNIT), Checkpoint.NEVER);
    Map<WeightedDigraph, Long> spent = new IdentityHashMap<>();
    Prover hopeless =
        (kernel, relaxation) ->
            turn -> {
              while (!turn.isOver()) {
                spent.merge(kernel, 1L, Long::sum);
              }
              return 0;
            };
    solve(graph, graph.weights.asArray(), hopeless, 3_000_000);
    assertEquals(3, spent.size());
    assertTrue(
        Collections.min(spent.values()) > 0.9 * Collections.max(spent.values()),
        spent.values().toString());
  }

  private static Graph<Integer, DefaultWeightedEdge> copies(
      Graph<Integer, DefaultWeightedEdge> one, int count, Weighting weighting) {
    Random random = new Random(1);
    int size = one.vertexSet().size();
    var all = TestGraphs.empty(size * count);
    for (int first = 0; first < size * count; first += size) {
      for (DefaultWeightedEdge edge : one.edgeSet()) {
        Graphs.addEdge(
            all,
            first + one.getEdgeSource(edge),
            first + one.getEdgeTarget(edge),
            weighting.draw(random));
      }
    }
    return all;
  }
}
