package dev.fash.internal.search;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Split;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Reduces a network and splits it into strongly connected components, in turns. What is left are
 * the kernels: the network's optimum is {@link #offset} plus the sum of theirs.
 */
final class Decomposition {
  /** Rounds that shave little off a piece are given up after so many, to stay linear. */
  private static final int IDLE_ROUNDS = 4;

  final List<Network> kernels = new ArrayList<>();

  /** In the order made, so a parent comes before its children. */
  private final List<Round> rounds = new ArrayList<>();

  private final List<Place> kernelPlaces = new ArrayList<>();
  private long offset;

  /** A component of one round's reduced network. */
  private record Place(int round, int component) {}

  private record Round(Lift lift, Partition parts, Place place) {}

  private record Piece(Network network, Place place, int idleRounds) {}

  Decomposition(Network network) {
    this(network, () -> {});
  }

  Decomposition(Network network, Checkpoint checkpoint) {
    Deque<Piece> open = new ArrayDeque<>();
    open.add(new Piece(network, new Place(-1, 0), 0));
    while (!open.isEmpty()) {
      reduce(open.remove(), open, checkpoint);
    }
  }

  private void reduce(Piece piece, Deque<Piece> open, Checkpoint checkpoint) {
    Reduction reduction = new Reduction(piece.network, checkpoint);
    Network reduced = reduction.reduced;
    Partition parts = Partition.of(reduced);
    Split split = new Split(reduced, parts);
    offset += reduction.offset;
    for (int c = 0; c < parts.count; c++) {
      if (parts.size(c) > 1) {
        Network part = reduced.part(split, c);
        Place place = new Place(rounds.size(), c);
        int idle = piece.idleRounds + (part.arcCount > 0.9 * piece.network.arcCount ? 1 : 0);
        if (parts.count == 1 || idle >= IDLE_ROUNDS) {
          kernels.add(part);
          kernelPlaces.add(place);
        } else {
          open.add(new Piece(part, place, idle));
        }
      }
    }
    rounds.add(new Round(reduction.lift, parts, piece.place));
  }

  long offset() {
    return offset;
  }

  /** Joins an order for each kernel, by its index, into an order of the network. */
  int[] lift(IntFunction<int[]> kernelOrder) {
    int[][] orders = new int[rounds.size()][];
    for (int r = 0; r < orders.length; r++) {
      orders[r] = rounds.get(r).parts.members.clone();
    }
    for (int k = 0; k < kernels.size(); k++) {
      put(kernelPlaces.get(k), kernelOrder.apply(k), orders);
    }
    for (int r = orders.length - 1; r > 0; r--) {
      put(rounds.get(r).place, rounds.get(r).lift.apply(orders[r]), orders);
    }
    return rounds.get(0).lift.apply(orders[0]);
  }

  private void put(Place place, int[] order, int[][] orders) {
    rounds.get(place.round).parts.place(place.component, order, orders[place.round]);
  }
}
