package dev.fash.internal.report.model;

import com.google.common.base.Suppliers;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.ShortestCycles;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Supplier;

/** The cycles that show why the edges of a cut are in it. */
public final class Witnesses {
  final int[] cutArcs;

  private final RemainingGraph<?, ?> remaining;
  private final BitSet isCut = new BitSet();
  private final Supplier<ShortestCycles> cycles;

  /**
   * The place of each vertex in a topological order of the graph without the cut. The vertices of a
   * frozen cycle share a place.
   */
  private final int[] position;

  <E> Witnesses(RemainingGraph<?, E> remaining, Set<E> cut) {
    this.remaining = remaining;
    Digraph graph = remaining.digraph;
    cutArcs = remaining.arcsOf(cut);

    Arrays.stream(cutArcs).forEach(isCut::set);
    Digraph rest = graph.withArcs(graph.arcsWhere(a -> !isCut.get(a) && remaining.isOnCycle(a)));
    int[] order = TopologicalOrder.lowestFirst(rest);
    position =
        order.length == graph.vertexCount
            ? Permutations.inverse(order)
            : Partition.of(rest).componentOf;
    cycles = Suppliers.memoize(() -> new ShortestCycles(graph));
  }

  /** A shortest cycle that no other cut arc breaks, or failing that a shortest of all. */
  public int[] through(int arc) {
    int[] tails = remaining.digraph.tails;
    int[] heads = remaining.digraph.heads;
    int first = position[heads[arc]];
    int last = position[tails[arc]];
    int[] own =
        cycles
            .get()
            .through(
                arc,
                a ->
                    !isCut.get(a)
                        && position[tails[a]] >= first
                        && position[heads[a]] <= last
                        && remaining.isOnCycle(a));
    return own.length > 0 ? own : cycles.get().through(arc, remaining::isOnCycle);
  }

  /** Whether a cycle has a cut arc besides its first. */
  public boolean isShared(int[] cycle) {
    return Arrays.stream(cycle).skip(1).anyMatch(isCut::get);
  }
}
