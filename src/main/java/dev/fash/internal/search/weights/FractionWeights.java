package dev.fash.internal.search.weights;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds integers for weights such as 0.1, 12.35 and 1/3, so that a cut which is lightest by the
 * integers is lightest by the doubles too.
 *
 * <p>Such weights are nearly whole multiples of one <em>step</em>. With a step of exactly one
 * tenth, the double 0.3 is three steps plus a tiny error. If all errors together are less than one
 * step, then cuts compare by their steps first, and by their errors only on a tie.
 *
 * <p>Cuts compare in just that way under the weights {@code steps * K + error}, where the errors
 * are counted in their own greatest common divisor, and K is any number above their sum. These
 * weights need far fewer bits than the doubles do. They still tell 0.1 + 0.2 from 0.3, so bound and
 * cut must meet in much finer steps than for whole weights, and the search alone proves fewer cuts.
 */
final class FractionWeights {
  /** The most steps in a weight. A short decimal has fewer, and more leave no bits for errors. */
  private static final double MOST_STEPS = 1e11;

  /** A few units in the last place of a double. */
  private static final double TOLERANCE = 1e-15;

  /**
   * The most distinct weights. Each takes slow exact arithmetic, so with more of them speed is
   * preferred to a proof.
   */
  private static final int MOST_DISTINCT = 100_000;

  /**
   * The most by which one weight may multiply the common denominator. People write thirds and
   * sevenths, and trying more wastes time on weights that are not fractions.
   */
  private static final int LARGEST_FACTOR = 1000;

  /** K is at least this, so that the errors take little from a bound. */
  private static final long LEAST_K = 1 << 12;

  private FractionWeights() {}

  static @Nullable IntegerWeights fit(double[] costs, Checkpoint checkpoint) {
    double[] values =
        Arrays.stream(costs).filter(cost -> cost > 0 && Double.isFinite(cost)).sorted().toArray();
    int distinct = 0;
    for (double value : values) {
      if (distinct == 0 || value != values[distinct - 1]) {
        values[distinct++] = value;
      }
    }
    values = Arrays.copyOf(values, distinct);
    if (distinct > MOST_DISTINCT) {
      return null;
    }
    checkpoint.pass();
    BigDecimal perUnit = decimalSteps(values);
    perUnit = perUnit != null ? perUnit : commonDenominator(values);
    return perUnit == null ? null : build(costs, values, perUnit, checkpoint);
  }

  /** The least power of ten that makes all values nearly whole. */
  private static @Nullable BigDecimal decimalSteps(double[] values) {
    int distinct = values.length;
    BigDecimal largest = new BigDecimal(values[distinct - 1]);
    for (int digits = largest.scale() - largest.precision(); ; digits++) {
      double perUnit = Double.parseDouble("1e" + digits);
      if (values[distinct - 1] * perUnit > MOST_STEPS) {
        return null;
      }
      if (Arrays.stream(values).allMatch(value -> isNearlyWhole(value * perUnit))) {
        return BigDecimal.ONE.scaleByPowerOfTen(digits);
      }
    }
  }

  /** The least whole number that makes all values nearly whole, if each adds a small factor. */
  private static @Nullable BigDecimal commonDenominator(double[] values) {
    long denominator = 1;
    for (double value : values) {
      int factor = 1;
      while (!isNearlyWhole(value * (denominator * factor))) {
        if (++factor > LARGEST_FACTOR) {
          return null;
        }
      }
      denominator *= factor;
      if (denominator * Math.max(1, values[values.length - 1]) > MOST_STEPS) {
        return null;
      }
    }
    return BigDecimal.valueOf(denominator);
  }

  private static boolean isNearlyWhole(double steps) {
    return steps > 0.5 && Math.abs(steps - Math.rint(steps)) <= TOLERANCE * steps;
  }

  private static @Nullable IntegerWeights build(
      double[] costs, double[] values, BigDecimal perUnit, Checkpoint checkpoint) {
    BigDecimal[] steps = new BigDecimal[values.length];
    BigDecimal[] errors = new BigDecimal[values.length];
    for (int i = 0; i < values.length; i++) {
      checkpoint.pass(i);
      BigDecimal exact = new BigDecimal(values[i]).multiply(perUnit);
      steps[i] = exact.setScale(0, RoundingMode.HALF_EVEN);
      errors[i] = exact.subtract(steps[i]);
    }
    int[] index =
        Arrays.stream(costs).mapToInt(cost -> Arrays.binarySearch(values, cost)).toArray();
    BigDecimal errorUnit = commonDivisor(errors);
    long[] uses = new long[values.length];
    Arrays.stream(index).filter(i -> i >= 0).forEach(i -> uses[i]++);
    checkpoint.pass();
    BigDecimal allErrors = sum(errors, uses);
    BigDecimal k = allErrors.divideToIntegralValue(errorUnit).add(BigDecimal.valueOf(LEAST_K));
    BigDecimal total = sum(steps, uses).add(BigDecimal.ONE).multiply(k);
    if (allErrors.compareTo(BigDecimal.ONE) >= 0
        || total.compareTo(BigDecimal.valueOf(WeightedDigraph.MAX_TOTAL)) >= 0) {
      return null;
    }
    long[] whole = new long[values.length];
    BigDecimal unit = new BigDecimal(Double.MAX_VALUE);
    for (int i = 0; i < values.length; i++) {
      checkpoint.pass(i);
      BigDecimal weight = steps[i].multiply(k).add(errors[i].divideToIntegralValue(errorUnit));
      whole[i] = weight.longValueExact();
      unit =
          unit.min(
              new BigDecimal(values[i]).divide(weight, new MathContext(30, RoundingMode.DOWN)));
    }
    long[] weights = new long[costs.length];
    Arrays.setAll(
        weights, a -> index[a] >= 0 ? whole[index[a]] : costs[a] > 0 ? WeightedDigraph.KEPT : 0);
    return new IntegerWeights(weights, unit, true);
  }

  private static BigDecimal commonDivisor(BigDecimal[] numbers) {
    int scale = Arrays.stream(numbers).mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger divisor = BigInteger.ZERO;
    for (BigDecimal number : numbers) {
      divisor = divisor.gcd(number.movePointRight(scale).toBigIntegerExact());
    }
    return new BigDecimal(divisor.max(BigInteger.ONE), scale);
  }

  private static BigDecimal sum(BigDecimal[] numbers, long[] uses) {
    return IntStream.range(0, uses.length)
        .mapToObj(i -> numbers[i].abs().multiply(BigDecimal.valueOf(uses[i])))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
