package dev.fash.internal.search.dense;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A dense graph as a matrix of tolls: the change in cost as a vertex passes another rightwards. The
 * costs of all places for one vertex are then sums along its row, with no neighbours to sort.
 *
 * <p>Tolls are ints, which keeps the matrix in the cache. Larger weights lose their low bits, so
 * what is found here is a guide, and the caller weighs it again.
 */
public final class TollMatrix {
  /**
   * Gumbel noise: log(-log(u)) at evenly spaced u. Taking the place whose cost plus such noise is
   * least draws it with a probability proportional to exp(-cost / temperature).
   */
  private static final float[] GUMBEL = new float[1 << 12];

  static {
    for (int i = 0; i < GUMBEL.length; i++) {
      GUMBEL[i] = (float) StrictMath.log(-StrictMath.log((i + 0.5) / GUMBEL.length));
    }
  }

  final int size;
  private final int[][] tolls;
  private final int shift;

  public TollMatrix(WeightedDigraph graph) {
    size = graph.vertexCount;
    tolls = new int[size][size];
    long largest = 0;
    for (long weight : graph.weights) {
      largest = Math.max(largest, weight);
    }
    shift = Math.max(0, Integer.SIZE + 1 - Long.numberOfLeadingZeros(largest));
    for (int a = 0; a < graph.arcCount; a++) {
      int weight = (int) (graph.weights[a] >> shift);
      tolls[graph.tails[a]][graph.heads[a]] += weight;
      tolls[graph.heads[a]][graph.tails[a]] -= weight;
    }
  }

  /** The weight of the leftward arcs within a stretch of an order. */
  long cost(int[] order, int from, int to) {
    long cost = 0;
    for (int i = from + 1; i < to; i++) {
      int[] row = tolls[order[i]];
      for (int j = from; j < i; j++) {
        cost += Math.max(0, row[order[j]]);
      }
    }
    return cost;
  }

  /** Anneals an order, and ends in a local optimum. Returns how many moves it has tried. */
  long anneal(
      int[] order,
      int sweeps,
      DoubleUnaryOperator temperature,
      SplitMix64 random,
      Checkpoint checkpoint) {
    int[] position = Permutations.inverse(order);
    int[] turns = random.permutation(size);
    long[] noise = new long[2 * size];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      checkpoint.pass();
      double heat = Math.scalb(temperature.applyAsDouble(1 - (double) sweep / sweeps), -shift);
      for (int i = 0; i < noise.length; i++) {
        noise[i] = (long) (heat * GUMBEL[random.nextInt(GUMBEL.length)]);
      }
      for (int v : turns) {
        move(order, position, v, noise, random.nextInt(size));
      }
    }
    Arrays.fill(noise, 0);
    long tries = (long) sweeps * size;
    for (int i = 0, idle = 0; idle < size; i = i + 1 == size ? 0 : i + 1, tries++) {
      if (i == 0) {
        checkpoint.pass();
      }
      idle = move(order, position, turns[i], noise, 0) < 0 ? 0 : idle + 1;
    }
    return tries;
  }

  /**
   * Moves a vertex to the place where its cost plus the noise is least, and returns that sum. A tie
   * moves it, which lets a descent cross plateaus.
   */
  private long move(int[] order, int[] position, int v, long[] noise, int offset) {
    int[] row = tolls[v];
    int here = position[v];
    long least = noise[offset + here];
    int best = here;
    long change = 0;
    for (int i = here - 1; i >= 0; i--) {
      change -= row[order[i]];
      if (change + noise[offset + i] <= least) {
        least = change + noise[offset + i];
        best = i;
      }
    }
    change = 0;
    for (int i = here + 1; i < order.length; i++) {
      change += row[order[i]];
      if (change + noise[offset + i] <= least) {
        least = change + noise[offset + i];
        best = i;
      }
    }
    int step = best > here ? 1 : -1;
    for (int i = here; i != best; i += step) {
      order[i] = order[i + step];
      position[order[i]] = i;
    }
    order[best] = v;
    position[v] = best;
    return least;
  }
}
