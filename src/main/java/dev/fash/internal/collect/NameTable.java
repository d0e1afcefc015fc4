package dev.fash.internal.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names in a file the numbers 0, 1, 2 and so on, in the order in which they first appear.
 * It is a hash table that looks a name up straight from a reader's buffer of characters, so a name
 * that is met again costs no string.
 *
 * <p>Each name has a 64-bit key. For an ASCII name of up to nine characters, the key is the
 * characters themselves, at seven bits each, and a string is made only when someone asks for it.
 * For any other name, the key is a hash with its sign bit set, and the string is stored beside it.
 *
 * <p>Once no more names are added, any number of threads may read the table.
 */
public final class NameTable {
  public static final int ABSENT = -1;

  /** This many characters of seven bits fit in a key and leave its sign clear. */
  private static final int LONGEST_PACKED = 9;

  private static final int CHARACTER_BITS = 7;
  private static final int CHARACTER_MASK = (1 << CHARACTER_BITS) - 1;

  /** Differs from run to run, so that no file can be made to collide. It decides no order. */
  private static final long SALT = System.nanoTime() * 0x9E3779B97F4A7C15L;

  private long[] keys = new long[16];

  /** Threads that race to fill a gap make equal strings, which does no harm. */
  private @Nullable String[] strings = new String[16];

  /** Linear probing over the numbers plus one. At most half of the slots are taken. */
  private int[] slots = new int[32];

  private int size;

  public int size() {
    return size;
  }

  public String get(int number) {
    String name = strings[Objects.checkIndex(number, size)];
    if (name == null) {
      name = unpack(keys[number]);
      strings[number] = name;
    }
    return name;
  }

  /** A view, in the order of the numbers. */
  public List<String> asList() {
    return new Names();
  }

  public int find(String name) {
    return find(name.toCharArray(), 0, name.length());
  }

  public int find(char[] text, int from, int to) {
    return slots[slotOf(keyOf(text, from, to), text, from, to)] - 1;
  }

  /** The number of a name, which is added if it is new. */
  public int intern(String name) {
    return intern(name.toCharArray(), 0, name.length());
  }

  public int intern(char[] text, int from, int to) {
    long key = keyOf(text, from, to);
    int slot = slotOf(key, text, from, to);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[size] = key;
    if (key < 0) {
      strings[size] = new String(text, from, to - from);
    }
    slots[slot] = ++size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  /** The numbers of the names that have any other character, in ascending order. */
  public int[] notSpeltWith(AsciiSet alphabet) {
    IntList others = new IntList();
    for (int number = 0; number < size; number++) {
      long rest = keys[number];
      while (rest > 0 && alphabet.has((char) (rest & CHARACTER_MASK))) {
        rest >>= CHARACTER_BITS;
      }
      if (rest > 0 || (rest < 0 && !alphabet.hasAll(get(number)))) {
        others.add(number);
      }
    }
    return others.toArray();
  }

  /** The numbers of the names that begin with an ASCII character and go on, in ascending order. */
  public int[] startingWith(char first) {
    IntList found = new IntList();
    for (int number = 0; number < size; number++) {
      long key = keys[number];
      // The first character of a packed name is its highest.
      int shift = (63 - Long.numberOfLeadingZeros(key)) / CHARACTER_BITS * CHARACTER_BITS;
      if (key < 0 ? get(number).indexOf(first) == 0 : shift > 0 && key >> shift == first) {
        found.add(number);
      }
    }
    return found.toArray();
  }

  /** The slot that holds a name, or else the free one that would. */
  private int slotOf(long key, char[] text, int from, int to) {
    for (int slot = home(key); ; slot = (slot + 1) & (slots.length - 1)) {
      int number = slots[slot] - 1;
      if (number == ABSENT
          || (keys[number] == key && (key >= 0 || spells(get(number), text, from, to)))) {
        return slot;
      }
    }
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    strings = Arrays.copyOf(strings, 2 * size);
    slots = new int[4 * size];
    for (int number = 0; number < size; number++) {
      int slot = home(keys[number]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private static String unpack(long key) {
    byte[] text = new byte[LONGEST_PACKED];
    int start = text.length;
    for (long rest = key; rest != 0; rest >>= CHARACTER_BITS) {
      text[--start] = (byte) (rest & CHARACTER_MASK);
    }
    return new String(text, start, text.length - start, ISO_8859_1);
  }

  /** The characters themselves, or else a hash with the sign set. */
  private static long keyOf(char[] text, int from, int to) {
    long key = 0;
    if (to - from <= LONGEST_PACKED) {
      // A character fits if it is from 1 to 127, that is, if neither c nor c - 1 has a high bit.
      int seen = 0;
      for (int i = from; i < to; i++) {
        key = (key << CHARACTER_BITS) | text[i];
        seen |= text[i] | (text[i] - 1);
      }
      if (seen >>> CHARACTER_BITS == 0) {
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
    return (int) (hash >>> 32) & (slots.length - 1);
  }

  private static boolean spells(String name, char[] text, int from, int to) {
    boolean same = name.length() == to - from;
    for (int i = from; same && i < to; i++) {
      same = name.charAt(i - from) == text[i];
    }
    return same;
  }

  private final class Names extends AbstractList<String> implements RandomAccess {
    @Override
    public String get(int number) {
      return NameTable.this.get(number);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
