package dev.fash.testing;

import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Kinds of weights, chosen to make ties common and rounding dangerous. */
public enum Weighting {
  UNIT(true, random -> 1),
  SMALL(true, random -> random.nextInt(5)),
  WHOLE(true, random -> 1 + random.nextInt(1000)),
  BILLIONS(true, random -> 1e9 + random.nextInt(3)),
  TENTHS(true, random -> random.nextInt(1, 6) / 10.0),
  CENTS(true, random -> random.nextInt(1, 4) * (random.nextBoolean() ? 0.01 : 25.1)),
  NANOS(true, random -> random.nextInt(1, 9) * 1e-9),
  SUBNORMAL(true, random -> random.nextInt(4) * Double.MIN_VALUE),
  ABSORBING(true, random -> random.nextBoolean() ? 1e17 : random.nextInt(3)),
  /** Multiples of 2^-53, which become integers exactly. */
  DYADIC(false, Random::nextDouble),
  /** Spread over so many powers of two that they must be rounded, and hardly ever tied. */
  REAL(
      false,
      random -> Math.sqrt(random.nextInt(2, 1_000_000)) / (random.nextInt(6) == 0 ? 7919 : 1)),
  HARMONIC(true, random -> 1.0 / random.nextInt(1, 5)),
  THIRDS(true, random -> random.nextInt(1, 4) / 3.0 * (random.nextBoolean() ? 1 : 1000)),
  MIXED(false, random -> random.nextInt(1, 4) * Math.pow(10, random.nextInt(-1, 2) * 9)),
  EXTREME(false, random -> random.nextInt(1, 4) * Math.pow(10, random.nextInt(-3, 4) * 100));

  /** Whether the documentation promises a proof at any size. */
  public final boolean provable;

  private final ToDoubleFunction<Random> draw;

  Weighting(boolean provable, ToDoubleFunction<Random> draw) {
    this.provable = provable;
    this.draw = draw;
  }

  public double draw(Random random) {
    return draw.applyAsDouble(random);
  }
}
