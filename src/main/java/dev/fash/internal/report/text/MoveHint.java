package dev.fash.internal.report.text;

import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.graph.Digraph;
import java.util.Arrays;
import java.util.Set;

/**
 * Points to moves where several references of a cut share a member. That is known without a search.
 */
public final class MoveHint {
  /** With fewer references, editing them is no more work than a move. */
  private static final int LEAST_REFERENCES = 3;

  private MoveHint() {}

  /**
   * A paragraph for the end of a text, or else the empty string.
   *
   * @param howToAsk what the reader does to get the moves
   */
  public static <V, E> String of(GivenGraph<V, E> graph, Set<E> cut, String howToAsk) {
    Members<?, E> members = graph.members();
    int[] groupOf = members == null ? null : members.groupOf();
    if (members == null || groupOf == null || cut.size() < LEAST_REFERENCES) {
      return "";
    }
    int[] groupSizes = new int[graph.graph().vertexSet().size()];
    Arrays.stream(groupOf).forEach(group -> groupSizes[group]++);
    Digraph references = members.snapshot().digraph;
    int[] counts = new int[groupOf.length];

    for (int arc : members.snapshot().arcsIn(cut)) {
      for (int end : new int[] {references.tails[arc], references.heads[arc]}) {
        // The only member of a group never moves.
        counts[end] += groupSizes[groupOf[end]] > 1 ? 1 : 0;
      }
    }
    return Ints.max(counts) < LEAST_REFERENCES
        ? ""
        : "\nTo see if moving a few members to other groups would make the cut lighter, "
            + howToAsk
            + ".\n";
  }
}
