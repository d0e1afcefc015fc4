package dev.fash.internal.collect;

import java.util.function.Consumer;

/**
 * The base class for the fields of an immutable class of options. {@link #with} clones all fields
 * and changes the clone, so a new field is carried over to every changed copy without further code.
 * The fields must not be written anywhere else.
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
