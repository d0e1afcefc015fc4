package dev.fash.internal.graph;

/** An edge's weight cannot be the cost of cutting it. That is the caller's mistake, not ours. */
public final class InvalidWeightException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidWeightException(String edge, double weight) {
    super(
        "the edge "
            + edge
            + " has the weight "
            + weight
            + ", but a weight must be finite and not negative");
  }
}
