package dev.fash.internal.search.anneal;

import dev.fash.internal.collect.IntList;
import java.util.Arrays;

/**
 * The annealing move that takes a group of vertices along. It complements {@link Reinsertion} on
 * sparse kernels and on kernels with kept arcs, where a vertex can seldom move far on its own.
 *
 * <p>The move puts one cut arc back, by moving one of its ends just past the other. Take the order
 * a, b, c with the arcs a to b and c to a. Moving a to just after c puts the second arc back, but
 * cuts the first. If b is <em>pushed</em> along, the order becomes c, a, b, and neither arc is cut.
 *
 * <p>A vertex always joins the moving group if a kept arc would otherwise be cut. The other
 * vertices in the way join one by one, for as long as the move costs more than is allowed.
 *
 * <p>Positions are multiplied by the sign of the move, so the same code moves to the left and to
 * the right. One instance serves one walk.
 */
final class Push {
  /**
   * The gap beyond the passed vertex is divided by this, and the group lands in the first part. So
   * it stays near the arc that was put back.
   */
  private static final int SQUEEZE = 32;

  private final Neighborhoods neighborhoods;
  private final int[] position;
  private final IntList group = new IntList();

  /** By vertex: -1 for a member of the group and 0 otherwise, so that it serves as a bit mask. */
  private final byte[] inGroup;

  /** Vertices that must join the group, and those that may. */
  private final IntList tied = new IntList();

  private int[] inTheWay = new int[0];
  private int inTheWayCount;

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
    inGroup = new byte[position.length];
  }

  /** The arcs looked at so far. */
  long work() {
    return work;
  }

  /**
   * Tries to put a cut arc back, and returns the change in the order's cost.
   *
   * @param allowed the most by which the cost may rise
   * @param patience the most arcs that the group may have
   */
  long putBack(int tail, int head, boolean rightwards, long allowed, long patience) {
    sign = rightwards ? 1 : -1;
    past = rightwards ? tail : head;
    beyond = rightwards ? Reinsertion.SPAN : 0;
    change = 0;
    inTheWayCount = 0;
    long mostWork = work + patience;
    boolean possible = join(rightwards ? head : tail, mostWork);
    for (int i = 0; possible && change > allowed; i++) {
      possible = i < inTheWayCount && join(inTheWay[i], mostWork);
    }
    boolean moved = possible && shiftGroup();
    while (!group.isEmpty()) {
      inGroup[group.pop()] = 0;
    }
    return moved ? change : 0;
  }

  /**
   * Adds a vertex to the group, with all that kept arcs tie to it. Fails if that takes too much
   * work, or would add the vertex that the group is to pass.
   */
  private boolean join(int first, long mostWork) {
    tied.clear();
    tied.add(first);
    while (!tied.isEmpty()) {
      int member = tied.pop();
      if (inGroup[member] == 0) {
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
    inGroup[member] = -1;
    group.add(member);
    int border = sign * position[past];
    passOthers(member, border);
    for (int slot = neighborhoods.keptStart[member];
        slot < neighborhoods.start[member + 1];
        slot++) {
      int w = neighborhoods.neighbor[slot];
      if (sign * position[w] > border) {
        beyond = Math.min(beyond, sign * position[w]);
      } else if (sign * neighborhoods.toll[slot] > 0) {
        tied.add(w);
      }
    }
  }

  /**
   * Adds up the tolls of a new member's arcs that may be cut, and lists the neighbours in the way.
   * Bit masks replace branches, which would be mispredicted.
   */
  private void passOthers(int member, int border) {
    int first = neighborhoods.start[member];
    int end = neighborhoods.keptStart[member];
    if (inTheWayCount + end - first > inTheWay.length) {
      inTheWay = Arrays.copyOf(inTheWay, 2 * (inTheWayCount + end - first));
    }
    int from = sign * position[member];
    int nearest = beyond;
    int count = inTheWayCount;
    long sum = 0;
    for (int slot = first; slot < end; slot++) {
      int w = neighborhoods.neighbor[slot];
      int at = sign * position[w];
      long toll = sign * neighborhoods.toll[slot];
      int isBeyond = (border - at) >> 31;
      int isAhead = (from - at) >> 31;
      nearest += (at - nearest) & ((at - nearest) >> 31) & isBeyond;
      // The member passes one outside the group, or is no longer passed by one inside it.
      int counts = (isAhead ^ inGroup[w]) & ~isBeyond;
      sum += toll & counts;
      inTheWay[count] = w;
      count -= counts & isAhead & (int) (-toll >> 63) & (-(w ^ past) >> 31);
    }
    beyond = nearest;
    inTheWayCount = count;
    change += sum;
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
