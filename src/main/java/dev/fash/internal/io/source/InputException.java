package dev.fash.internal.io.source;

/** The input is refused. The public readers pass it on as a {@code GraphFileException}. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The line at fault, or 0. */
  public final int line;

  InputException(String message, int line) {
    super(message);
    this.line = line;
  }
}
