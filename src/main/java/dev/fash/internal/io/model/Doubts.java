package dev.fash.internal.io.model;

import dev.fash.internal.io.source.Doubt;

/**
 * The doubts that every format of text gets. Each is a second, plausible reading that would change
 * the answer. Edges that are drawn otherwise than written are in {@link DrawnEdges}.
 */
final class Doubts {
  private Doubts() {}

  /** Judges one input, given the roles in all of them. */
  static void raise(ParsedGraph parsed, Roles roles) {
    if (parsed.vertexCount() == 0 && parsed.typed && !parsed.hasHeader) {
      parsed.diagnostics.doubt(
          Doubt.EMPTY,
          0,
          "the file has no rows",
          "",
          "check that the program which wrote it has not failed");
    }
    if (parsed.suspectNames().length > 0) {
      roles.similarNames().reportTo(parsed);
    }
    if (parsed.edgeAttributes().end() > 0) {
      UnusedWeights.check(parsed, roles);
    }
  }
}
