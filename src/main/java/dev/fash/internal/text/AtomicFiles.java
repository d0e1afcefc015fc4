package dev.fash.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Replaces a file so that a reader, or a crash, finds either the old text or all of the new. */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  private AtomicFiles() {}

  /**
   * Writes a file in UTF-8, compressed if so asked. Symbolic links are followed and permissions are
   * kept. A device, a pipe or an open descriptor such as {@code /dev/stdout} cannot be replaced and
   * is written directly. If the content throws, a regular file stays as it was. A failure names the
   * file and the cause.
   */
  public static void write(Path file, boolean gzip, TextContent content) throws IOException {
    // A pending interrupt would close the channel, and lose the cut that it has just stopped.
    boolean interrupted = Thread.interrupted();
    try {
      Path target = followLinks(file.toAbsolutePath());
      if (Files.isDirectory(target)) {
        throw new IOException("it is a directory");
      } else if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
          content.encode(out, gzip);
        }
      } else {
        replace(target, gzip, content);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + IoFailures.reason(e), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Unlike {@code toRealPath}, this follows a link to a file that does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static boolean isDescriptor(Path file) throws IOException {
    Path parent = file.getParent();
    return parent != null && parent.toRealPath().toString().matches("/dev/fd|/proc/.+/fd");
  }

  private static void replace(Path target, boolean gzip, TextContent content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    try (Replacement replacement = new Replacement(target)) {
      replacement.create();
      try (FileChannel channel =
          FileChannel.open(
              replacement.file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
        content.encode(Channels.newOutputStream(channel), gzip);
        channel.force(false);
      }
      replacement.commit();
    }
  }
}
