package dev.fash.internal.collect;

import java.util.Arrays;

/** A growable list of unboxed ints. It also serves as a stack, and by index as a queue. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    items = new int[Math.max(capacity, 2)];
  }

  public void add(int item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  /** Apart from {@link #add}, so that the JIT compiler need not copy it into every hot loop. */
  private void grow() {
    items = Arrays.copyOf(items, size + (size >> 1));
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int pop() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
