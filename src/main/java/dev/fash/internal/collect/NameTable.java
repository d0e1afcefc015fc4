package dev.fash.internal.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Numbers names from 0 as they are added, and finds one from its characters without making a
 * string. A short ASCII name is its own key, so looking it up touches nothing but the table.
 */
public final class NameTable {
  public static final int ABSENT = -1;

  /** So many characters of seven bits fit in a key and leave its sign clear. */
  private static final int LONGEST_PACKED = 9;

  /** Differs from run to run, so that no file can be made to collide. It decides no order. */
  private static final long SALT = System.nanoTime() * 0x9E3779B97F4A7C15L;

  private final List<String> names = new ArrayList<>();

  /** Linear probing over pairs of a key and its number plus one. */
  private long[] slots = new long[64];

  public int size() {
    return names.size();
  }

  public String get(int number) {
    return names.get(number);
  }

  /** A view, in the order of the numbers. */
  public List<String> asList() {
    return Collections.unmodifiableList(names);
  }

  public int find(String name) {
    return find(name.toCharArray(), 0, name.length());
  }

  public int find(char[] text, int from, int to) {
    long key = keyOf(text, from, to);
    for (int slot = home(key); ; slot = (slot + 2) & (slots.length - 1)) {
      int number = (int) slots[slot + 1] - 1;
      if (number == ABSENT
          || (slots[slot] == key && (key >= 0 || spells(names.get(number), text, from, to)))) {
        return number;
      }
    }
  }

  /** Adds a name that is not here yet, and returns its number. */
  public int add(String name) {
    if (4L * names.size() >= slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (int slot = 0; slot < old.length; slot += 2) {
        if (old[slot + 1] != 0) {
          put(old[slot], old[slot + 1]);
        }
      }
    }
    names.add(name);
    put(keyOf(name.toCharArray(), 0, name.length()), names.size());
    return names.size() - 1;
  }

  private void put(long key, long entry) {
    int slot = home(key);
    while (slots[slot + 1] != 0) {
      slot = (slot + 2) & (slots.length - 1);
    }
    slots[slot] = key;
    slots[slot + 1] = entry;
  }

  /** The characters themselves, or else a hash with the sign set. */
  private static long keyOf(char[] text, int from, int to) {
    long key = 0;
    if (to - from <= LONGEST_PACKED) {
      // Less one, every character from 1 to 127 is below 127 and no other is.
      int largest = 0;
      for (int i = from; i < to; i++) {
        key = (key << 7) | text[i];
        largest = Math.max(largest, (char) (text[i] - 1));
      }
      if (largest < 127) {
        return key;
      }
    }
    key = SALT;
    for (int i = from; i < to; i++) {
      key = Long.rotateLeft((key ^ text[i]) * 0x9E3779B97F4A7C15L, 29);
    }
    return key | Long.MIN_VALUE;
  }

  private int home(long key) {
    long hash = (key ^ SALT) * 0xBF58476D1CE4E5B9L;
    hash = (hash ^ (hash >>> 32)) * 0x94D049BB133111EBL;
    return (int) (hash >>> 32) & (slots.length - 2);
  }

  private static boolean spells(String name, char[] text, int from, int to) {
    boolean same = name.length() == to - from;
    for (int i = from; same && i < to; i++) {
      same = name.charAt(i - from) == text[i];
    }
    return same;
  }
}
