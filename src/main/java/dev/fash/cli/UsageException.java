package dev.fash.cli;

/** The arguments make no sense. */
final class UsageException extends CommandException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message + " (see --help)", null);
  }
}
