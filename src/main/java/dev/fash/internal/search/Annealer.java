package dev.fash.internal.search;

import dev.fash.internal.graph.Permutations;
import java.util.concurrent.atomic.AtomicLong;

/** Simulated annealing of a vertex order, by sweeps of {@link Reinsertion} over all vertices. */
final class Annealer {
  /** Gaps narrow as vertices move into them, so all positions are spread out this often. */
  private static final int SWEEPS_PER_SPREAD = 4;

  private final SweepPlan plan;
  private final Network network;
  private final Neighborhoods graph;
  private final Run run;

  Annealer(Network original, Run run) {
    this.run = run;
    plan = new SweepPlan(original);
    network = original.renumbered(plan.sequence);
    // Built from a twin, whose adjacency lists need not be kept.
    graph = new Neighborhoods(network.withWeights(network.weights));
  }

  /** Whether one walk can keep several threads busy. */
  boolean isParallel() {
    return plan.sharedVertices() > network.vertexCount / 2;
  }

  /** Starts a walk, which has its own state and so may run beside others. */
  Walk startAt(int[] order, Dice dice) {
    Walk walk = new Walk(dice);
    walk.jumpTo(order);
    return walk;
  }

  final class Walk {
    private final Dice dice;
    private final int[] position = new int[network.vertexCount];
    private final Reinsertion[] movers = new Reinsertion[plan.batchStart.size() - 1];
    private final AtomicLong cost = new AtomicLong();
    private final int[] bestPosition = new int[network.vertexCount];
    private long bestCost = Long.MAX_VALUE;
    private int sweeps;

    private Walk(Dice dice) {
      this.dice = dice;
    }

    void jumpTo(int[] order) {
      int[] own = Permutations.gather(Permutations.inverse(plan.sequence), order);
      spread(own);
      cost.set(network.cost(own));
      keepIfBest();
    }

    long bestCost() {
      return bestCost;
    }

    int[] bestOrder() {
      return Permutations.gather(plan.sequence, Permutations.sortedBy(bestPosition));
    }

    int[] order() {
      return Permutations.gather(plan.sequence, Permutations.sortedBy(position));
    }

    /** Moves every vertex once. At temperature 0 no move raises the cost. */
    void sweep(double temperature) {
      float coldness = Reinsertion.coldness(temperature);
      for (int phase = 0; phase + 1 < plan.phaseStart.size(); phase++) {
        int first = plan.phaseStart.get(phase);
        int count = plan.phaseStart.get(phase + 1) - first;
        long seed = dice.nextLong();
        run.forEach(count, SweepPlan.BATCH_WORK, i -> moveBatch(first + i, coldness, seed + i));
      }
      keepIfBest();
      if (++sweeps % SWEEPS_PER_SPREAD == 0) {
        spread(Permutations.sortedBy(position));
      }
    }

    private void keepIfBest() {
      if (cost.get() < bestCost) {
        bestCost = cost.get();
        System.arraycopy(position, 0, bestPosition, 0, position.length);
      }
    }

    private void moveBatch(int batch, float coldness, long seed) {
      int from = plan.batchStart.get(batch);
      int to = plan.batchStart.get(batch + 1);
      if (movers[batch] == null) {
        // A batch is sorted by degree.
        movers[batch] = new Reinsertion(graph, position, graph.start[to] - graph.start[to - 1]);
      }
      Reinsertion mover = movers[batch];
      Dice batchDice = new Dice(seed);
      long change = 0;
      for (int v = from; v < to; v++) {
        change += mover.move(v, coldness, batchDice.nextLong());
      }
      cost.addAndGet(change);
    }

    private void spread(int[] order) {
      int step = Reinsertion.SPAN / (order.length + 1);
      for (int i = 0; i < order.length; i++) {
        position[order[i]] = (i + 1) * step;
      }
    }
  }
}
