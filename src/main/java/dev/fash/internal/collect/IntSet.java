package dev.fash.internal.collect;

/**
 * A hash set of unboxed, non-negative ints. The same sequence of calls always gives the same order
 * of items, so results that depend on that order repeat.
 */
public final class IntSet {
  private static final int[] NO_SLOTS = {0};

  /** Linear probing. A slot holds its item plus one, so that 0 is free. */
  private int[] slots = NO_SLOTS;

  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean contains(int item) {
    return slots[find(item + 1)] != 0;
  }

  /** Tells whether the item is new. */
  public boolean add(int item) {
    if (3 * (size + 1) > 2 * slots.length) {
      resize(Math.max(4, 2 * slots.length));
    }
    int slot = find(item + 1);
    if (slots[slot] != 0) {
      return false;
    }
    slots[slot] = item + 1;
    size++;
    return true;
  }

  /** Tells whether the item was there. */
  public boolean remove(int item) {
    int hole = find(item + 1);
    if (slots[hole] == 0) {
      return false;
    }
    // Later entries of the run move up, unless that would put one before its home.
    int mask = slots.length - 1;
    for (int slot = (hole + 1) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (((slot - home(slots[slot])) & mask) >= ((slot - hole) & mask)) {
        slots[hole] = slots[slot];
        hole = slot;
      }
    }
    slots[hole] = 0;
    // Shrinking keeps the time for listing linear in the size.
    if (8 * --size < slots.length && slots.length > 8) {
      resize(slots.length / 4);
    }
    return true;
  }

  public void clear() {
    slots = NO_SLOTS;
    size = 0;
  }

  public int[] toArray() {
    int[] items = new int[size];
    for (int slot = 0, count = 0; count < size; slot++) {
      items[count] = slots[slot] - 1;
      // Counts a used slot without a branch.
      count += -slots[slot] >>> 31;
    }
    return items;
  }

  private int find(int entry) {
    int slot = home(entry);
    while (slots[slot] != 0 && slots[slot] != entry) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Fibonacci hashing, with the high bits folded into the low ones. */
  private int home(int entry) {
    int hash = entry * 0x9E3779B9;
    return (hash ^ (hash >>> 15)) & (slots.length - 1);
  }

  private void resize(int length) {
    int[] old = slots;
    slots = new int[length];
    for (int entry : old) {
      if (entry != 0) {
        slots[find(entry)] = entry;
      }
    }
  }
}
