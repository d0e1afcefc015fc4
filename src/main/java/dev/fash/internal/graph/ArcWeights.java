package dev.fash.internal.graph;

import dev.fash.internal.collect.ExactSum;
import java.util.Arrays;

/**
 * The weight of each arc as the caller's graph gave it, which may be negative or not finite. The
 * array may be shorter than the number of arcs, and the arcs beyond its end weigh 1. So an
 * unweighted graph needs no memory for its weights.
 */
public final class ArcWeights {
  private final double[] leading;
  private final int count;

  /** Nobody writes to the array, which may have more or fewer than {@code count} weights. */
  public ArcWeights(double[] leading, int count) {
    this.leading = leading;
    this.count = count;
  }

  public static ArcWeights of(double... weights) {
    return new ArcWeights(weights, weights.length);
  }

  public double get(int arc) {
    return arc < leading.length ? leading[arc] : 1;
  }

  public boolean areAllOne() {
    for (int a = 0, end = Math.min(count, leading.length); a < end; a++) {
      if (leading[a] != 1) {
        return false;
      }
    }
    return true;
  }

  public ExactSum sumOf(int[] arcs) {
    ExactSum sum = new ExactSum();
    if (leading.length == 0) {
      sum.add((double) arcs.length);
      return sum;
    }
    for (int a : arcs) {
      sum.add(get(a));
    }
    return sum;
  }

  /** Those of some arcs, numbered as given. */
  public ArcWeights at(int[] arcs) {
    double[] some = new double[leading.length == 0 ? 0 : arcs.length];
    for (int i = 0; i < some.length; i++) {
      some[i] = get(arcs[i]);
    }
    return new ArcWeights(some, arcs.length);
  }

  /** Not to be written to. */
  public double[] asArray() {
    return leading.length == count ? leading : copy();
  }

  public double[] copy() {
    double[] all = Arrays.copyOf(leading, count);
    Arrays.fill(all, Math.min(count, leading.length), count, 1);
    return all;
  }
}
