package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import java.util.Arrays;

/** The annealing of arc sets, with temperatures that follow the weights. */
public final class ReinsertionCooling extends Cooling {

  /**
   * The first temperature, as a share of the {@link #roughness}. Hotter forgets more of the start,
   * and leaves fewer sweeps where the order freezes. Rankings lose 0.1% at half of it.
   */
  private static final double HOT = 0.25;

  /** The same for a walk that pushes, which mixes the order at less heat. */
  private static final double HOT_WITH_PUSHES = 0.1;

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

  private final int[] start;
  private final double hot;
  private final double cold;

  public ReinsertionCooling(WeightedDigraph graph, int[] start, SearchContext context) {
    super(context);
    this.graph = graph;
    this.start = start;
    annealer = new Annealer(graph, context);
    context.pass();
    long[] cut =
        Arrays.stream(graph.leftwardArcs(start))
            .mapToLong(a -> graph.weights[a])
            .sorted()
            .toArray();
    cold = COLD * cut[cut.length / 2];
    hot =
        Math.max(
            3 * cold,
            (annealer.pushes ? HOT_WITH_PUSHES : HOT)
                * roughness(HEAVY * graph.cost(start) / cut.length));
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

  @Override
  public boolean gainsFromSecondWalk() {
    return !annealer.isParallel();
  }

  @Override
  Walk start(SplitMix64 random) {
    return annealer.startAt(start, random);
  }

  @Override
  double temperature(double left) {
    return cold + (hot - cold) * left * left;
  }
}
