package dev.fash.internal.collect;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Items grouped by a small key, by counting sort. Bucket {@code b} is {@code items[start[b] ..
 * start[b + 1])}, in the order in which the items were given.
 */
public final class Buckets {
  public final int[] start;
  public final int[] items;

  public Buckets(int count, int[] unsorted, IntUnaryOperator bucketOf) {
    start = new int[count + 1];
    for (int item : unsorted) {
      start[bucketOf.applyAsInt(item) + 1]++;
    }
    sizesToStarts(start);
    int[] next = start.clone();
    items = new int[unsorted.length];
    for (int item : unsorted) {
      items[next[bucketOf.applyAsInt(item)]++] = item;
    }
  }

  /** Prefix sums in place. The size of bucket {@code b} comes in at index {@code b + 1}. */
  public static void sizesToStarts(int[] start) {
    for (int b = 1; b < start.length; b++) {
      start[b] += start[b - 1];
    }
  }

  public int[] get(int bucket) {
    return Arrays.copyOfRange(items, start[bucket], start[bucket + 1]);
  }

  public int size(int bucket) {
    return start[bucket + 1] - start[bucket];
  }
}
