package dev.fash.internal.fash;

import dev.fash.internal.collect.MinHeap;
import dev.fash.internal.graph.DegreeView;

/**
 * The paper's CHS, which breaks ties between the <em>candidates</em>, the vertices of largest
 * surplus (out-degree minus in-degree). It chooses the candidate that has the predecessor of least
 * surplus, and then the lowest-numbered one.
 *
 * <p>Scoring each candidate by its best predecessor would be slow: a change in a hub's degree would
 * change the scores of all its successors. So each candidate is instead entered in a heap at each
 * of its predecessors in the {@link Condensation}, and a {@link Ranking} orders the predecessors,
 * each together with its best candidate. A change in a hub's degree then moves only the hub.
 *
 * <p>Entries and ranks may be out of date, but they never look worse than they are. So it is enough
 * to check each when it comes out on top.
 */
final class Chs {
  private final DegreeView view;
  private final Condensation con;
  private final Ranking predecessors;

  /** All heaps in one array. Each has two slots per arc, so a full one is at least half stale. */
  private final long[] entries;

  private final int[] base;
  private final int[] size;

  Chs(DegreeView view, Condensation con) {
    int n = view.vertexCount();
    this.view = view;
    this.con = con;
    predecessors = new Ranking(n);
    size = new int[n];
    base = new int[n + 1];
    for (int v = 0; v < n; v++) {
      base[v + 1] = Math.addExact(base[v], view.contains(v) ? 2 * view.out.degree[v] : 0);
    }
    entries = new long[base[n]];
  }

  /** Makes a vertex a candidate, for as long as its surplus stays as it is. */
  void enter(int v) {
    for (int slot = view.in.start[v], limit = view.in.prune(v); slot < limit; slot++) {
      enter(con.predecessorVia(view.in.neighbor[slot]), v);
    }
  }

  /** Enters a candidate with one predecessor. */
  void enter(int predecessor, int v) {
    long entry = entryOf(v);
    if (size[predecessor] == base[predecessor + 1] - base[predecessor]) {
      refill(predecessor);
    } else {
      MinHeap.push(entries, base[predecessor], size[predecessor]++, entry);
      if (entries[base[predecessor]] != entry) {
        return;
      }
    }
    promote(predecessor);
  }

  /** Must follow each fall in a vertex's surplus, which makes it a better predecessor. */
  void promote(int predecessor) {
    if (size[predecessor] > 0) {
      long best = entries[base[predecessor]];
      predecessors.improve(predecessor, rankOf(predecessor, best), (int) best);
    }
  }

  /** The best candidate, or -1 if there is none. */
  int choose() {
    while (!predecessors.isEmpty()) {
      int p = predecessors.first();
      if (!con.contains(p)) {
        size[p] = 0;
      }
      while (size[p] > 0 && !isCurrent(p, entries[base[p]])) {
        MinHeap.pop(entries, base[p], size[p]--);
      }
      if (size[p] == 0) {
        predecessors.dropFirst();
      } else {
        long best = entries[base[p]];
        if (predecessors.confirmFirst(rankOf(p, best), (int) best)) {
          return (int) best;
        }
      }
    }
    return -1;
  }

  private void refill(int p) {
    size[p] = 0;
    for (int slot = view.out.start[p], limit = view.out.prune(p); slot < limit; slot++) {
      int successor = con.successorVia(view.out.neighbor[slot]);
      MinHeap.push(entries, base[p], size[p]++, entryOf(successor));
    }
  }

  /** Lower is better: the largest surplus, then the lowest vertex. */
  private long entryOf(int v) {
    return ((long) -view.surplus(v) << 32) | v;
  }

  /** Lower is better: the candidate's largest surplus, then the predecessor's least. */
  private long rankOf(int predecessor, long entry) {
    return ((entry >> 32) << 32) + view.surplus(predecessor);
  }

  private boolean isCurrent(int predecessor, long entry) {
    int v = (int) entry;
    return view.part[v] == view.part[predecessor] && con.contains(v) && entry == entryOf(v);
  }
}
