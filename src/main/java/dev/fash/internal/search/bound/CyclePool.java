package dev.fash.internal.search.bound;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Distinct cycles of a graph, each with an amount. Cycle {@code c} is {@code arcs[start[c] ..
 * start[c + 1])}, without its kept arcs, which no cut can use.
 */
public final class CyclePool {
  private final WeightedDigraph graph;

  int[] arcs = new int[64];
  int[] start = new int[17];
  double[] amount = new double[16];

  private long[] fingerprint = new long[16];

  /** A hash set of the fingerprints, with linear probing. A collision only skips a cycle. */
  private long[] known = new long[32];

  private int size;

  public CyclePool(WeightedDigraph graph) {
    this.graph = graph;
  }

  public int size() {
    return size;
  }

  int totalLength() {
    return start[size];
  }

  double totalAmount() {
    double total = 0;
    for (int c = 0; c < size; c++) {
      total += amount[c];
    }
    return total;
  }

  public int[] arcsOf(int cycle) {
    return Arrays.copyOfRange(arcs, start[cycle], start[cycle + 1]);
  }

  /** Adds a cycle with the amount 0, unless it is empty or is here already. */
  public boolean add(IntList cycle) {
    if (size == amount.length) {
      start = Arrays.copyOf(start, 2 * size + 1);
      amount = Arrays.copyOf(amount, 2 * size);
      fingerprint = Arrays.copyOf(fingerprint, 2 * size);
      reindex();
    }
    int end = start[size];
    if (end + cycle.size() > arcs.length) {
      arcs = Arrays.copyOf(arcs, end + end / 2 + cycle.size());
    }
    long print = 0;
    for (int i = 0; i < cycle.size(); i++) {
      if (!graph.isKept(cycle.get(i))) {
        arcs[end++] = cycle.get(i);
        // A sum does not depend on the arc at which the cycle was entered.
        print += SplitMix64.mix(cycle.get(i) + 1L);
      }
    }
    if (print == 0 || !remember(print)) {
      return false;
    }
    fingerprint[size] = print;
    amount[size] = 0;
    start[++size] = end;
    return true;
  }

  /** Adds the cycles of another pool for the same graph, with the amount 0. */
  public void addAll(CyclePool other) {
    IntList cycle = new IntList();
    for (int c = 0; c < other.size; c++) {
      cycle.clear();
      for (int i = other.start[c]; i < other.start[c + 1]; i++) {
        cycle.add(other.arcs[i]);
      }
      add(cycle);
    }
  }

  /** Drops the other cycles, and renumbers those that stay. */
  void retain(IntPredicate test) {
    int retained = 0;
    for (int c = 0; c < size; c++) {
      if (test.test(c)) {
        int length = start[c + 1] - start[c];
        System.arraycopy(arcs, start[c], arcs, start[retained], length);
        amount[retained] = amount[c];
        fingerprint[retained] = fingerprint[c];
        start[retained + 1] = start[retained] + length;
        retained++;
      }
    }
    size = retained;
    reindex();
  }

  public CyclePool copy() {
    CyclePool copy = new CyclePool(graph);
    copy.arcs = arcs.clone();
    copy.start = start.clone();
    copy.amount = amount.clone();
    copy.fingerprint = fingerprint.clone();
    copy.known = known.clone();
    copy.size = size;
    return copy;
  }

  private void reindex() {
    known = new long[2 * amount.length];
    for (int c = 0; c < size; c++) {
      remember(fingerprint[c]);
    }
  }

  private boolean remember(long print) {
    int slot = (int) print & (known.length - 1);
    while (known[slot] != 0 && known[slot] != print) {
      slot = (slot + 1) & (known.length - 1);
    }
    boolean isNew = known[slot] == 0;
    known[slot] = print;
    return isNew;
  }
}
