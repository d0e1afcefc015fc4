package dev.fash.internal.search.anneal;

import dev.fash.internal.collect.IntList;
import java.util.Arrays;

/**
 * An order of some of the vertices, held as a doubly linked list with a number on each vertex that
 * rises along the list. So it takes constant time to put a vertex right beside another, and to tell
 * which of two vertices comes first.
 *
 * <p>The links and the numbers exist for both directions. Code that takes the direction as an
 * argument thus serves for a move and for its mirror image.
 */
final class LinkedOrder {
  static final int FORWARD = 0;
  static final int BACKWARD = 1;

  /**
   * By direction, a key for each vertex that rises along the order: a label in the high bits and
   * the vertex in the low ones. It is 0 for an absent vertex, so the largest key among some
   * vertices ignores those without a test.
   */
  final long[][] keys;

  /** A sentinel with the label 0, which stands before the first vertex in either direction. */
  final int rim;

  private final int[][] next;
  private final int vertexBits;
  private final long span;
  private boolean crowded;

  LinkedOrder(int vertexCount) {
    rim = vertexCount;
    vertexBits = Integer.SIZE - Integer.numberOfLeadingZeros(rim);
    span = Long.MAX_VALUE >> vertexBits;
    keys = new long[2][rim + 1];
    next = new int[2][rim + 1];
  }

  void reset(int[] order) {
    Arrays.fill(keys[FORWARD], 0);
    Arrays.fill(keys[BACKWARD], 0);
    link(rim, FORWARD, rim);
    for (int v : order) {
      link(next[BACKWARD][rim], FORWARD, v);
      link(v, FORWARD, rim);
    }
    spread();
  }

  boolean contains(int v) {
    return keys[FORWARD][v] != 0;
  }

  int vertexOf(long key) {
    return (int) (key & ((1L << vertexBits) - 1));
  }

  int[] toArray() {
    IntList order = new IntList(rim);
    for (int v = next[FORWARD][rim]; v != rim; v = next[FORWARD][v]) {
      order.add(v);
    }
    return order.toArray();
  }

  void remove(int v) {
    link(next[BACKWARD][v], FORWARD, next[FORWARD][v]);
    keys[FORWARD][v] = 0;
    keys[BACKWARD][v] = 0;
  }

  /** Whether {@code count} vertices fit beyond the anchor. If not, {@link #tidy} makes room. */
  boolean hasRoom(int anchor, int direction, int count) {
    boolean fits = room(anchor, direction) > count;
    crowded |= !fits;
    return fits;
  }

  /** Puts a vertex right beyond the anchor, leaving room for {@code count - 1} more after it. */
  void insert(int v, int anchor, int direction, int count) {
    long room = room(anchor, direction);
    // The usual case shifts, since a division would take as long as all the rest of a move.
    label(
        v,
        direction,
        (keys[direction][anchor] >> vertexBits) + (count == 1 ? room >> 1 : room / (count + 1)));
    link(v, direction, next[direction][anchor]);
    link(anchor, direction, v);
  }

  /** Each insertion halves a gap, so now and then all are made equal again. */
  void tidy() {
    if (crowded) {
      spread();
    }
  }

  private void spread() {
    long step = span / (rim + 1);
    long label = 0;
    for (int v = next[FORWARD][rim]; v != rim; v = next[FORWARD][v]) {
      label += step;
      label(v, FORWARD, label);
    }
    crowded = false;
  }

  private long room(int anchor, int direction) {
    int beyond = next[direction][anchor];
    return (beyond == rim ? span : keys[direction][beyond] >> vertexBits)
        - (keys[direction][anchor] >> vertexBits);
  }

  private void label(int v, int direction, long label) {
    keys[direction][v] = (label << vertexBits) | v;
    keys[1 - direction][v] = ((span - label) << vertexBits) | v;
  }

  private void link(int from, int direction, int to) {
    next[direction][from] = to;
    next[1 - direction][to] = from;
  }
}
