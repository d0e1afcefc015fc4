package dev.fash.internal.io.classes;

import com.google.common.base.Ascii;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder or an archive, whose files are named by their paths in it, with slashes. */
interface Container {
  /** A file that has been opened. Whoever gets it closes it. */
  record Entry(String name, long size, InputStream bytes) {}

  /** Opens files one after another. It serves one thread at a time, but its entries any. */
  interface Cursor extends Closeable {
    /** Null after the last. */
    @Nullable Entry next() throws IOException;

    @Override
    default void close() throws IOException {}
  }

  /** The folder, or the file of the archive. */
  Path path();

  /** In an archive, a name can occur more than once. */
  List<String> names();

  Cursor open(Predicate<String> wanted) throws IOException;

  /** Gives one of its entries as an archive, in a scratch file if it has no file of its own. */
  Archive asArchive(Entry entry, Scratch scratch) throws IOException;

  /** What messages call one of its files. */
  String describe(String name);

  /** macOS adds a "._" twin with the metadata of each file that it copies or packs. */
  static boolean isClass(String name) {
    String last = fileName(name);
    return last.endsWith(".class") && !last.equals("module-info.class") && !last.startsWith("._");
  }

  static boolean isArchive(String name) {
    String last = Ascii.toLowerCase(fileName(name));
    return Stream.of(".jar", ".war", ".ear", ".aar", ".jmod").anyMatch(last::endsWith)
        && !last.startsWith("._");
  }

  static String fileName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
