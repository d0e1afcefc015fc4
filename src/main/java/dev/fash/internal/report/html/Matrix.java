package dev.fash.internal.report.html;

import com.google.common.base.Joiner;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.text.Numbers;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The data from which the page's script draws one section, both as a matrix and as a picture of the
 * graph. A <em>place</em> is one row of the matrix together with the column of the same number, and
 * normally stands for one vertex. A section that is too large for that becomes a <em>summary</em>,
 * in which each place stands for a <em>block</em> of consecutive vertices.
 *
 * @param cells for each cell its row, column, kind and value, with commas between cells. The value
 *     is the weight, or in a summary the number of edges
 * @param layers the declared layer of each place from 0, or -1, with spaces between them. It is
 *     empty without layers and in a summary
 */
record Matrix(
    List<ShownNames.Name> places, String cells, String layers, int block, boolean summarised) {
  /** With more rows, a cell would be smaller than a pixel. */
  private static final int MOST_PLACES = 1000;

  /** The rows of a summary, whose cells are then large enough to be clicked. */
  private static final int BLOCKS = 64;

  private record Cell(int from, int to, ShownOrder.Kind kind) {}

  /** How many vertices must share a place, if there is room for so many cells. */
  static int blockFor(int vertices, int pairs, int room) {
    return vertices <= MOST_PLACES && pairs <= room
        ? 1
        : IntMath.divide(Math.max(1, vertices), BLOCKS, RoundingMode.UP);
  }

  static Matrix of(
      RemainingGraph<?, ?> graph, List<int[]> bundles, ShownOrder order, ShownNames names) {
    Map<Cell, ExactSum> values =
        new TreeMap<>(
            Comparator.comparingInt(Cell::from)
                .thenComparingInt(Cell::to)
                .thenComparing(Cell::kind));
    for (int[] bundle : bundles) {
      int from = names.placeOf(graph.digraph.tails[bundle[0]]);
      int to = names.placeOf(graph.digraph.heads[bundle[0]]);
      for (int arc : bundle) {
        values
            .computeIfAbsent(new Cell(from, to, order.kindOf(arc)), cell -> new ExactSum())
            .add(names.block > 1 ? 1 : graph.snapshot.weights.get(arc));
      }
    }
    StringJoiner cells = new StringJoiner(",");
    values.forEach(
        (cell, value) ->
            cells.add(
                Joiner.on(' ')
                    .join(
                        cell.from(),
                        cell.to(),
                        cell.kind().code,
                        Numbers.weight(value.nearest()))));
    String layers =
        graph.layers.isEmpty() || names.block > 1
            ? ""
            : Ints.join(" ", Arrays.stream(names.vertices).map(graph.layers::of).toArray());
    return new Matrix(names.places(), cells.toString(), layers, names.block, names.block > 1);
  }
}
