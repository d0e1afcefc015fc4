package dev.fash.internal.adapter;

/**
 * A weight cannot be the cost of removing its edge or vertex. That is the caller's mistake, not
 * ours.
 */
public final class InvalidWeightException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidWeightException(String owner, double weight) {
    this(owner, weight + ", but a weight must be finite and not negative");
  }

  public InvalidWeightException(String owner, String weightAndFault) {
    super("the " + owner + " has the weight " + weightAndFault);
  }
}
