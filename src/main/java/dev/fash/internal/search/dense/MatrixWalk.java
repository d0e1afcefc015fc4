package dev.fash.internal.search.dense;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import java.util.Arrays;

/**
 * Anneals one order of a {@link TollMatrix}.
 *
 * <p>A move takes one vertex, and scans outwards from its place to both sides, adding up its tolls
 * to get the cost of each other place. The scan stops once the cost has risen too far to come back.
 * The vertex then goes to a random place, and cheap places are the likeliest.
 */
final class MatrixWalk {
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

  /**
   * Cells that a scan reads between two checks whether to end. With more, it overshoots further.
   */
  private static final int STRIDE = 32;

  /** The rest of a move takes as long as reading this many cells. */
  private static final int CELLS_PER_MOVE = 30;

  final int[] order;
  private final TollMatrix matrix;
  private final SplitMix64 random;
  private final int size;
  private final int[] position;

  /** The vertices in the order in which a sweep moves them. */
  private final int[] sequence;

  /** Twice as long as the order, so that each move can read it from a random offset. */
  private final long[] noise;

  private long cells;

  /** Takes the order over. */
  MatrixWalk(TollMatrix matrix, int[] order, SplitMix64 random) {
    this.matrix = matrix;
    this.order = order;
    this.random = random;
    size = order.length;
    position = Permutations.inverse(order);
    sequence = random.permutation(size);
    noise = new long[2 * size];
  }

  /** The cells of the matrix that it has read. */
  long cells() {
    return cells;
  }

  void sweep(double temperature) {
    double heat = Math.scalb(temperature, -matrix.shift);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (long) (heat * GUMBEL[random.nextInt(GUMBEL.length)]);
    }
    long slack = (long) (Tuning.SCAN_HEAT * heat);
    for (int v : sequence) {
      move(v, random.nextInt(size), matrix.margin[v] + slack);
    }
  }

  /** Moves each vertex to the best place that it sees, until none gains. */
  void descend(Checkpoint checkpoint) {
    Arrays.fill(noise, 0);
    for (int i = 0, idle = 0; idle < size; i = i + 1 == size ? 0 : i + 1) {
      if (i == 0) {
        checkpoint.pass();
      }
      idle = move(sequence[i], 0, matrix.margin[sequence[i]]) < 0 ? 0 : idle + 1;
    }
  }

  /**
   * Moves a vertex to the place where its cost plus the noise is least, and returns that sum. A tie
   * moves it, which lets a descent cross plateaus. In a good order the cost rises with the
   * distance, so the scan to each side ends once it has risen by {@code hopeless}.
   */
  private long move(int v, int offset, long hopeless) {
    int[] row = matrix.tolls[v];
    int here = position[v];
    long least = noise[offset + here];
    int best = here;
    int left = here - 1;
    for (long change = 0; left >= 0 && change <= hopeless; ) {
      for (int end = Math.max(-1, left - STRIDE); left > end; left--) {
        change -= row[order[left]];
        if (change + noise[offset + left] <= least) {
          least = change + noise[offset + left];
          best = left;
        }
      }
    }
    int right = here + 1;
    for (long change = 0; right < size && change <= hopeless; ) {
      for (int end = Math.min(size, right + STRIDE); right < end; right++) {
        change += row[order[right]];
        if (change + noise[offset + right] <= least) {
          least = change + noise[offset + right];
          best = right;
        }
      }
    }
    cells += right - left + CELLS_PER_MOVE;
    shiftTo(here, best);
    return least;
  }

  private void shiftTo(int from, int to) {
    int v = order[from];
    int step = to > from ? 1 : -1;
    for (int i = from; i != to; i += step) {
      order[i] = order[i + step];
      position[order[i]] = i;
    }
    order[to] = v;
    position[v] = to;
  }
}
