package dev.fash.internal.search.anneal;

import dev.fash.internal.collect.IntList;
import java.util.Arrays;

/**
 * The move for a vertex that is pinned between its neighbours. It puts a cut arc back by moving one
 * end just past the other, and cuts the arcs that are then in the way. What a kept arc ties to that
 * end is pushed along with it. So is what any other arc ties to it, for as long as the move is too
 * dear. One instance serves one walk.
 *
 * <p>Positions times the sign of a move rise in its direction.
 */
final class Push {

  /**
   * The group takes up this part of the gap beyond the border, so that it stays near the arc that
   * it mends.
   */
  private static final int SQUEEZE = 32;

  private final Neighborhoods neighborhoods;
  private final int[] position;
  private final IntList group = new IntList();
  private final boolean[] inGroup;

  /** Vertices that must join the group, and those that may. */
  private final IntList tied = new IntList();

  private final IntList inTheWay = new IntList();

  private long work;

  // The move at hand.
  private int sign;
  private int past;
  private long change;

  /** The position of the nearest neighbour of the group that lies beyond the vertex to pass. */
  private int beyond;

  Push(Neighborhoods neighborhoods, int[] position) {
    this.neighborhoods = neighborhoods;
    this.position = position;
    inGroup = new boolean[position.length];
  }

  /** The arcs looked at so far. */
  long work() {
    return work;
  }

  /**
   * Tries to put a cut arc back, and returns the change in the order's cost.
   *
   * @param allowed the most by which the cost may rise
   * @param patience the arcs that the group may have
   */
  long putBack(int tail, int head, boolean rightwards, long allowed, long patience) {
    sign = rightwards ? 1 : -1;
    past = rightwards ? tail : head;
    beyond = rightwards ? Reinsertion.SPAN : 0;
    change = 0;
    inTheWay.clear();
    long mostWork = work + patience;
    boolean possible = join(rightwards ? head : tail, mostWork);
    for (int i = 0; possible && change > allowed; i++) {
      possible = i < inTheWay.size() && join(inTheWay.get(i), mostWork);
    }
    boolean moved = possible && shiftGroup();
    while (!group.isEmpty()) {
      inGroup[group.pop()] = false;
    }
    return moved ? change : 0;
  }

  /**
   * Adds a vertex and all that is tied to it. That fails if it is much, or has the vertex to pass.
   */
  private boolean join(int first, long mostWork) {
    tied.clear();
    tied.add(first);
    while (!tied.isEmpty()) {
      int member = tied.pop();
      if (!inGroup[member]) {
        int degree = neighborhoods.start[member + 1] - neighborhoods.start[member];
        if (member == past || work + degree > mostWork) {
          return false;
        }
        work += degree;
        add(member);
      }
    }
    return true;
  }

  private void add(int member) {
    inGroup[member] = true;
    group.add(member);
    int from = sign * position[member];
    int border = sign * position[past];
    for (int slot = neighborhoods.start[member]; slot < neighborhoods.start[member + 1]; slot++) {
      int w = neighborhoods.neighbor[slot];
      int at = sign * position[w];
      long toll = sign * neighborhoods.toll[slot];
      if (at > border) {
        beyond = Math.min(beyond, at);
      } else if (slot >= neighborhoods.keptStart[member]) {
        if (toll > 0) {
          tied.add(w);
        }
      } else if ((at > from) != inGroup[w]) {
        // The member passes one outside the group, or is no longer passed by one inside it.
        change += toll;
        if (toll > 0 && at > from && w != past) {
          inTheWay.add(w);
        }
      }
    }
  }

  /** Moves the group in its order, if there is room. */
  private boolean shiftGroup() {
    int border = sign * position[past];
    int step = (beyond - border) / (group.size() + 1);
    if (step == 0) {
      return false;
    }
    step = Math.max(1, step / SQUEEZE);
    long[] sorted = new long[group.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = (((long) sign * position[group.get(i)]) << 32) | group.get(i);
    }
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      position[(int) sorted[i]] = sign * (border + (i + 1) * step);
    }
    return true;
  }
}
