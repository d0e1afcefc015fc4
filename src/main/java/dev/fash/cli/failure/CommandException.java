package dev.fash.cli.failure;

import org.jspecify.annotations.Nullable;

/** What was asked cannot be done, and the message says why. */
public class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CommandException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
