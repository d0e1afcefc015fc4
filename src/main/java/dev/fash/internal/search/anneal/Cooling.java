package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.construct.Bisection;
import dev.fash.internal.search.minimal.MinimalCut;
import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * One annealing from hot to cold. Reinsertion cannot move a vertex past the neighbours that hem it
 * in, so every so often the sweeps pause for {@link MinimalCut} and {@link Bisection}, which can.
 */
public final class Cooling {

  /**
   * Pauses cost time and move groups. Half of this makes rankings 40% slower, and large graphs gain
   * at most 0.5%.
   */
  private static final int SWEEPS_PER_PAUSE = 10;

  /**
   * The share of the way from hot to cold at which pauses begin. Without any, large graphs lose 1%
   * and rankings take 40% less time.
   */
  private static final double FIRST_PAUSE = 0.5;

  /**
   * From this share of the way on no move may raise the cost, so the walk ends in a local optimum.
   */
  private static final double QUENCH = 0.98;

  /**
   * The first temperature, as a share of the {@link #roughness}. Hotter forgets more of the start,
   * and leaves fewer sweeps where the order freezes. Rankings lose 0.1% at half of it.
   */
  private static final double HOT = 0.25;

  /**
   * The last temperature before the quench, as a share of the median weight of a cut arc. At twice
   * this, circuits and large graphs end unsettled and lose 0.1 to 0.3%.
   */
  private static final double COLD = 0.09;

  /**
   * Arcs heavier than so many average cut arcs are hardly ever cut, and add no more roughness. It
   * keeps outliers from overheating the walk; only rankings react at all.
   */
  private static final double HEAVY = 8;

  private final WeightedDigraph graph;
  private final Annealer annealer;
  private final SearchContext context;
  private final int[] start;
  private final double hot;
  private final double cold;

  public Cooling(WeightedDigraph graph, int[] start, SearchContext context) {
    this.graph = graph;
    this.context = context;
    this.start = start;
    annealer = new Annealer(graph, context);
    context.pass();
    long[] cut =
        Arrays.stream(graph.leftwardArcs(start))
            .mapToLong(a -> graph.weights[a])
            .sorted()
            .toArray();
    cold = COLD * cut[cut.length / 2];
    hot = Math.max(3 * cold, HOT * roughness(HEAVY * graph.cost(start) / cut.length));
  }

  /**
   * How far the cost wanders as a typical vertex passes its neighbours: the root of the sum of
   * their squared weights, at the lesser end of the median arc.
   */
  private double roughness(double cap) {
    double[] squares = new double[graph.vertexCount];
    for (int a = 0; a < graph.arcCount; a++) {
      double weight = Math.min(cap, (double) graph.weights[a]);
      squares[graph.tails[a]] += weight * weight;
      squares[graph.heads[a]] += weight * weight;
    }
    double[] byArc = new double[graph.arcCount];
    Arrays.setAll(byArc, a -> Math.min(squares[graph.tails[a]], squares[graph.heads[a]]));
    Arrays.sort(byArc);
    return Math.sqrt(byArc[byArc.length / 2]);
  }

  public boolean isParallel() {
    return annealer.isParallel();
  }

  /** The best order seen. It stops early once {@code goal} says of a cost that it is enough. */
  public int[] anneal(WorkBudget budget, SplitMix64 random, LongPredicate goal) {
    Annealer.Walk walk = annealer.startAt(start, random);
    Stopped.allow(() -> cool(walk, budget, random, goal));
    int[] best = walk.bestOrder();
    try {
      context.pass();
      return MinimalCut.quickly(graph, Bisection.refine(graph, best, random, context), context);
    } catch (Stopped abandoned) {
      return best;
    }
  }

  private void cool(Annealer.Walk walk, WorkBudget budget, SplitMix64 random, LongPredicate goal) {
    long began = context.deadline.elapsedNanos();
    double progress = 0;
    for (int sweep = 1; progress < 1 && !context.isOver() && !goal.test(walk.bestCost()); sweep++) {
      double onClock =
          (context.deadline.elapsedNanos() - began) / Math.max(1, budget.endNanos() - began);
      progress = Math.max(sweep / budget.sweeps(), context.deadline.isSet() ? onClock : 0);
      double left = Math.max(0, 1 - progress);
      walk.sweep(progress > QUENCH ? 0 : cold + (hot - cold) * left * left);
      if (sweep % SWEEPS_PER_PAUSE == 0 && progress > FIRST_PAUSE) {
        int[] order = walk.order();
        walk.jumpTo(
            sweep / SWEEPS_PER_PAUSE % 2 == 0
                ? MinimalCut.quickly(graph, order, context)
                : Bisection.refine(graph, order, random, context));
      }
    }
  }
}
