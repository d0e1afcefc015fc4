package dev.fash.internal.exact;

import dev.fash.internal.search.bound.CyclePool;
import org.jspecify.annotations.Nullable;

/** A solver for the lightest set of arcs that meets each of some cycles. */
interface IntegerProgram {
  /** What one run of a solver found. */
  final class Answer {
    /** No set that meets the cycles and is lighter than the incumbent weighs less than this. */
    final long bound;

    /** Such a set, as 0 or 1 for each arc, if one was found. It may miss other cycles. */
    final double @Nullable [] cover;

    Answer(long bound, double @Nullable [] cover) {
      this.bound = bound;
      this.cover = cover;
    }
  }

  /**
   * Seeks a set that is lighter than the incumbent.
   *
   * @param arcs the arcs that may be chosen, which include the incumbent's
   * @param incumbent a feedback arc set, by arc
   */
  Answer solve(CyclePool cycles, int[] arcs, boolean[] incumbent);
}
