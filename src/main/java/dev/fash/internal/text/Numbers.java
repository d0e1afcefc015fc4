package dev.fash.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Formats weights and lower bounds. A bound that is just below a weight is never rounded to the
 * same digits, since a reader would take equal numbers for a proof.
 */
public final class Numbers {
  private static final MathContext WEIGHT = new MathContext(12, RoundingMode.HALF_EVEN);
  private static final MathContext BOUND = new MathContext(12, RoundingMode.FLOOR);
  private static final double LARGEST_WHOLE = 1L << 53;

  private Numbers() {}

  /** Enough digits to read back the same double. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** As {@link #exact}, in digits alone however many it takes. */
  public static String withoutExponent(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A weight without the noise of binary fractions: 0.1 + 0.2 is 0.3. */
  public static String weight(double value) {
    return Double.isFinite(value) ? plain(round(value, WEIGHT)) : Double.toString(value);
  }

  /** A finite lower bound, rounded down, and below what {@link #weight} shows for the weight. */
  public static String boundBelow(double bound, double weight) {
    BigDecimal shown = round(bound, BOUND);
    if (Double.isFinite(weight) && shown.compareTo(round(weight, WEIGHT)) >= 0) {
      BigDecimal below = new BigDecimal(Math.min(bound, weight)).min(round(weight, WEIGHT));
      shown = below.subtract(BigDecimal.valueOf(Double.MIN_VALUE)).round(BOUND);
    }
    return plain(shown);
  }

  private static BigDecimal round(double value, MathContext context) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    boolean whole = value == Math.rint(value) && Math.abs(value) <= LARGEST_WHOLE;
    return whole ? decimal : decimal.round(context);
  }

  private static String plain(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int digitsBeforePoint = bare.precision() - bare.scale();
    return digitsBeforePoint > -6 && digitsBeforePoint <= 16
        ? bare.toPlainString()
        : bare.toString();
  }
}
