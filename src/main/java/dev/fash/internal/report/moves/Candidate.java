package dev.fash.internal.report.moves;

import com.google.common.primitives.Ints;
import dev.fash.internal.report.model.Plan;
import java.util.Arrays;

/**
 * A step that makes sense, before it is known what it gains.
 *
 * @param members in ascending order
 * @param to for a split, the next free number
 * @param estimate its gain if only the groups that it changes shift in the present order
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these, or writes to the array.
record Candidate(int[] members, int from, int to, Plan.Kind kind, double estimate) {
  boolean isSplit() {
    return kind != Plan.Kind.MOVE;
  }

  /** This split with the members of another too. */
  Candidate with(Candidate more) {
    return new Candidate(
        Arrays.stream(Ints.concat(members, more.members)).sorted().toArray(),
        from,
        to,
        kind,
        estimate + more.estimate);
  }
}
