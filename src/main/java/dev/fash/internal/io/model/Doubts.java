package dev.fash.internal.io.model;

import dev.fash.internal.io.source.Doubt;

/**
 * The doubts that every format of text gets. Each is a second, plausible reading that would change
 * the answer. Edges that are drawn otherwise than written are in {@link DrawnEdges}.
 */
public final class Doubts {
  private Doubts() {}

  /** Those that need all edges wait until the inputs are united. */
  public static void raise(ParsedGraph parsed) {
    if (parsed.vertexCount() == 0 && parsed.typed && !parsed.hasHeader) {
      parsed.diagnostics.doubt(
          Doubt.EMPTY,
          0,
          "the file has no rows",
          "",
          "check that the program which wrote it has not failed");
    }
    parsed.checkLater(roles -> roles.similarNames().reportTo(parsed));
    parsed.checkLater(roles -> UnusedWeights.check(parsed, roles));
  }
}
