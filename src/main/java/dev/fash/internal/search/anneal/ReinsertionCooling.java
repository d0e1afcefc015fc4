package dev.fash.internal.search.anneal;

import com.google.common.primitives.Longs;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.minimal.MinimalCut;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;

/**
 * Runs simulated annealing on the vertex order of a kernel, mainly by taking out one vertex at a
 * time and putting it back elsewhere. This is the usual way to anneal. The exceptions are the dense
 * kernels that {@link PopulationCooling#suits} accepts, and those of a vertex set problem, which
 * have {@link EvictionCooling}.
 *
 * <p>A <em>sweep</em> moves each vertex once by {@link Reinsertion}. Threads share that work by
 * taking the batches of a {@link SweepPlan}. Each batch has its own random numbers, so the number
 * of threads does not change the result.
 *
 * <p>Some cut arcs can only be put back by moving several vertices together, and there are two
 * steps for that. On a sparse kernel, and on one with arcs that must be kept, each sweep ends by
 * trying {@link Push} on cut arcs. And every few sweeps there is a <em>pause</em>, in which {@link
 * MinimalCut} puts back cut arcs that close no cycle.
 */
public final class ReinsertionCooling extends Cooling {
  /**
   * Sweeps between two even spacings of all positions. Gaps narrow as vertices move into them, and
   * each spacing takes a sort. No benchmark is sensitive to it.
   */
  private static final int SWEEPS_PER_SPREAD = 4;

  /**
   * With kept arcs, the visits for pushing are tripled, but the extra is at most that for this many
   * arcs. It makes cuts 1% lighter.
   */
  private static final int MOST_EXTRA_ARCS = 20_000;

  /**
   * The most patience of a push. The fewer cut arcs share the visits of a sweep, the more each
   * gets.
   */
  private static final int MOST_PATIENCE = 2000;

  private final long pushVisits;

  /** Whether sweeps also {@link Push}. */
  private final boolean pushes;

  private final SweepPlan plan;

  /** The graph with its vertices numbered in the sequence of the plan. */
  private final WeightedDigraph renumbered;

  private final Neighborhoods neighborhoods;

  public ReinsertionCooling(WeightedDigraph graph, SearchContext context) {
    super(graph, context);
    pushes =
        graph.hasKept() || graph.arcCount <= (long) Tuning.MOST_PUSH_DENSITY * graph.vertexCount;
    pushVisits =
        (long)
            (graph.hasKept()
                ? Tuning.PUSH_VISITS_WITH_KEPT
                    * (graph.arcCount + Math.min(2 * graph.arcCount, MOST_EXTRA_ARCS))
                : Tuning.PUSH_VISITS * graph.arcCount);
    plan = new SweepPlan(graph);
    context.pass();
    renumbered = graph.renumbered(plan.sequence);
    context.pass();
    // Built from a temporary copy, so that the adjacency lists that it caches can be collected.
    neighborhoods = new Neighborhoods(renumbered.withWeights(renumbered.weights));
  }

  @Override
  Walk start(int[] order, double plannedSweeps, SplitMix64 random) {
    double heat = graph.hasKept() ? Tuning.HOT_WITH_KEPT_ARCS : Tuning.HOT;
    ReinsertionWalk walk =
        new ReinsertionWalk(
            plannedSweeps > 1 ? new Temperatures(graph, order, heat, Tuning.COLD)::at : left -> 0,
            random);
    walk.jumpTo(order);
    return walk;
  }

  private final class ReinsertionWalk implements Walk {
    private final SplitMix64 random;
    private final int[] position = new int[renumbered.vertexCount];
    private final Reinsertion[] movers = new Reinsertion[plan.batchStart.size() - 1];
    private final Push push = new Push(neighborhoods, position);
    private final AtomicLong cost = new AtomicLong();
    private final int[] bestPosition = new int[renumbered.vertexCount];
    private long bestCost = Long.MAX_VALUE;
    private int sweeps;
    private int nextArc;
    private long patience;

    /** The temperature for each share of the way that is left. A walk of one sweep needs none. */
    private final DoubleUnaryOperator temperatures;

    ReinsertionWalk(DoubleUnaryOperator temperatures, SplitMix64 random) {
      this.temperatures = temperatures;
      this.random = random;
    }

    void jumpTo(int[] order) {
      int[] own = Permutations.gather(Permutations.inverse(plan.sequence), order);
      spread(own);
      cost.set(renumbered.cost(own));
      patience =
          pushes
              ? Longs.constrainToRange(
                  2 * pushVisits / (renumbered.leftwardArcs(own).length + 1),
                  Tuning.LEAST_PATIENCE,
                  MOST_PATIENCE)
              : 0;
      keepIfBest();
    }

    @Override
    public long bestCost() {
      return bestCost;
    }

    @Override
    public int[] bestOrder() {
      return Permutations.gather(plan.sequence, Permutations.sortedBy(bestPosition));
    }

    @Override
    public void pause() {
      jumpTo(polish(Permutations.gather(plan.sequence, Permutations.sortedBy(position))));
    }

    @Override
    public int[] polish(int[] best) {
      return MinimalCut.quickly(graph, best, context);
    }

    @Override
    public void sweep(double left) {
      double temperature = left == 0 ? 0 : temperatures.applyAsDouble(left);
      float coldness = Reinsertion.coldness(temperature);
      for (int colour = 0; colour + 1 < plan.classStart.size(); colour++) {
        int first = plan.classStart.get(colour);
        int count = plan.classStart.get(colour + 1) - first;
        long seed = random.nextLong();
        context.workers.forEach(
            count,
            (long) count * SweepPlan.BATCH_WORK,
            i -> moveBatch(first + i, coldness, seed + i));
      }
      if (pushes) {
        pushOn(temperature);
      }
      keepIfBest();
      if (++sweeps % SWEEPS_PER_SPREAD == 0) {
        spread(Permutations.sortedBy(position));
      }
    }

    /** Goes on through the cut arcs from where the last sweep has left off. */
    private void pushOn(double temperature) {
      long mostWork = push.work() + pushVisits;
      for (int i = 0; i < renumbered.arcCount && push.work() < mostWork; i++) {
        nextArc = nextArc + 1 < renumbered.arcCount ? nextArc + 1 : 0;
        int tail = renumbered.tails[nextArc];
        int head = renumbered.heads[nextArc];
        context.pass(i);
        if (position[tail] > position[head]) {
          long bits = random.nextLong();
          cost.addAndGet(
              push.putBack(
                  tail, head, bits < 0, Metropolis.allowedRise(temperature, bits), patience));
        }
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
        // A batch is sorted by degree, so its last vertex sets the size of the buffers.
        movers[batch] =
            new Reinsertion(
                neighborhoods, position, neighborhoods.start[to] - neighborhoods.start[to - 1]);
      }
      Reinsertion mover = movers[batch];
      SplitMix64 batchRandom = new SplitMix64(seed);
      long change = 0;
      for (int v = from; v < to; v++) {
        change += mover.move(v, coldness, batchRandom.nextLong());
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
