package dev.fash.internal.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Longs;
import dev.fash.internal.exact.CoverProver;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.bound.CyclePool;
import dev.fash.internal.search.bound.Relaxation;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import dev.fash.testing.Puzzle;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Turns;
import dev.fash.testing.VertexPuzzle;
import dev.fash.testing.WholePuzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * No method may bound above the optimum, even if the best known cut is just above it and stays so.
 */
class WithheldOptimumTest {
  private record Case(WeightedDigraph graph, VertexGraph vertices, int[] order, long optimum) {}

  private static final List<Case> ARC_SETS = new ArrayList<>();
  private static final List<Case> VERTEX_SETS = new ArrayList<>();

  @BeforeAll
  static void makeCases() {
    for (int seed = 0; seed < 100; seed++) {
      Puzzle puzzle = Puzzle.of(seed, 7, 11);
      for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
        addArcSet(graph, WholePuzzle.optimum(graph));
      }
    }
    // Packings of cycles fall short on these, so their proofs need branching.
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(SplitMix64.mix(seed));
      var source =
          seed % 2 == 0 ? TestGraphs.fence(3 + seed / 3) : TestGraphs.oriented(random, 14, 1);
      int heaviest = 1 + seed % 3 * 4;
      source.edgeSet().forEach(edge -> source.setEdgeWeight(edge, 1 + random.nextInt(heaviest)));
      WeightedDigraph graph = WholePuzzle.of(source, Set.of()).graph();
      addArcSet(graph, graph.cost(new SubsetDp(graph, Checkpoint.NEVER).order()));
    }
    for (int seed = 0; seed < 150; seed++) {
      VertexPuzzle puzzle = VertexPuzzle.whole(seed, 10);
      VertexGraph graph = puzzle.toVertexGraph();
      long optimum = puzzle.optimum().longValueExact();
      if (optimum > 0 && !Longs.contains(graph.weights, 0)) {
        int[] order = Split.order(10, TopologicalOrder.among(graph, graph::isKept));
        VERTEX_SETS.add(new Case(graph.split(), graph, order, optimum));
      }
    }
  }

  private static void addArcSet(WeightedDigraph graph, long optimum) {
    ARC_SETS.add(
        new Case(graph, null, Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER), optimum));
  }

  /** The share of tight bounds shows that the method has got far enough to be able to fail. */
  private static void check(
      List<Case> cases, Function<Case, Method> method, double work, double leastTight) {
    int tight = 0;
    for (Case one : cases) {
      Kernel kernel = Turns.withholding(one.graph, one.order, one.optimum);
      Turns.give(method.apply(one), kernel, work);
      assertTrue(kernel.bound() <= one.optimum, "case " + cases.indexOf(one));
      tight += kernel.bound() == one.optimum ? 1 : 0;
    }
    assertTrue(
        cases.size() > 30 && tight >= leastTight * cases.size(), tight + " of " + cases.size());
  }

  private static void checkAll(Function<Case, Method> method, double work, double leastTight) {
    check(ARC_SETS, method, work, leastTight);
    check(VERTEX_SETS, method, work, leastTight);
  }

  @Test
  void theGreedyPacking() {
    checkAll(one -> new Packer(one.graph, new Relaxer(one.graph)), 1e5, 0.05);
  }

  @Test
  void theRelaxation() {
    checkAll(one -> new Relaxer(one.graph), 1e5, 0.4);
  }

  @Test
  void branchAndCut() {
    checkAll(one -> new Brancher(one.graph), 4e6, 0.6);
  }

  @Test
  void theSearchOnBitMasks() {
    check(VERTEX_SETS, one -> new MaskSearch(one.vertices), 1e6, 1);
  }

  /** Most of these turns are so short that they stop the solver, which must then claim no proof. */
  @Test
  void theIntegerProgram() {
    checkAll(
        one ->
            new CoverProver()
                .methodFor(
                    one.graph,
                    random -> new Relaxation(one.graph, new CyclePool(one.graph), random)),
        1e7,
        0.5);
  }
}
