package dev.fash.internal.fash;

import dev.fash.internal.graph.DegreeView;

/**
 * The paper's CON, kept up to date for all components. The <em>condensation</em> of a component is
 * that component with each chain replaced by a single arc. It is not the graph of the components,
 * for which other texts use the word.
 *
 * <p>A <em>middle</em> vertex has one arc in and one arc out, and a <em>run</em> is a chain of
 * middle vertices. If a leads to b, b to c and c to d, and b and c are middle vertices, then the
 * condensation has an arc from a to d. A run only ever grows, or leaves its component as a whole.
 * So it is never split, and it is enough that its two ends know each other.
 *
 * <p>The class is not named {@code Con}, because Windows allows no file of that name.
 */
final class Condensation {
  private final DegreeView view;
  private final boolean[] middle;
  private final int[] otherEnd;

  Condensation(DegreeView view) {
    this.view = view;
    middle = new boolean[view.vertexCount()];
    otherEnd = new int[view.vertexCount()];
  }

  /** Whether a vertex is one of the condensation's. */
  boolean contains(int v) {
    return view.contains(v) && !middle[v];
  }

  /** Whether a vertex of the condensation has just become a middle vertex. */
  boolean isCondensible(int v) {
    return view.in.degree[v] == 1 && view.out.degree[v] == 1;
  }

  /**
   * Joins a new middle vertex with the runs before and after it.
   *
   * @return the first vertex of the joint run, or -1 if it closes into a plain cycle
   */
  int condense(int v) {
    int before = sole(view.in, v);
    int after = sole(view.out, v);
    int first = middle[before] ? otherEnd[before] : v;
    int last = middle[after] ? otherEnd[after] : v;
    middle[v] = true;
    if (first == after) {
      return -1;
    }
    otherEnd[first] = last;
    otherEnd[last] = first;
    return first;
  }

  /** The start vertex of the run that begins with {@code first}. */
  int startOfRun(int first) {
    return sole(view.in, first);
  }

  /** The condensation's predecessor behind a direct predecessor of one of its vertices. */
  int predecessorVia(int v) {
    return middle[v] ? sole(view.in, otherEnd[v]) : v;
  }

  /** The condensation's successor behind a direct successor of one of its vertices. */
  int successorVia(int v) {
    return middle[v] ? sole(view.out, otherEnd[v]) : v;
  }

  /** The lowest vertex of a component that is a plain cycle. */
  int lowestOnCycle(int member) {
    int lowest = member;
    for (int v = sole(view.out, member); v != member; v = sole(view.out, v)) {
      lowest = Math.min(lowest, v);
    }
    return lowest;
  }

  private static int sole(DegreeView.Side side, int v) {
    return side.neighbor[side.prune(v) - 1];
  }
}
