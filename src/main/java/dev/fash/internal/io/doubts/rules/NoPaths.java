package dev.fash.internal.io.doubts.rules;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;

/**
 * Doubts a list of three edges or more in which no name is both a source and a target, so that no
 * cycle was possible. In a table, the likely cause is that the wrong columns were read. In arrow
 * text or a JSON map, it is that sources and targets are spelt differently.
 */
final class NoPaths {
  /** With fewer edges, it is no surprise that none follows another. */
  private static final int FEWEST_TO_CHAIN = 3;

  private NoPaths() {}

  static void check(Evidence evidence) {
    ParsedGraph input = evidence.input();
    boolean table = input.layout.notation() == Notation.TABLE;
    boolean map = input.account.count(Reason.TARGETS_ARE_NO_KEYS) > 0;
    if ((table || map || input.layout == Notation.ARROWS)
        && input.edgeCount() >= FEWEST_TO_CHAIN
        && !evidence.roles().hasPathThrough(input)) {
      evidence.doubt(
          table ? Doubt.WRONG_COLUMNS : Doubt.NO_PATHS,
          input.lineOf(input.tail(0)),
          "no edge ends where another begins, so no cycle was possible",
          "the first is "
              + quote(input.name(input.tail(0)))
              + " -> "
              + quote(input.name(input.head(0))),
          "%s",
          table
              ? Message.of(
                  "check the columns of source and target, and choose or confirm them with %s",
                  Remedy.COLUMNS)
              : map
                  ? "each key must be a vertex, and its list that vertex's targets"
                  : "check that each vertex has one name");
    }
  }
}
