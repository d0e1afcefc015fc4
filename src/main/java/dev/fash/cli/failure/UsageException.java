package dev.fash.cli.failure;

/** The arguments make no sense. */
public final class UsageException extends CommandException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message + " (see --help)", null);
  }
}
