package dev.fash.cli;

import org.jspecify.annotations.Nullable;

/** What was asked cannot be done, and the message says why. */
class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CommandException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
