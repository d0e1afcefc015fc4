package dev.fash.internal.report.price;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import org.jspecify.annotations.Nullable;

/**
 * Estimates quickly what it costs to keep a cut arc. In the order of the cut, the arc points left.
 * A <em>shift</em> moves its head to just after its tail, or its tail to just before its head. The
 * arc then points right, and the arcs to the vertices that were passed have changed direction,
 * which gives another cut.
 *
 * <p>The moving end takes along every vertex that it must not pass because of a kept arc. So a
 * shift fails exactly if the arc closes a cycle of kept arcs, and then no cut can spare the arc.
 */
final class Shifts {
  /**
   * The end with fewer arcs is always tried, and the other only up to this degree. Otherwise a hub
   * would be scanned once for each of its arcs.
   */
  private static final int HUB_DEGREE = 500;

  private final MergedTangle<?, ?> tangle;
  private final Adjacency outgoing;
  private final Adjacency incoming;
  private final int[] position;
  private final boolean[] moves;

  Shifts(MergedTangle<?, ?> tangle) {
    this.tangle = tangle;
    Digraph graph = tangle.graph;
    outgoing = Adjacency.outgoing(graph);
    incoming = Adjacency.incoming(graph);
    position =
        Permutations.inverse(
            TopologicalOrder.lowestFirst(graph.withArcs(graph.arcsWhere(a -> !tangle.isCut[a]))));
    moves = new boolean[graph.vertexCount];
  }

  /** The lighter of the two shifts, or null if the arc cannot stay. */
  synchronized MergedTangle.@Nullable Change keep(int arc) {
    int tail = tangle.graph.tails[arc];
    int head = tangle.graph.heads[arc];
    if (position[tail] < position[head]) {
      return tangle.change(new int[0], new int[] {arc});
    }
    int most = Math.max(HUB_DEGREE, Math.min(degree(tail), degree(head)));
    MergedTangle.Change later = degree(head) <= most ? shift(head, tail, 1) : null;
    MergedTangle.Change earlier = degree(tail) <= most ? shift(tail, head, -1) : null;
    return later == null || (earlier != null && earlier.extra().compareTo(later.extra()) < 0)
        ? earlier
        : later;
  }

  private int degree(int v) {
    return outgoing.degree(v) + incoming.degree(v);
  }

  /** The direction is 1 for a move to the right, and -1 for one to the left. */
  private MergedTangle.@Nullable Change shift(int start, int goal, int direction) {
    Adjacency ahead = direction > 0 ? outgoing : incoming;
    Adjacency behind = direction > 0 ? incoming : outgoing;
    int end = direction * position[goal];
    IntList moved = new IntList();
    moved.add(start);
    moves[start] = true;
    for (int i = 0; i < moved.size() && !moves[goal]; i++) {
      for (int slot = ahead.start[moved.get(i)]; slot < ahead.start[moved.get(i) + 1]; slot++) {
        int w = ahead.neighbor[slot];
        if (tangle.isKept[ahead.arc[slot]] && !moves[w] && direction * position[w] <= end) {
          moves[w] = true;
          moved.add(w);
        }
      }
    }
    MergedTangle.Change change =
        moves[goal]
            ? null
            : tangle.change(
                turned(moved, ahead, direction, end, false),
                turned(moved, behind, direction, end, true));
    while (!moved.isEmpty()) {
      moves[moved.pop()] = false;
    }
    return change;
  }

  /** The cut arcs, or the others, between a vertex that moves and one that it passes. */
  private int[] turned(IntList moved, Adjacency lists, int direction, int end, boolean cut) {
    IntList arcs = new IntList();
    for (int v : moved.toArray()) {
      for (int slot = lists.start[v]; slot < lists.start[v + 1]; slot++) {
        int w = lists.neighbor[slot];
        int place = direction * position[w];
        if (!moves[w]
            && place > direction * position[v]
            && place <= end
            && tangle.isCut[lists.arc[slot]] == cut) {
          arcs.add(lists.arc[slot]);
        }
      }
    }
    return arcs.toArray();
  }
}
