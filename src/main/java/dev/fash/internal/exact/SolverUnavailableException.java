package dev.fash.internal.exact;

/** OR-Tools is missing or cannot be loaded. The message tells the user what to do about it. */
public final class SolverUnavailableException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  SolverUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
