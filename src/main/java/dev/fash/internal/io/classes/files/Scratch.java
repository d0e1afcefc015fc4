package dev.fash.internal.io.classes.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder in {@code java.io.tmpdir}, into which the archives inside archives are
 * unpacked. It is made only if there are any, and is deleted on closing.
 */
public final class Scratch implements Closeable {
  private final List<Path> files = new ArrayList<>();
  private @Nullable Path folder;

  /** The path of a file that does not exist yet. */
  Path newFile() throws IOException {
    folder = folder != null ? folder : Files.createTempDirectory("fash");
    files.add(folder.resolve(files.size() + ".zip"));
    return files.get(files.size() - 1);
  }

  @Override
  public void close() throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
    if (folder != null) {
      Files.delete(folder);
    }
  }
}
