package dev.fash.internal.collect;

import java.util.function.Consumer;

/**
 * The fields of an immutable class of options. A new field needs no other line to be carried over
 * to a changed copy. Nobody writes to the fields except within {@link #with}.
 *
 * @param <C> the subclass itself
 */
public abstract class Copyable<C extends Copyable<C>> implements Cloneable {
  public final C with(Consumer<C> change) {
    try {
      @SuppressWarnings("unchecked") // A clone has the class of its original.
      C copy = (C) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
