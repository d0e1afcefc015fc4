package dev.fash.internal.report.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a report tells its reader to take out: edges, or vertices. Either way the report sees cut
 * arcs, since removing a vertex breaks the same cycles as cutting the arcs into it. An
 * <em>item</em> is the cut arcs that one entry of a list stands for.
 */
public interface Removals {
  /** All cut arcs, in ascending order. */
  int[] cutArcs();

  List<int[]> items(int[] cutArcs);

  /** The items with the heaviest first, and otherwise in their order. */
  default List<int[]> heaviestItems(int[] cutArcs) {
    record Weighed(int index, double weight) {}
    List<int[]> items = items(cutArcs);
    return IntStream.range(0, items.size())
        .mapToObj(i -> new Weighed(i, weight(items.get(i))))
        .sorted(Comparator.comparingDouble(Weighed::weight).reversed())
        .map(weighed -> items.get(weighed.index()))
        .toList();
  }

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
