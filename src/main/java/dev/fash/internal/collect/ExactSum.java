package dev.fash.internal.collect;

import java.math.BigDecimal;

/** A sum of doubles that is rounded once, at the end, so that no small term is lost. */
public final class ExactSum {
  private static final long LIMIT = 1L << 53;

  private long whole;
  private BigDecimal rest = BigDecimal.ZERO;
  private double notFinite;

  public static ExactSum of(double[] values, int[] indices) {
    ExactSum sum = new ExactSum();
    for (int index : indices) {
      sum.add(values[index]);
    }
    return sum;
  }

  public void add(double value) {
    if (!Double.isFinite(value)) {
      notFinite += value;
    } else if (value == Math.rint(value) && Math.abs(value) < LIMIT && Math.abs(whole) < LIMIT) {
      whole += (long) value;
    } else {
      add(new BigDecimal(value));
    }
  }

  public void add(BigDecimal value) {
    rest = rest.add(value);
  }

  /** Whether every term was finite. */
  public boolean isFinite() {
    return notFinite == 0;
  }

  /** The sum of the finite terms. */
  public BigDecimal exact() {
    return rest.add(BigDecimal.valueOf(whole));
  }

  /** The nearest double. */
  public double nearest() {
    // BigDecimal.doubleValue is not correctly rounded on every JDK. Parsing is.
    return notFinite != 0 ? notFinite : Double.parseDouble(exact().toString());
  }

  /** The largest double that is not above the sum. */
  public double roundedDown() {
    if (notFinite != 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double value = Math.min(nearest(), Double.MAX_VALUE);
    return Double.isFinite(value) && new BigDecimal(value).compareTo(exact()) > 0
        ? Math.nextDown(value)
        : value;
  }
}
