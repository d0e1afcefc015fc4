package dev.fash.internal.search.weights;

import com.google.common.math.LongMath;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a component's weights into 64-bit integers, in which all sums and bounds are exact. {@link
 * #atLeast} turns a bound on the integers back into a bound on the true weights. Those come in as
 * doubles, with positive infinity for a kept arc.
 *
 * <p>The integers are <em>faithful</em> if a cut that is lightest by them is lightest by the true
 * weights too. They must also sum to less than {@link WeightedDigraph#MAX_TOTAL}. {@link #of} takes
 * the first of these ways that works, and all but the last are faithful:
 *
 * <ol>
 *   <li>Multiples of one number become those multiples. So 0.5, 1.5 and 2 become 1, 3 and 4.
 *   <li>Short decimals and simple fractions go to {@link FractionWeights}.
 *   <li>Weights of two far-apart sizes, such as 1e18 and 1, are moved closer together. That works
 *       if all light weights sum to less than the greatest common divisor of the heavy ones. A
 *       bound then counts only the heavy weights, until there is a proof.
 *   <li>Any other weights are rounded down, and {@code FineWeights} has to prove the cut.
 * </ol>
 *
 * <p>If the first way fails, the arcs that outweigh a whole known cut are marked as kept before
 * going on. No lightest cut has such an arc, and so 1e300 beside 1e-300 costs no precision.
 */
public final class IntegerWeights {
  private static final int MANTISSA_BITS = 52;

  public final long[] weights;
  public final BigDecimal unit;

  /** Whether a cut that is lightest by the whole weights is lightest by the true ones too. */
  public final boolean faithful;

  /** A sum of whole weights is divided by this, rounding down, before it counts as a bound. */
  private final long step;

  IntegerWeights(long[] weights, BigDecimal unit, boolean faithful) {
    this(weights, unit, faithful, 1);
  }

  private IntegerWeights(long[] weights, BigDecimal unit, boolean faithful, long step) {
    this.step = step;
    this.weights = weights;
    this.unit = unit;
    this.faithful = faithful;
  }

  public static IntegerWeights of(Digraph graph, double[] costs, Checkpoint checkpoint) {
    IntegerWeights scale = multiples(costs);
    if (scale != null) {
      return scale;
    }
    double[] useful = withoutTooHeavy(graph, costs, checkpoint);
    scale = multiples(useful);
    if (scale == null) {
      scale = FractionWeights.fit(useful, checkpoint);
    }
    if (scale == null) {
      scale = inTwoTiers(useful);
    }
    return scale != null ? scale : roundedDown(useful);
  }

  /** No cut whose whole weights sum to {@code whole} or more is lighter than this. */
  public BigDecimal atLeast(long whole) {
    return unit.multiply(BigDecimal.valueOf(whole / step));
  }

  /**
   * For weights such as 1e18 and 1, where all light ones together stay below the common divisor of
   * the heavy ones. Cuts then compare by their heavy arcs first, however small the gap is made.
   */
  private static @Nullable IntegerWeights inTwoTiers(double[] costs) {
    double[] sorted =
        Arrays.stream(costs).filter(cost -> cost > 0 && Double.isFinite(cost)).sorted().toArray();
    int widest = 1;
    for (int i = 2; i < sorted.length; i++) {
      widest = sorted[i] / sorted[i - 1] > sorted[widest] / sorted[widest - 1] ? i : widest;
    }
    double border = sorted[widest];
    IntegerWeights light =
        multiples(Arrays.stream(costs).map(cost -> cost < border ? cost : 0).toArray());
    IntegerWeights heavy =
        multiples(Arrays.stream(costs).map(cost -> cost < border ? 0 : cost).toArray());
    if (light == null || heavy == null) {
      return null;
    }
    long step = Arrays.stream(light.weights).sum() + 1;
    double total =
        Arrays.stream(heavy.weights).filter(weight -> weight != WeightedDigraph.KEPT).sum() + 1.0;
    if (light.atLeast(step).compareTo(heavy.unit) > 0
        || total * step >= WeightedDigraph.MAX_TOTAL * 0.99) {
      return null;
    }
    long[] weights = new long[costs.length];
    Arrays.setAll(
        weights,
        a ->
            heavy.weights[a] == WeightedDigraph.KEPT
                ? WeightedDigraph.KEPT
                : heavy.weights[a] * step + light.weights[a]);
    return new IntegerWeights(weights, heavy.unit, true, step);
  }

  /** Each weight as an exact multiple of their greatest common divisor, if their sum fits. */
  private static @Nullable IntegerWeights multiples(double[] costs) {
    long odd = 0;
    int exponent = Integer.MAX_VALUE;
    double previous = 0;
    for (double cost : costs) {
      if (cost != previous && cost > 0 && Double.isFinite(cost)) {
        odd = LongMath.gcd(odd, oddPart(cost));
        exponent = Math.min(exponent, lowestBit(cost));
        previous = cost;
      }
    }
    double unit = odd == 0 ? 1 : Math.scalb((double) odd, exponent);
    double total = 0;
    for (double cost : costs) {
      total += Double.isFinite(cost) ? cost / unit : 0;
    }
    // Each quotient is a whole number of at most 53 significant bits, so the division is exact.
    return total < WeightedDigraph.MAX_TOTAL * 0.99 ? inUnits(costs, unit, true) : null;
  }

  private static IntegerWeights roundedDown(double[] costs) {
    double largest = Arrays.stream(costs).filter(Double::isFinite).max().orElseThrow();
    int top = Math.getExponent(largest);
    double total = 0;
    for (double cost : costs) {
      total += Double.isFinite(cost) ? Math.scalb(cost, -top) : 0;
    }
    // Adding 1 would bring the total just below MAX_TOTAL. Adding 2 keeps it below half of that,
    // which leaves room for the true sum to be larger than the rounded one above.
    int exponent =
        top + Math.getExponent(total) + 2 - Long.numberOfTrailingZeros(WeightedDigraph.MAX_TOTAL);
    return inUnits(costs, Math.max(Math.scalb(1.0, exponent), Double.MIN_VALUE), false);
  }

  private static IntegerWeights inUnits(double[] costs, double unit, boolean faithful) {
    long[] weights = new long[costs.length];
    for (int a = 0; a < costs.length; a++) {
      weights[a] = Double.isFinite(costs[a]) ? (long) (costs[a] / unit) : WeightedDigraph.KEPT;
    }
    return new IntegerWeights(weights, new BigDecimal(unit), faithful);
  }

  /**
   * Marks as kept the arcs that outweigh a whole known cut, so that they take no precision from the
   * others. That cut is all arcs up to the least weight above which no cycle is left.
   */
  private static double[] withoutTooHeavy(Digraph graph, double[] costs, Checkpoint checkpoint) {
    checkpoint.pass();
    double[] sorted = Arrays.stream(costs).filter(Double::isFinite).sorted().toArray();
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      checkpoint.pass();
      int middle = (low + high) >>> 1;
      if (TopologicalOrder.exists(
          graph.withArcs(graph.arcsWhere(a -> costs[a] > sorted[middle])))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    double threshold = sorted[low];
    // Twice the sum leaves room for its rounding.
    double limit =
        2 * Arrays.stream(sorted).filter(cost -> cost <= threshold).reduce(0, Double::sum);
    return IntStream.range(0, costs.length)
        .mapToDouble(a -> costs[a] > limit ? Double.POSITIVE_INFINITY : costs[a])
        .toArray();
  }

  /** The exponent of the lowest set bit of a positive, finite number. */
  public static int lowestBit(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT)
        - MANTISSA_BITS
        + Long.numberOfTrailingZeros(Double.doubleToLongBits(value) | 1L << MANTISSA_BITS);
  }

  /** The odd number that is a positive, finite number with its binary point moved. */
  public static long oddPart(double value) {
    return (long) Math.scalb(value, -lowestBit(value));
  }
}
