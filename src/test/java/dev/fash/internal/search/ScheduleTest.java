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
import dev.fash.internal.run.Tuning;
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
  /** Does all the work that it is given, and may raise the bound by one for it. */
  private static final class Worker implements Method {
    final List<Double> turns = new ArrayList<>();
    boolean raisesBound;
    double least;

    @Override
    public double leastWork() {
      return least;
    }

    @Override
    public double take(Turn turn) {
      turns.add(turn.budget.work());
      turn.best.raiseBound(turn.best.bound() + (raisesBound ? 1 : 0));
      return turn.budget.work();
    }
  }

  private static List<Double> turnsIn(int rounds, Worker worker) {
    WeightedDigraph graph = WholePuzzle.of(TestGraphs.fence(9), Set.of()).graph();
    Kernel kernel = new Kernel(graph, Greedy.order(graph, new SplitMix64(0), Checkpoint.NEVER));
    Account account = new Account(worker, 1, 1 / Tuning.FAVOUR_STEP);
    try (SearchContext context = WholePuzzle.context()) {
      for (int round = 0; round < rounds; round++) {
        double work = account.payIn(100, kernel);
        if (work > 0) {
          account.take(
              new Turn(kernel, Turns.budget(work), new SplitMix64(0), context, cost -> false));
        }
        account.review(kernel);
      }
    }
    return worker.turns;
  }

  @Test
  void aMethodWithoutProgressLosesPartOfItsShareButNotAll() {
    double less = 100 / Tuning.FAVOUR_STEP;
    assertEquals(List.of(100.0, less, less), turnsIn(3, new Worker()));
  }

  @Test
  void aMethodWithLargeStepsSavesUpForThem() {
    Worker worker = new Worker();
    worker.raisesBound = true;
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
