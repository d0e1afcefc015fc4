package dev.fash.internal.report.text;

/**
 * How a report speaks of the things that are to go.
 *
 * @param one the noun for one of them
 * @param others what the rest of them are called, beside one
 * @param weightLabel what their total weight is called
 * @param ends how many vertices name one of them
 */
public record Terms(
    String verb, String one, String many, String others, String weightLabel, int ends) {
  static final Terms EDGES =
      new Terms("cut", "edge", "edges", "the other cuts", "weight of the cut", 2);

  static Terms ofVertices(String one, String many) {
    return new Terms("remove", one, many, "the others", "weight to remove", 1);
  }
}
