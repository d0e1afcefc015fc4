package dev.fash.internal.collect;

/**
 * Helpers for a bit set that is a plain {@code long[]}. A caller marks an item by {@code marks[item
 * >> 6] |= 1L << item}, and lists the marked items at the end. That takes a fraction of the memory
 * that collecting them in a growing list would.
 */
public final class Marks {
  private Marks() {}

  public static long[] forItems(int count) {
    return new long[(count >> 6) + 1];
  }

  /** The marked items, in ascending order. */
  public static int[] toItems(long[] marks) {
    int count = 0;
    for (long word : marks) {
      count += Long.bitCount(word);
    }
    int[] items = new int[count];
    int next = 0;
    for (int i = 0; i < marks.length; i++) {
      for (long word = marks[i]; word != 0; word &= word - 1) {
        items[next++] = (i << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return items;
  }
}
