package dev.fash.internal.report.model;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a report tells its reader to take out, which is either edges or vertices. This interface
 * lets the report treat both as cut arcs, since removing a vertex breaks the same cycles as cutting
 * all arcs into it.
 *
 * <p>An <em>item</em> is the cut arcs behind one entry of the report's list: a bundle of parallel
 * edges, or the arcs into one removed vertex.
 */
public interface Removals {
  /** All cut arcs, in ascending order. */
  int[] cutArcs();

  List<int[]> items(int[] cutArcs);

  /** The items with the heaviest first, and otherwise in their order. */
  default List<int[]> heaviestItems(int[] cutArcs) {
    return heaviestFirst(items(cutArcs), this::weight);
  }

  /** Weighs each thing once, and keeps equal ones in their order. */
  static <T> List<T> heaviestFirst(List<T> things, ToDoubleFunction<T> weight) {
    double[] weights = things.stream().mapToDouble(weight).toArray();
    return things.isEmpty() || Doubles.min(weights) == Doubles.max(weights)
        ? things
        : IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -weights[i]))
            .map(things::get)
            .toList();
  }

  /** How many edges or vertices people count in some cut arcs. */
  int count(int[] cutArcs);

  double weight(int[] cutArcs);

  /** Whether weights are worth showing. */
  boolean areWeighted();

  /**
   * The arcs of the <em>route</em> that shows why an item has to go. That is a path against the
   * layers, or else a shortest cycle from the item's edge or vertex on. If it can be helped, no
   * other item breaks the route.
   */
  int[] routeOf(int[] item);

  /** The arc of such a route that stands for the item: the cut edge, or the one into the vertex. */
  int markedArc(int[] item, int[] route);
}
