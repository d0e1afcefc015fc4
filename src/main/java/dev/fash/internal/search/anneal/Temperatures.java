package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The way from hot to cold for the orders of a graph, which follows its weights. */
final class Temperatures {
  /**
   * The first temperature, as a share of the {@link #roughness}. Hotter forgets more of the start,
   * and leaves fewer sweeps where the order freezes. Rankings lose 0.1% at half of it.
   */
  private static final double HOT = 0.25;

  /** The same for a walk that pushes, which mixes the order at less heat. */
  private static final double HOT_WITH_PUSHES = 0.17;

  /**
   * The same where arcs are kept: what heat melts then is slow to form again. On peer-to-peer
   * graphs, three times this costs up to 1%, and so does half of it.
   */
  private static final double HOT_WITH_KEPT_ARCS = 0.055;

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

  /** A median is taken of about so many values. */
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
   * How far the cost wanders as a typical vertex passes its neighbours: the root of the sum of
   * their squared weights, at the lesser end of the median arc.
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
