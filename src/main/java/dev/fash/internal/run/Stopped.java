package dev.fash.internal.run;

/**
 * Abandons one step of the search, because time is up or the caller was interrupted. Whoever
 * started the step catches it, and goes on with the best order so far.
 */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopped() {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }

  /** Runs a step, which may be abandoned part of the way. */
  public static void allow(Runnable step) {
    try {
      step.run();
    } catch (Stopped expected) {
      // Every step publishes only whole results.
    }
  }
}
