package dev.fash.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/**
 * The temporary file through which {@link AtomicFiles} replaces a file. It is written next to the
 * target, and {@link #commit} renames it over the target in one step. If that never happens, it is
 * deleted on {@link #close}, or by a shutdown hook if the JVM is told to end.
 *
 * <p>It lies in a temporary folder. If the target has POSIX permissions, only the owner can enter
 * that folder, so nobody can open the new file before it has the permissions of the old one.
 */
final class Replacement implements AutoCloseable {
  private final Path target;
  private final Path folder;
  final Path file;
  private final Thread cleaner = new Thread(this::discard);
  private boolean discarded;

  Replacement(Path target) {
    this.target = target;
    folder = target.resolveSibling(".fash-" + UUID.randomUUID() + ".tmp");
    file = folder.resolve("new");
    try {
      Runtime.getRuntime().addShutdownHook(cleaner);
    } catch (IllegalStateException ending) {
      // The caller writes from a shutdown hook of its own, which the JVM lets finish.
    }
  }

  synchronized void create() throws IOException {
    if (discarded) {
      throw new IOException("the program is ending");
    }
    boolean keepsAccess =
        Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null;
    try {
      if (!keepsAccess || !bringPrivateFolder()) {
        Files.createDirectory(folder);
      }
    } catch (AccessDeniedException e) {
      throw new IOException(
          "the folder "
              + target.getParent()
              + " is not writable, and the file has to be made anew there",
          e);
    }
    if (keepsAccess) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      copyWithAccess();
    } else {
      // It gets what the umask and the folder's defaults allow.
      Files.createFile(file);
    }
  }

  /**
   * A folder that is made here passes on a default access control list, which the old file may not
   * have had. One that is moved here does not, but that works only within one file system.
   */
  private boolean bringPrivateFolder() {
    try {
      Path made = Files.createTempDirectory("fash");
      try {
        Files.move(made, folder, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } finally {
        Files.deleteIfExists(made);
      }
    } catch (IOException elsewhere) {
      return false;
    }
  }

  /** Java cannot read a POSIX access control list, but a copy with attributes has it. */
  private void copyWithAccess() throws IOException {
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    boolean copied = Files.isReadable(target);
    if (copied) {
      Files.copy(target, file, StandardCopyOption.COPY_ATTRIBUTES);
    } else {
      Files.createFile(file);
    }
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException expected) {
      // Only a privileged user may give a file away.
    }
    if (!copied || !view.readAttributes().group().equals(old.group())) {
      // These rights were another group's, or the mask of a list that is lost.
      permissions.removeIf(
          right ->
              right.name().startsWith("GROUP")
                  && !old.permissions()
                      .contains(
                          PosixFilePermission.valueOf(right.name().replace("GROUP", "OTHERS"))));
    }
    if (!permissions.equals(view.readAttributes().permissions())) {
      view.setPermissions(permissions);
    }
  }

  synchronized void commit() throws IOException {
    // A zip file system replaces a file only if it is told to.
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  private synchronized void discard() {
    discarded = true;
    try {
      Files.deleteIfExists(file);
      Files.deleteIfExists(folder);
    } catch (IOException leftBehind) {
      // The outcome of the write matters more, and has been told.
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException ending) {
      // The hook runs, and finds nothing left to do.
    }
  }
}
