package dev.fash.internal.search.reduce;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.ComponentSubgraphs;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Breaks a graph down into kernels. It shrinks the graph by a {@link Reduction}, and splits the
 * rest into strongly connected components. Splitting drops the arcs between components, which can
 * make more rules apply, so each component is reduced and split again.
 *
 * <p>The pieces that shrink no further are the kernels. The graph's lightest cut weighs {@link
 * #offset} plus the lightest cuts of the kernels.
 */
public final class Decomposition {
  /**
   * A piece becomes a kernel after this many levels that each removed under a tenth of its arcs.
   * That keeps the time linear, but may leave a larger kernel. No benchmark reaches it.
   */
  private static final int IDLE_LEVELS = 4;

  public final List<WeightedDigraph> kernels = new ArrayList<>();

  /** In the order made, so a parent comes before its children. */
  private final List<Level> levels = new ArrayList<>();

  private final List<Place> kernelPlaces = new ArrayList<>();
  private long offset;

  /** A component of one level's reduced graph. */
  private record Place(int level, int component) {}

  private record Level(Lift lift, Partition parts, Place place) {}

  private record Piece(WeightedDigraph graph, Place place, int idleLevels) {}

  public Decomposition(WeightedDigraph graph, Checkpoint checkpoint) {
    Deque<Piece> pending = new ArrayDeque<>();
    pending.add(new Piece(graph, new Place(-1, 0), 0));
    while (!pending.isEmpty()) {
      reduce(pending.remove(), pending, checkpoint);
    }
  }

  private void reduce(Piece piece, Deque<Piece> pending, Checkpoint checkpoint) {
    Reduction reduction = new Reduction(piece.graph, checkpoint);
    WeightedDigraph reduced = reduction.reduced;
    checkpoint.pass();
    Partition parts = Partition.of(reduced);
    ComponentSubgraphs subgraphs = new ComponentSubgraphs(reduced, parts);
    offset += reduction.offset;
    for (int c = 0; c < parts.count; c++) {
      if (parts.size(c) > 1) {
        WeightedDigraph part = reduced.part(subgraphs, c);
        Place place = new Place(levels.size(), c);
        int idle = piece.idleLevels + (part.arcCount > 0.9 * piece.graph.arcCount ? 1 : 0);
        if (parts.count == 1 || idle >= IDLE_LEVELS) {
          kernels.add(part);
          kernelPlaces.add(place);
        } else {
          pending.add(new Piece(part, place, idle));
        }
      }
    }
    levels.add(new Level(reduction.lift, parts, piece.place));
  }

  public long offset() {
    return offset;
  }

  /** Joins an order for each kernel, by its index, into an order of the graph. */
  public int[] lift(IntFunction<int[]> kernelOrder) {
    int[][] orders = new int[levels.size()][];
    for (int r = 0; r < orders.length; r++) {
      orders[r] = levels.get(r).parts.members.clone();
    }
    for (int k = 0; k < kernels.size(); k++) {
      put(kernelPlaces.get(k), kernelOrder.apply(k), orders);
    }
    for (int r = orders.length - 1; r > 0; r--) {
      put(levels.get(r).place, levels.get(r).lift.apply(orders[r]), orders);
    }
    return levels.get(0).lift.apply(orders[0]);
  }

  private void put(Place place, int[] order, int[][] orders) {
    levels.get(place.level).parts.place(place.component, order, orders[place.level]);
  }
}
