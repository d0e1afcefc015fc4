package dev.fash.internal.report.model;

import java.util.List;

/**
 * What a report tells its reader to take out: edges, or vertices. Either way the report sees cut
 * arcs, since removing a vertex breaks the same cycles as cutting the arcs into it. An
 * <em>item</em> is the cut arcs that one entry of a list stands for.
 */
public interface Removals {
  /** All cut arcs, in ascending order. */
  int[] cutArcs();

  List<int[]> items(int[] cutArcs);

  /** How many edges or vertices people count in some cut arcs. */
  int count(int[] cutArcs);

  double weight(int[] cutArcs);

  /** Whether weights are worth showing. */
  boolean areWeighted();

  /**
   * The arcs of a shortest cycle that only this item breaks, or failing that of any, from its edge
   * or vertex on.
   */
  int[] cycleOf(int[] item);

  /** The arc of such a cycle that a drawing marks: the cut edge, or the one into the vertex. */
  int markedArc(int[] cycle);

  /** Whether another item breaks such a cycle too. */
  boolean isShared(int[] cycle);
}
