package dev.fash.internal.search.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Bisection;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.testing.Puzzle;
import dev.fash.testing.WholePuzzle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each rule is planted in a core that no rule fits, so that it is what makes the network shrink.
 */
class ReductionTest {
  private static final int CORE = 5;

  enum Rule {
    PARALLEL(plan -> plan.add(0, 1, plan.any())),
    OPPOSITE(plan -> plan.add(1, 0, plan.random.nextInt(12))),
    SOURCE(plan -> plan.fan(true, plan.any(), plan.any())),
    SINK(plan -> plan.fan(false, plan.any(), plan.any())),
    SOLE_IN(plan -> plan.add(0, CORE, plan.atLeast(plan.fan(true, plan.any(), plan.any())))),
    SOLE_OUT(plan -> plan.add(CORE, 4, plan.atLeast(plan.fan(false, plan.any(), plan.any())))),
    SERIES(plan -> plan.add(0, CORE, plan.any()).add(CORE, 1 + plan.random.nextInt(4), plan.any()));

    final Consumer<Plan> plant;

    Rule(Consumer<Plan> plant) {
      this.plant = plant;
    }
  }

  static final class Plan {
    final Random random;
    final List<long[]> arcs = new ArrayList<>();

    Plan(int seed) {
      random = new Random(seed * 7919L);
    }

    /** A regular tournament. Kept arcs follow the numbering, so they form no cycle. */
    Plan core(int first) {
      for (int i = 0; i < 2 * CORE; i++) {
        int tail = first + i / 2;
        int head = first + (i / 2 + 1 + i % 2) % CORE;
        add(tail, head, tail < head && random.nextInt(5) == 0 ? WeightedDigraph.KEPT : any());
      }
      return this;
    }

    long any() {
      return 1 + random.nextInt(6);
    }

    long atLeast(long weight) {
      return random.nextInt(4) == 0 ? WeightedDigraph.KEPT : weight + random.nextInt(2);
    }

    long fan(boolean outwards, long first, long second) {
      add(outwards ? CORE : 2, outwards ? 2 : CORE, first);
      add(outwards ? CORE : 3, outwards ? 3 : CORE, second);
      return first + second;
    }

    Plan add(int tail, int head, long weight) {
      arcs.add(new long[] {tail, head, weight});
      return this;
    }

    WeightedDigraph build() {
      return new WeightedDigraph(
          1 + arcs.stream().mapToInt(a -> (int) Math.max(a[0], a[1])).max().orElseThrow(),
          arcs.stream().mapToInt(a -> (int) a[0]).toArray(),
          arcs.stream().mapToInt(a -> (int) a[1]).toArray(),
          arcs.stream().mapToLong(a -> a[2]).toArray());
    }
  }

  @Test
  void noRuleFitsTheCore() {
    WeightedDigraph core = new Plan(1).core(0).build();
    assertEquals(core.arcCount, new Reduction(core, () -> {}).reduced.arcCount);
  }

  @ParameterizedTest
  @EnumSource
  void eachRuleFiresAndKeepsTheOptimum(Rule rule) {
    for (int seed = 0; seed < 1000; seed++) {
      Plan plan = new Plan(seed).core(0);
      rule.plant.accept(plan);
      WeightedDigraph network = plan.build();
      Reduction reduction = new Reduction(network, () -> {});
      WeightedDigraph reduced = reduction.reduced;
      assertTrue(reduced.vertexCount <= CORE && reduced.arcCount <= 2 * CORE);
      assertEquals(WholePuzzle.optimum(network), reduction.offset + WholePuzzle.optimum(reduced));
      int[] order = Greedy.order(reduced, new SplitMix64(seed), Checkpoint.NEVER);
      assertEquals(
          reduction.offset + reduced.cost(order), network.cost(reduction.lift.apply(order)));
    }
  }

  @Test
  void aSoleArcThatIsTooLightIsNotContracted() {
    Plan plan = new Plan(1).core(0);
    plan.add(0, CORE, plan.fan(true, 3, 4) - 1);
    assertEquals(CORE + 1, new Reduction(plan.build(), () -> {}).reduced.vertexCount);
  }

  @Test
  void splittingDropsTheArcsBetweenComponentsAndKeepsTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      Plan plan = new Plan(seed).core(0).core(CORE);
      WeightedDigraph network = plan.add(CORE + seed % CORE, seed % 3, plan.any()).build();
      Decomposition pieces = new Decomposition(network, Checkpoint.NEVER);
      assertEquals(2, pieces.kernels.size());
      int[] order = pieces.lift(k -> new SubsetDp(pieces.kernels.get(k), Checkpoint.NEVER).order());
      assertEquals(WholePuzzle.optimum(network), network.cost(order));
    }
  }

  @Test
  void bisectionCutsNoKeptArcAndPlacesEachVertex() {
    try (SearchContext context = WholePuzzle.context()) {
      for (int seed = 0; seed < 300; seed++) {
        Puzzle puzzle = Puzzle.of(seed, 12, 30);
        for (WeightedDigraph graph : WholePuzzle.of(puzzle.graph(), puzzle.kept()).kernels()) {
          int[] order = Bisection.construct(graph, new SplitMix64(seed), context);
          assertEquals(graph.vertexCount, Arrays.stream(order).distinct().count());
          assertTrue(
              Arrays.stream(graph.leftwardArcs(order)).noneMatch(graph::isKept), puzzle::toString);
        }
      }
    }
  }
}
