package dev.fash.internal.graph;

import java.util.concurrent.CancellationException;

/**
 * A way to stop long work that has no partial result to return. The work calls {@link #pass()}
 * often, and that call throws an exception if the work is to be abandoned, as after an interrupt.
 */
@FunctionalInterface
public interface Checkpoint {
  /** Abandons the work when its thread is interrupted, and keeps the interrupt flag. */
  Checkpoint INTERRUPT =
      () -> {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted before a feedback arc set was found");
        }
      };

  /** Never abandons the work. */
  Checkpoint NEVER = () -> {};

  /**
   * For work on a cut that has been found. If the thread is interrupted already, that interrupt
   * ended the search for the cut, and is ignored so that the cut can be used. Otherwise a new one
   * ends this work.
   */
  static Checkpoint newInterrupt() {
    return Thread.currentThread().isInterrupted() ? NEVER : INTERRUPT;
  }

  /** Returns if the work may go on, and throws if not. */
  void pass();

  /** Checks only on one step in a few thousand, for loops whose steps are tiny. */
  default void pass(int step) {
    if ((step & 0xFFF) == 0) {
      pass();
    }
  }
}
