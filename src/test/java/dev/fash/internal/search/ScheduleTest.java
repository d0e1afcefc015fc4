package dev.fash.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.FeedbackVertexSetOptions;
import dev.fash.FeedbackVertexSets;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.testing.TestGraphs;
import dev.fash.testing.Turns;
import dev.fash.testing.WholePuzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  /** Does the work that it is given, times a factor. */
  private static final class Worker implements Method {
    final List<Double> turns = new ArrayList<>();
    double factor = 1;
    double least;

    @Override
    public double leastWork() {
      return least;
    }

    @Override
    public double take(Turn turn) {
      turns.add(turn.budget.work());
      return factor * turn.budget.work();
    }
  }

  private static List<Double> turnsIn(int rounds, Worker worker) {
    WeightedDigraph graph = WholePuzzle.of(TestGraphs.fence(9), Set.of()).graph();
    Kernel kernel = new Kernel(graph, Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER));
    Account account = new Account(worker, 1);
    try (SearchContext context = WholePuzzle.context()) {
      for (int round = 0; round < rounds; round++) {
        double work = account.payIn(100, kernel);
        if (work > 0) {
          account.take(
              new Turn(kernel, Turns.budget(work), new SplitMix64(0), context, cost -> false));
        }
      }
    }
    return worker.turns;
  }

  @Test
  void aMethodThatOverrunsItsTurnPaysThatBack() {
    Worker worker = new Worker();
    worker.factor = 3.5;
    assertEquals(List.of(100.0, 50.0, 75.0), turnsIn(6, worker));
  }

  @Test
  void workThatAMethodHandsBackIsNotSaved() {
    Worker worker = new Worker();
    worker.factor = 0.5;
    assertEquals(List.of(100.0, 100.0), turnsIn(2, worker));
  }

  @Test
  void aMethodWithLargeStepsSavesUpForThem() {
    Worker worker = new Worker();

    worker.least = 250;
    assertEquals(List.of(300.0, 300.0), turnsIn(7, worker));
  }

  /** Several tracks find equally light cuts of these, so a race between them would show. */
  @Test
  void theThreadsDoNotChangeWhichMethodWins() {
    var options = FeedbackArcSetOptions.defaults();
    for (int seed = 0; seed < 25; seed++) {
      var graph = TestGraphs.random(new Random(seed), 30 + seed, 150 + 5 * seed);
      var alone = FeedbackArcSets.find(graph, options.withThreads(1));
      assertEquals(alone, FeedbackArcSets.find(graph, options.withThreads(3)), "seed " + seed);
      var vertices = FeedbackVertexSetOptions.defaults();
      assertEquals(
          FeedbackVertexSets.find(graph, vertices.withSearchOptions(options.withThreads(1))),
          FeedbackVertexSets.find(graph, vertices.withSearchOptions(options.withThreads(3))),
          "seed " + seed);
    }
  }
}
