package dev.fash.internal.vertex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.testing.VertexPuzzle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VertexReductionTest {
  private interface Rule {
    boolean apply(PathRules paths, RivalRules rivals, int v);
  }

  static Stream<Arguments> rules() {
    return Stream.of(
        rule("bypass", (paths, rivals, v) -> paths.bypass(v, 100, 100)),
        rule("between components", (paths, rivals, v) -> paths.dropArcsBetweenComponents()),
        rule("chorded arcs", (paths, rivals, v) -> paths.dropChordedArcs(v)),
        rule("dominating", (paths, rivals, v) -> rivals.takeDominating(v)),
        rule("light rivals", (paths, rivals, v) -> rivals.takeLightRivals(v)),
        rule("simplicial", (paths, rivals, v) -> rivals.foldSimplicial(v)),
        rule("funnel", (paths, rivals, v) -> rivals.foldFunnel(v, 100)),
        rule("unconfined", (paths, rivals, v) -> rivals.takeUnconfined(v)));
  }

  private static Arguments rule(String name, Rule rule) {
    return Arguments.of(name, rule);
  }

  /** Only the forced vertices go besides, since every rule counts on that. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void eachRuleAloneKeepsTheOptimumAndLeadsBackToIt(String name, Rule rule) {
    int fitted = 0;
    for (int seed = 0; seed < 4000; seed++) {
      VertexPuzzle puzzle = VertexPuzzle.whole(seed, 5 + seed % 5);
      ShrinkingGraph graph = new ShrinkingGraph(puzzle.toVertexGraph(), Checkpoint.NEVER);
      PathRules paths = new PathRules(graph);
      RivalRules rivals = new RivalRules(graph);
      boolean fits = false;
      for (int v = 0; v < graph.vertexCount(); v++) {
        takeForced(graph, paths);
        fits |= !graph.isGone(v) && rule.apply(paths, rivals, v);
      }
      takeForced(graph, paths);
      fitted += fits ? 1 : 0;
      VertexPuzzle rest =
          VertexPuzzle.of(new VertexGraph(graph.toDigraph(graph.out, graph.rivals), graph.weights));
      int staying = rest.bestStaying();
      boolean[] removed = new boolean[graph.vertexCount()];
      for (int v = 0; v < removed.length; v++) {
        removed[v] = (staying >> v & 1) == 0;
      }
      graph.decisions.apply(removed);
      assertLightest(puzzle, graph.offset + rest.optimum().longValueExact(), removed);
    }
    assertTrue(fitted > 250, name + " fitted " + fitted + " graphs");
  }

  private static void takeForced(ShrinkingGraph graph, PathRules paths) {
    while (graph.hasChanged()) {
      int v = graph.nextChanged();
      if (!graph.isGone(v) && !paths.takeForced(v)) {
        paths.takeRivalsOfKept(v);
      }
    }
  }

  private static void assertLightest(VertexPuzzle puzzle, long claimed, boolean[] removed) {
    int staying = IntStream.range(0, removed.length).map(v -> removed[v] ? 0 : 1 << v).sum();
    BigDecimal optimum = puzzle.optimum();
    assertEquals(optimum.longValueExact(), claimed, puzzle::toString);
    assertTrue(puzzle.isAcyclic(staying), puzzle::toString);
    assertEquals(optimum, puzzle.weightWithout(staying), puzzle::toString);
  }

  @Test
  void allRulesTogetherDoSoTooAndBranchAndBoundSolvesTheKernels() {
    int kernels = 0;
    for (int seed = 0; seed < 4000; seed++) {
      VertexPuzzle puzzle = VertexPuzzle.whole(seed, 8 + seed % 5);
      VertexReduction reduction = new VertexReduction(puzzle.toVertexGraph(), Checkpoint.NEVER);
      List<int[]> solved = new ArrayList<>();
      long weight = reduction.offset;
      for (VertexGraph kernel : reduction.kernels) {
        int[] staying = BranchAndBoundTest.staying(kernel);
        long least =
            VertexPuzzle.of(kernel).weightWithout(VertexPuzzle.maskOf(staying)).longValueExact();
        assertTrue(CliquePacking.bound(kernel) <= least, puzzle::toString);
        solved.add(staying);
        weight += least;
        kernels++;
      }
      assertLightest(puzzle, weight, reduction.lift(solved::get));
    }
    assertTrue(kernels > 80, kernels + " kernels");
  }
}
