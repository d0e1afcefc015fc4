package dev.fash.internal.collect;

/** Small operations on arrays of vertex or arc numbers. */
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int size) {
    int[] result = new int[size];
    for (int i = 0; i < size; i++) {
      result[i] = i;
    }
    return result;
  }

  /** Turns an order into the position of each item, and back. */
  public static int[] inverse(int[] order) {
    int[] position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    return position;
  }

  /** Returns {@code values[indices[0]], values[indices[1]], ...}. */
  public static int[] gather(int[] values, int[] indices) {
    int[] result = new int[indices.length];
    for (int i = 0; i < indices.length; i++) {
      result[i] = values[indices[i]];
    }
    return result;
  }

  public static double[] gather(double[] values, int[] indices) {
    double[] result = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      result[i] = values[indices[i]];
    }
    return result;
  }

  /** Returns the indices of non-negative keys by ascending key. Equal keys keep their order. */
  public static int[] sortedBy(int[] keys) {
    int size = keys.length;
    // A radix sort. Its digits are narrow for few keys, and at most 11 bits to stay in the cache.
    int bits = Math.min(11, Math.max(4, 32 - Integer.numberOfLeadingZeros(size)));
    int mask = (1 << bits) - 1;
    int used = 0;
    for (int key : keys) {
      used |= key;
    }
    int[] order = identity(size);
    int[] next = new int[size];
    for (int shift = 0; shift < 31 && used >> shift != 0; shift += bits) {
      int[] start = new int[mask + 2];
      for (int key : keys) {
        start[((key >> shift) & mask) + 1]++;
      }
      Buckets.sizesToStarts(start);
      for (int item : order) {
        next[start[(keys[item] >> shift) & mask]++] = item;
      }
      int[] previous = order;
      order = next;
      next = previous;
    }
    return order;
  }

  /** The numbers below {@code size} that are not among the given ones, in ascending order. */
  public static int[] others(int size, int[] given) {
    boolean[] isGiven = new boolean[size];
    for (int item : given) {
      isGiven[item] = true;
    }
    return where(isGiven, false);
  }

  /** The places that hold a value, in ascending order. */
  public static int[] where(boolean[] flags, boolean value) {
    IntList places = new IntList();
    for (int i = 0; i < flags.length; i++) {
      if (flags[i] == value) {
        places.add(i);
      }
    }
    return places.toArray();
  }
}
