package dev.fash.internal.report.html;

import dev.fash.internal.report.content.Entry;
import dev.fash.internal.report.content.Listing;
import dev.fash.internal.report.content.MovesContent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The steps of a plan on the page, each with the cut that it leaves.
 *
 * @param left the edges that the last step leaves, with their references
 * @param leftOut those of them that are not shown, in words; or empty
 */
record Moves(String summary, List<Folded> steps, List<Folded> left, String leftOut) {
  /** An {@link Entry} that opens to its listings. */
  record Folded(int rank, String action, String tags, List<Lines> lists) {
    Folded(int rank, Entry entry, List<Listing> more) {
      this(
          rank,
          entry.action(),
          String.join(", ", entry.tags()),
          Lines.of(Stream.concat(entry.listings().stream(), more.stream()).toList()));
    }
  }

  static Moves of(MovesContent<?> moves) {
    String summary = String.join(" ", moves.summary());
    List<Folded> steps = new ArrayList<>();
    List<Folded> left = new ArrayList<>();
    for (Entry step : moves.steps()) {
      steps.add(new Folded(steps.size() + 1, step, List.of(moves.edgesAfter(steps.size()))));
    }
    if (steps.isEmpty()) {
      return new Moves(summary, steps, left, "");
    }
    moves.left().forEach(edge -> left.add(new Folded(left.size() + 1, edge, List.of())));
    return new Moves(summary, steps, left, moves.leftOut());
  }
}
