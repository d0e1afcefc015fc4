package dev.fash.internal.search.anneal;

import java.util.Arrays;

/**
 * The basic annealing move: it takes a vertex out of the order, and puts it back at a random place
 * that is likely to be cheap.
 *
 * <p>The cost of a place depends only on which of the vertex's neighbours stand before it. So the
 * move sorts the neighbours by position, and adds up their tolls (see {@link Neighborhoods}) to get
 * the cost of each gap between them. It then draws a gap with a probability proportional to
 * exp(-cost / temperature). Gaps that would cut a kept arc are left out.
 *
 * <p>Positions are ints with room between them, so no other vertex has to move. Two vertices may
 * share a position only if no arc joins them. One instance serves one thread.
 */
final class Reinsertion {
  /** Positions lie strictly between 0 and this. */
  static final int SPAN = Integer.MAX_VALUE;

  /** The resolution of the table below: finer is truer, and takes more of the cache. */
  private static final int STEPS_PER_UNIT = 64;

  /** A gap that is exp(-12) as likely as the best one is never drawn. */
  private static final int CUTOFF = 12 * STEPS_PER_UNIT;

  /** exp(-x) in steps. A table is fast, and is the same on every JVM. */
  private static final float[] BOLTZMANN = new float[CUTOFF + 1];

  /** Up to this degree the quadratic sort is the faster. Only speed depends on it. */
  private static final int SMALL_DEGREE = 14;

  /** A fuller bucket makes insertion sort slow, so the JDK sorts. Only speed depends on it. */
  private static final int CROWDED_BUCKET = 48;

  static {
    for (int i = 0; i < CUTOFF; i++) {
      BOLTZMANN[i] = (float) StrictMath.exp(-i / (double) STEPS_PER_UNIT);
    }
  }

  private final Neighborhoods neighborhoods;
  private final int[] position;

  // A neighbour is its position in the high half and its slot in the low half.
  private final long[] unsorted;
  private final long[] sorted;
  private final int[] bucketEnd;

  // By gap. Gap i lies before sorted neighbour i.
  private final long[] cost;
  private final float[] cumulative;

  Reinsertion(Neighborhoods neighborhoods, int[] position, int maxDegree) {
    this.neighborhoods = neighborhoods;
    this.position = position;
    unsorted = new long[maxDegree];
    sorted = new long[maxDegree + 1];
    bucketEnd = new int[2 * maxDegree + 2];
    cost = new long[maxDegree + 1];
    cumulative = new float[maxDegree + 1];
  }

  /** The form in which {@link #move} takes a temperature. */
  static float coldness(double temperature) {
    return (float) Math.min(STEPS_PER_UNIT / temperature, CUTOFF);
  }

  /** Moves a vertex, and returns the change in the order's cost. */
  long move(int v, float coldness, long randomBits) {
    int low = 0;
    int high = SPAN;
    for (int slot = neighborhoods.keptStart[v]; slot < neighborhoods.start[v + 1]; slot++) {
      if (neighborhoods.toll[slot] < 0) {
        low = Math.max(low, position[neighborhoods.neighbor[slot]]);
      } else {
        high = Math.min(high, position[neighborhoods.neighbor[slot]]);
      }
    }
    int degree = sortNeighbors(v, low, high);
    sorted[degree] = (long) high << 32;

    int here = position[v];
    int current = 0;
    long running = 0;
    long least = 0;
    cost[0] = 0;
    for (int i = 0; i < degree; i++) {
      running += neighborhoods.toll[(int) sorted[i]];
      cost[i + 1] = running;
      least = Math.min(least, running);
      // The sign bit counts the neighbours to the left, without a branch.
      current += ((int) (sorted[i] >> 32) - here) >>> 31;
    }
    int gap = draw(degree, least, coldness, (int) randomBits >>> 8);
    int from = gap == 0 ? low : (int) (sorted[gap - 1] >> 32);
    int room = (int) (sorted[gap] >> 32) - from - 1;
    if (room <= 0) {
      return 0;
    }
    // The high 32 random bits, as a fraction of the room. The low ones drew the gap.
    position[v] = from + 1 + (int) (((randomBits >>> 32) * room) >>> 32);
    return cost[gap] - cost[current];
  }

  private int draw(int degree, long least, float coldness, int random24) {
    float total = 0;
    for (int i = 0; i <= degree; i++) {
      total += BOLTZMANN[Math.min((int) ((cost[i] - least) * coldness), CUTOFF)];
      cumulative[i] = total;
    }
    float target = Math.min(total * random24 * 0x1p-24f, Math.nextDown(total));
    int gap = 0;
    for (int i = 0; i < degree; i++) {
      gap += cumulative[i] <= target ? 1 : 0;
    }
    return gap;
  }

  /** Sorts the neighbours that stand between two positions, and counts them. */
  private int sortNeighbors(int v, int low, int high) {
    int count = 0;
    for (int slot = neighborhoods.start[v], end = neighborhoods.keptStart[v]; slot < end; slot++) {
      int at = position[neighborhoods.neighbor[slot]];
      if (at > low && at < high) {
        unsorted[count++] = ((long) at << 32) | slot;
      }
    }
    if (count <= SMALL_DEGREE) {
      sortByRank(count);
    } else {
      sortByBucket(count);
    }
    return count;
  }

  /** Quadratic, but without the mispredicted branches that make other sorts slow here. */
  private void sortByRank(int count) {
    for (int i = 0; i < count; i++) {
      long key = unsorted[i];
      int rank = 0;
      for (int j = 0; j < count; j++) {
        rank += (int) ((unsorted[j] - key) >>> 63);
      }
      sorted[rank] = key;
    }
  }

  /** Positions are below 2^31, so this scales one to the number of buckets without dividing. */
  private static int bucketOf(long neighbor, long buckets) {
    return (int) (((neighbor >> 32) * buckets) >> 31);
  }

  private void sortByBucket(int count) {
    long buckets = 2L * count;
    Arrays.fill(bucketEnd, 0, (int) buckets + 1, 0);
    int fullest = 0;
    for (int i = 0; i < count; i++) {
      fullest = Math.max(fullest, ++bucketEnd[bucketOf(unsorted[i], buckets) + 1]);
    }
    for (int b = 0, sum = 0; b <= buckets; b++) {
      sum += bucketEnd[b];
      bucketEnd[b] = sum;
    }
    for (int i = 0; i < count; i++) {
      sorted[bucketEnd[bucketOf(unsorted[i], buckets)]++] = unsorted[i];
    }
    if (fullest > CROWDED_BUCKET) {
      Arrays.sort(sorted, 0, count);
      return;
    }
    for (int i = 1; i < count; i++) {
      long key = sorted[i];
      int hole = i;
      for (; hole > 0 && sorted[hole - 1] > key; hole--) {
        sorted[hole] = sorted[hole - 1];
      }
      sorted[hole] = key;
    }
  }
}
