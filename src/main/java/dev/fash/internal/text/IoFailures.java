package dev.fash.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * Says in words why a file could not be opened, read or written. The JDK's message is often just
 * the file's name, and only the class of the exception tells the cause.
 */
public final class IoFailures {
  private IoFailures() {}

  /** The cause, without the name of the file. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  /** A line that names the file and the cause, and is safe to print. */
  public static String cannotRead(String name, IOException failure) {
    return TerminalText.escape("cannot read " + name + ": " + reason(failure));
  }
}
