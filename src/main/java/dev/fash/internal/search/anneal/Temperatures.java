package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The cooling schedule for the orders of a graph, scaled to its weights. */
final class Temperatures {

  /** The most values that are sampled to estimate a median. */
  private static final int SAMPLE = 10_000;

  private final double hot;
  private final double cold;

  /**
   * @param heat the first temperature, as a share of the {@link #roughness}
   * @param lastHeat the last one, as a share of the median weight of a cut arc
   */
  Temperatures(WeightedDigraph graph, int[] order, double heat, double lastHeat) {
    int[] cut = graph.leftwardArcs(order);
    cold = lastHeat * median(cut.length, i -> (double) graph.weights[cut[i]]);
    hot =
        Math.max(
            3 * cold, heat * roughness(graph, Tuning.HEAVY_ARC * graph.cost(order) / cut.length));
  }

  /**
   * The temperature with this share of the way still to go. It falls fast at first, then slowly.
   */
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
