package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Message;

/**
 * General signs that a list was split wrongly. That can hide a cycle, and no syntax rules it out.
 */
public final class ListSigns {
  /** With fewer edges, it is no surprise that none follows another. */
  private static final int FEWEST_TO_CHAIN = 3;

  private ListSigns() {}

  /** Doubts a list in which no edge ends where another begins, so that no cycle was possible. */
  public static void doubtLackOfPaths(ParsedGraph parsed, Doubt kind, Message advice) {
    parsed.checkLater(
        roles -> {
          if (parsed.edgeCount() >= FEWEST_TO_CHAIN && !roles.hasPathThrough(parsed)) {
            parsed.diagnostics.doubt(
                kind,
                parsed.lineOf(parsed.tail(0)),
                "no edge ends where another begins, so no cycle was possible",
                "the first is "
                    + quote(parsed.name(parsed.tail(0)))
                    + " -> "
                    + quote(parsed.name(parsed.head(0))),
                "%s",
                advice);
          }
        });
  }

  /** Doubts names that seem to hold more than a name. */
  public static void doubtNames(ParsedGraph parsed) {
    parsed.isList = true;
    if (parsed.diagnostics.isSettled(Doubt.ODD_NAME)) {
      return;
    }
    parsed.checkLater(
        roles -> {
          for (int v : parsed.suspectNames()) {
            OddNames.check(parsed, v, roles);
          }
        });
  }
}
