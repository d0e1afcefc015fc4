package dev.fash.internal.search.reduce;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import java.util.Arrays;

/**
 * The mutable graph on which {@link Reduction} works. It has at most one arc, of positive weight,
 * between any two vertices.
 *
 * <p>An arc that is added merges with a parallel arc, and cancels against an opposite one. For
 * example, a to b of weight 5 and b to a of weight 2 leave a to b of weight 3. Every order cuts the
 * 2 that they share, so that weight is added to {@link #cancelled}.
 *
 * <p>A hash table finds the arc between two vertices, and linked lists hold the arcs of each
 * vertex. Arc {@code a} has two halves: {@code 2a} lies in its tail's OUT list, and {@code 2a + 1}
 * in its head's IN list. The lists of vertex {@code v} are numbered {@code 2v} and {@code 2v + 1}.
 */
final class ArcTable {
  static final int OUT = 0;
  static final int IN = 1;
  static final int NONE = -1;

  // By half.
  private final int[] end;
  private final int[] next;
  private final int[] previous;

  // By arc. The weight is 0 for an arc that is not in the table.
  private final long[] weight;
  private final int[] nextInBucket;

  // By list.
  private final int[] first;
  private final int[] degree;
  private final long[] cuttable;
  private final int[] keptCount;

  private final int[] buckets;
  private final int shift;
  private long cancelled;
  private int size;

  ArcTable(WeightedDigraph graph, Checkpoint checkpoint) {
    int m = graph.arcCount;
    end = new int[2 * m];
    next = new int[2 * m];
    previous = new int[2 * m];
    weight = new long[m];
    nextInBucket = new int[m];
    first = new int[2 * graph.vertexCount];
    degree = new int[first.length];
    cuttable = new long[first.length];
    keptCount = new int[first.length];
    shift = Long.numberOfLeadingZeros(m + 1);
    buckets = new int[1 << (64 - shift)];
    Arrays.fill(first, NONE);
    Arrays.fill(buckets, NONE);
    for (int a = 0; a < m; a++) {
      checkpoint.pass(a);
      add(a, graph.tails[a], graph.heads[a], graph.weights[a]);
    }
  }

  long cancelled() {
    return cancelled;
  }

  int degree(int v, int side) {
    return degree[2 * v + side];
  }

  /** The weight of all of a vertex's arcs on one side. */
  long weightAt(int v, int side) {
    return keptCount[2 * v + side] > 0 ? WeightedDigraph.KEPT : cuttable[2 * v + side];
  }

  /** Any one of a vertex's arcs on one side, or NONE. */
  int anyArc(int v, int side) {
    // From a half to its arc. The shift keeps NONE as it is.
    return first[2 * v + side] >> 1;
  }

  /** The tail for OUT, the head for IN. */
  int end(int arc, int side) {
    return end[2 * arc + side];
  }

  /** Adds an arc under a number that is not in use. */
  void add(int arc, int tail, int head, long arcWeight) {
    int other = buckets[bucket(tail, head)];
    while (other != NONE && !joins(other, tail, head)) {
      other = nextInBucket[other];
    }
    if (other == NONE) {
      link(arc, tail, head, arcWeight);
    } else if (end[2 * other] == tail) {
      link(arc, tail, head, WeightedDigraph.sum(arcWeight, remove(other)));
    } else {
      long opposite = remove(other);
      long common = Math.min(arcWeight, opposite);
      long heavier = Math.max(arcWeight, opposite);
      long rest = heavier == WeightedDigraph.KEPT ? heavier : heavier - common;
      cancelled += common;
      link(arc, arcWeight > opposite ? tail : head, arcWeight > opposite ? head : tail, rest);
    }
  }

  /** Removes an arc and returns its weight. Its ends can still be read. */
  long remove(int arc) {
    int bucket = bucket(end[2 * arc], end[2 * arc + 1]);
    if (buckets[bucket] == arc) {
      buckets[bucket] = nextInBucket[arc];
    } else {
      int before = buckets[bucket];
      while (nextInBucket[before] != arc) {
        before = nextInBucket[before];
      }
      nextInBucket[before] = nextInBucket[arc];
    }
    for (int half = 2 * arc; half <= 2 * arc + 1; half++) {
      int list = 2 * end[half] + (half & 1);
      if (previous[half] == NONE) {
        first[list] = next[half];
      } else {
        next[previous[half]] = next[half];
      }
      if (next[half] != NONE) {
        previous[next[half]] = previous[half];
      }
      count(list, weight[arc], -1);
    }
    long removed = weight[arc];
    weight[arc] = 0;
    size--;
    return removed;
  }

  /** The arcs that are in the table, with each vertex {@code v} renamed to {@code number[v]}. */
  WeightedDigraph toGraph(int vertexCount, int[] number) {
    int[] tails = new int[size];
    int[] heads = new int[size];
    long[] weights = new long[size];
    for (int a = 0, i = 0; i < size; a++) {
      if (weight[a] > 0) {
        tails[i] = number[end[2 * a]];
        heads[i] = number[end[2 * a + 1]];
        weights[i++] = weight[a];
      }
    }
    return new WeightedDigraph(vertexCount, tails, heads, weights);
  }

  private void link(int arc, int tail, int head, long arcWeight) {
    if (arcWeight == 0) {
      return;
    }
    int bucket = bucket(tail, head);
    nextInBucket[arc] = buckets[bucket];
    buckets[bucket] = arc;
    weight[arc] = arcWeight;
    end[2 * arc] = tail;
    end[2 * arc + 1] = head;
    for (int half = 2 * arc; half <= 2 * arc + 1; half++) {
      int list = 2 * end[half] + (half & 1);
      previous[half] = NONE;
      next[half] = first[list];
      if (first[list] != NONE) {
        previous[first[list]] = half;
      }
      first[list] = half;
      count(list, arcWeight, 1);
    }
    size++;
  }

  private void count(int list, long arcWeight, int sign) {
    degree[list] += sign;
    if (arcWeight == WeightedDigraph.KEPT) {
      keptCount[list] += sign;
    } else {
      cuttable[list] += sign * arcWeight;
    }
  }

  private boolean joins(int arc, int u, int v) {
    int tail = end[2 * arc];
    int head = end[2 * arc + 1];
    return (tail == u && head == v) || (tail == v && head == u);
  }

  private int bucket(int u, int v) {
    long pair = ((long) Math.min(u, v) << 32) | Math.max(u, v);
    return (int) (SplitMix64.mix(pair) >>> shift);
  }
}
