package dev.fash.internal.adapter;

import dev.fash.internal.text.Sentence;

/**
 * A reason why it matters whether a class shares its package with another top-level class.
 *
 * @param other the name of the other class
 * @param reason says what goes wrong. For {@link Kind#ACCESS} it is just the full name of what has
 *     to become public, such as {@code org.shop.Page.render(String)}
 */
public record Tie(String other, Kind kind, Sentence reason) {
  public enum Kind {
    /** The two can part once a class, field or method is made public. */
    ACCESS,
    /** The two cannot part. */
    INSEPARABLE,
    /** One may use a constant of the other that is not public, in a way that leaves no trace. */
    UNTRACED_CONSTANT,
    /** The two cannot come together, since a method would begin to override another. */
    OVERRIDE,
    /** Together, a call may choose an overload that is hidden from it today. */
    OVERLOAD;

    /** Whether the trouble comes when the two part. Otherwise it comes when they meet. */
    public boolean holdsTogether() {
      return this != OVERRIDE && this != OVERLOAD;
    }
  }
}
