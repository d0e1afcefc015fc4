package dev.fash.internal.report.model;

import com.google.common.base.Suppliers;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.ShortestCycles;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The cycles that show why the arcs of a cut are in it. */
final class Witnesses {
  private final Digraph graph;
  private final IntPredicate isOnCycle;
  private final BitSet isCut = new BitSet();
  private final Supplier<ShortestCycles> cycles;

  /**
   * The place of each vertex in a topological order of the graph without the cut. The vertices of a
   * frozen cycle share a place.
   */
  private final int[] position;

  Witnesses(Digraph graph, IntPredicate isOnCycle, int[] cutArcs) {
    this.graph = graph;
    this.isOnCycle = isOnCycle;
    Arrays.stream(cutArcs).forEach(isCut::set);
    Digraph rest = graph.withArcs(graph.arcsWhere(a -> !isCut.get(a) && isOnCycle.test(a)));
    int[] order = TopologicalOrder.lowestFirst(rest);
    position =
        order.length == graph.vertexCount
            ? Permutations.inverse(order)
            : Partition.of(rest).componentOf;
    cycles = Suppliers.memoize(() -> new ShortestCycles(graph));
  }

  /** A shortest cycle that no other cut arc breaks, or failing that a shortest of all. */
  int[] through(int arc) {
    int first = position[graph.heads[arc]];
    int last = position[graph.tails[arc]];
    int[] own =
        cycles
            .get()
            .through(
                arc,
                a ->
                    !isCut.get(a)
                        && position[graph.tails[a]] >= first
                        && position[graph.heads[a]] <= last
                        && isOnCycle.test(a));
    return own.length > 0 ? own : cycles.get().through(arc, isOnCycle);
  }

  boolean isCut(int arc) {
    return isCut.get(arc);
  }
}
