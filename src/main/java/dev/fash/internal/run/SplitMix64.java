package dev.fash.internal.run;

/** SplitMix64, spelled out so that a seed gives the same numbers on every JVM. */
public final class SplitMix64 {
  /** The published increment: 2^64 over the golden ratio. */
  private static final long STEP = 0x9E3779B97F4A7C15L;

  private long state;

  public SplitMix64(long seed) {
    state = mix(seed);
  }

  /** Scrambles the bits of a number. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public long nextLong() {
    state += STEP;
    return mix(state);
  }

  /** From 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** From 0 up to 1. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** A generator of its own for work that may run on another thread. */
  public SplitMix64 split() {
    return new SplitMix64(nextLong());
  }

  public int[] permutation(int size) {
    int[] items = new int[size];
    for (int i = 0; i < size; i++) {
      int j = nextInt(i + 1);
      items[i] = items[j];
      items[j] = i;
    }
    return items;
  }
}
