package dev.fash.internal.report.moves;

import com.google.common.primitives.Ints;
import dev.fash.internal.report.model.Plan;
import java.util.Arrays;

/**
 * A possible step. Its true gain is known only once the graph of groups has been solved again.
 *
 * @param members in ascending order
 * @param to for a new group, the next free number
 * @param estimate a quick guess at the gain, from the {@link Neighborhood}
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these, or writes to the array.
record Candidate(int[] members, int from, int to, Plan.Kind kind, double estimate) {
  boolean has(int member) {
    return Arrays.binarySearch(members, member) >= 0;
  }

  /** Whether both take members from the same group to the same other, for the same reason. */
  boolean goesAlongWith(Candidate other) {
    return from == other.from && to == other.to && kind == other.kind;
  }

  /** This step with the members of another too. */
  Candidate with(Candidate more) {
    return new Candidate(
        Arrays.stream(Ints.concat(members, more.members)).distinct().sorted().toArray(),
        from,
        to,
        kind,
        estimate + more.estimate);
  }
}
