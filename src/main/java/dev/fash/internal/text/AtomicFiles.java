package dev.fash.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Replaces a file so that a reader, or a crash, finds either the old text or all of the new. */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  private AtomicFiles() {}

  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    /**
     * Writes the text.
     *
     * @param out where it goes; need not be flushed or closed
     * @throws IOException if writing fails
     */
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Writes a file in UTF-8. Symbolic links are followed and permissions are kept. A device, a pipe
   * or an open descriptor such as {@code /dev/stdout} cannot be replaced and is written directly.
   *
   * @param file the file to create or replace
   * @param content its text; if this throws, a regular file stays as it was
   * @throws IOException with a message that names the file and the cause
   */
  public static void write(Path file, Content content) throws IOException {
    write(file, false, content);
  }

  /**
   * Writes a file as {@link #write(Path, Content)} does, compressed if so asked.
   *
   * @param file the file to create or replace
   * @param gzip whether to compress the text
   * @param content its text
   * @throws IOException with a message that names the file and the cause
   */
  public static void write(Path file, boolean gzip, Content content) throws IOException {
    try {
      Path target = followLinks(file.toAbsolutePath());
      if (Files.isDirectory(target)) {
        throw new IOException("it is a directory");
      } else if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
          encode(content, gzip, out);
        }
      } else {
        replace(target, gzip, content);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + reason(e), e);
    }
  }

  /**
   * Words the cause of a failure, which the JDK often leaves to the exception's type.
   *
   * @param failure a failure to open, read or write a file
   * @return the cause, without the name of the file
   */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return requireNonNullElse(reason, failure.getClass().getSimpleName());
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

  private static void replace(Path target, boolean gzip, Content content) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    // Files.createTempFile would give a new file mode 600 instead of what the umask allows.
    Path temporary = target.resolveSibling(".fash-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists) {
          copyAccess(target, temporary);
        }
        encode(content, gzip, Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    if (!old.permissions().equals(view.readAttributes().permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException expected) {
      // Only a privileged user may give a file away.
    }
  }

  private static void encode(Content content, boolean gzip, OutputStream file) throws IOException {
    OutputStream out = gzip ? new GZIPOutputStream(file) : file;
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    content.writeTo(writer);
    writer.flush();
    if (out instanceof GZIPOutputStream packed) {
      packed.finish();
    }
  }
}
