package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The cooling schedule for the orders of a graph, scaled to its weights. */
final class Temperatures {
  /**
   * The first temperature, as a share of the {@link #roughness}. A hotter walk forgets more of its
   * start, and has fewer sweeps left for settling. At half, dense graphs get 0.1% heavier cuts.
   */
  private static final double HOT = 0.25;

  /** The same for a walk that pushes, which mixes the order at a lower temperature. */
  private static final double HOT_WITH_PUSHES = 0.17;

  /**
   * The same where arcs are kept, since a good order is then slow to form again once it is lost. On
   * peer-to-peer graphs, three times this or half of it makes cuts up to 1% heavier.
   */
  private static final double HOT_WITH_KEPT_ARCS = 0.055;

  /**
   * The last temperature above 0, as a share of the median weight of a cut arc. At twice this,
   * circuits and large graphs do not settle, and their cuts are 0.1 to 0.3% heavier.
   */
  private static final double COLD = 0.09;

  /**
   * In the roughness, a weight counts as at most this many average cut arcs. Heavier arcs are
   * hardly ever cut, and would overheat the walk. Only dense graphs react to it.
   */
  private static final double HEAVY = 8;

  /** The most values that are sampled to estimate a median. */
  private static final int SAMPLE = 10_000;

  private final double hot;
  private final double cold;

  Temperatures(WeightedDigraph graph, int[] order, boolean pushes) {
    int[] cut = graph.leftwardArcs(order);
    cold = COLD * median(cut.length, i -> (double) graph.weights[cut[i]]);
    hot =
        Math.max(
            3 * cold,
            (graph.hasKept() ? HOT_WITH_KEPT_ARCS : pushes ? HOT_WITH_PUSHES : HOT)
                * roughness(graph, HEAVY * graph.cost(order) / cut.length));
  }

  /** The temperature with this share of the way still to go. */
  double at(double left) {
    return cold + (hot - cold) * left * left;
  }

  /**
   * How much the cost varies as a typical vertex passes its neighbours. For one vertex that is the
   * root of the sum of its squared weights. Each arc takes its lesser end, and this is the median.
   */
  private static double roughness(WeightedDigraph graph, double cap) {
    double[] squares = new double[graph.vertexCount];
    for (int a = 0; a < graph.arcCount; a++) {
      double weight = Math.min(cap, (double) graph.weights[a]);
      squares[graph.tails[a]] += weight * weight;
      squares[graph.heads[a]] += weight * weight;
    }
    return Math.sqrt(
        median(graph.arcCount, a -> Math.min(squares[graph.tails[a]], squares[graph.heads[a]])));
  }

  private static double median(int count, IntToDoubleFunction values) {
    double[] sample = new double[Math.min(count, SAMPLE)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = values.applyAsDouble((int) ((long) i * count / sample.length));
    }
    Arrays.sort(sample);
    return sample[sample.length / 2];
  }
}
