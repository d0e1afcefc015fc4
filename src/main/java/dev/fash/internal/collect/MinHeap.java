package dev.fash.internal.collect;

import java.util.Arrays;

/** A binary heap of unboxed longs. Callers pack a priority and an item into one value. */
public final class MinHeap {
  private long[] items = new long[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void add(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    push(items, 0, size++, item);
  }

  public long peek() {
    return items[0];
  }

  public long poll() {
    long least = items[0];
    pop(items, 0, size--);
    return least;
  }

  /** Adds to a heap of {@code size} items that starts at {@code base} in a shared array. */
  public static void push(long[] items, int base, int size, long item) {
    int hole = size;
    while (hole > 0 && items[base + ((hole - 1) >> 1)] > item) {
      items[base + hole] = items[base + ((hole - 1) >> 1)];
      hole = (hole - 1) >> 1;
    }
    items[base + hole] = item;
  }

  /** Drops the least item of such a heap. */
  public static void pop(long[] items, int base, int size) {
    int last = size - 1;
    long item = items[base + last];
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      child += items[base + child + 1] < items[base + child] ? 1 : 0;
      if (items[base + child] >= item) {
        break;
      }
      items[base + hole] = items[base + child];
      hole = child;
    }
    items[base + hole] = item;
  }
}
