package dev.fash.internal.fash;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.DegreeView;
import java.util.Arrays;

/**
 * The paper's OBTAIN, which picks the next vertex: {@link TakeMax} finds the vertices of largest
 * surplus in the {@link Condensation}, and {@link Chs} chooses among them.
 *
 * <p>Entering a vertex in CHS takes a look at all its predecessors, so it is put off for as long as
 * possible. A vertex waits in TAKEMAX until it ties for the largest surplus. Only then does it move
 * to CHS, and it moves back when its surplus changes. Most vertices therefore enter CHS once or
 * never. A vertex of negative surplus is in neither, since it is never picked.
 */
final class Obtain {
  static final int NONE = -1;

  private final DegreeView view;
  private final Condensation con;
  private final TakeMax takeMax;
  private final Chs chs;
  private final int[] knownSurplus;

  /** One vertex of each component that is a plain cycle. */
  private final IntList plainCycles = new IntList();

  Obtain(DegreeView view) {
    this.view = view;
    con = new Condensation(view);
    takeMax = new TakeMax(view);
    chs = new Chs(view, con);
    knownSurplus = new int[view.vertexCount()];
    Arrays.fill(knownSurplus, Integer.MIN_VALUE);
  }

  /** The vertex that the paper picks next in its component, or NONE when the view is empty. */
  int next() {
    absorbChanges();
    if (!plainCycles.isEmpty()) {
      return con.lowestOnCycle(plainCycles.pop());
    }
    int candidate = chs.choose();
    int surplus = candidate == NONE ? NONE : view.surplus(candidate);
    int v = takeWaiting(Math.max(surplus, 0));
    if (v == NONE) {
      return candidate;
    }
    int largest = view.surplus(v);
    int tied = takeWaiting(largest);
    if (tied == NONE && largest > surplus) {
      return v;
    }
    chs.enter(v);
    for (; tied != NONE; tied = takeWaiting(largest)) {
      chs.enter(tied);
    }
    return chs.choose();
  }

  private int takeWaiting(int least) {
    int v = takeMax.take(least);
    while (v != NONE && !con.contains(v)) {
      v = takeMax.take(least);
    }
    return v;
  }

  private void absorbChanges() {
    IntList touched = view.touched();
    for (int i = 0; i < touched.size(); i++) {
      rescore(touched.get(i));
    }
    for (int i = 0; i < touched.size(); i++) {
      condenseIfMiddle(touched.get(i));
    }
    view.clearTouched();
  }

  private void rescore(int v) {
    int surplus = view.surplus(v);
    if (surplus != knownSurplus[v] && con.contains(v)) {
      if (surplus < knownSurplus[v]) {
        chs.promote(v);
      }
      knownSurplus[v] = surplus;
      takeMax.put(v, surplus);
    }
  }

  private void condenseIfMiddle(int v) {
    if (!con.isCondensible(v) || !con.contains(v)) {
      return;
    }
    takeMax.withdraw(v);
    int run = con.condense(v);
    if (run < 0) {
      plainCycles.add(v);
      return;
    }
    int end = con.successorVia(run);
    if (!takeMax.holds(end) && view.surplus(end) >= 0) {
      chs.enter(con.startOfRun(run), end);
    }
  }
}
