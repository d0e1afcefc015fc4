package dev.fash.internal.io.classes;

import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.text.IoFailures;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The class files of one jar, folder or single file. They are listed here, since ArchUnit skips in
 * silence what it cannot open or parse.
 *
 * @param root the absolute path
 * @param names the entries of the jar, or the paths from the folder, with slashes
 */
record ClassFiles(Path root, boolean isJar, List<String> names, Diagnostics diagnostics) {
  /**
   * Where Spring Boot and web archives keep the application. The classes beside it only launch it.
   */
  private static final List<String> APPLICATION_FOLDERS =
      List.of("BOOT-INF/classes/", "WEB-INF/classes/");

  /** Far beyond any real class. A small jar can unpack to gigabytes. */
  private static final int MOST_BYTES = 1 << 26;

  static ClassFiles of(Path path, Diagnostics diagnostics) throws IOException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw diagnostics.error(0, "classes are read only from the default file system");
    }
    Path root = path.toRealPath();
    boolean isFolder = Files.isDirectory(root);
    if (!isFolder && root.toString().endsWith(".class")) {
      return new ClassFiles(root, false, List.of(""), diagnostics);
    }
    List<String> all = isFolder ? filesUnder(root) : entriesOf(root, diagnostics);
    String application =
        APPLICATION_FOLDERS.stream()
            .filter(
                folder ->
                    all.stream()
                        .anyMatch(
                            name ->
                                name.startsWith(folder)
                                    || name.startsWith(folder.replace("classes", "lib"))))
            .findFirst()
            .orElse("");
    List<String> names =
        all.stream()
            .filter(name -> name.startsWith(application) && isClass(name))
            .sorted()
            .toList();
    boolean hasJars = all.stream().anyMatch(name -> name.endsWith(".jar"));
    if (names.isEmpty()) {
      String lack =
          "no class files"
              + (application.isEmpty() ? "" : " in " + application)
              + (hasJars ? "; the jars in it are read only if each is named as a file" : "");
      if (isFolder) {
        throw new IOException("it is a directory with " + lack);
      }
      throw diagnostics.error(0, "the zip archive has %s", lack);
    } else if (hasJars) {
      diagnostics.notice(0, "the jars inside it were not read");
    }
    return new ClassFiles(root, !isFolder, names, diagnostics);
  }

  /** macOS adds a "._" twin with the metadata of each file that it copies or packs. */
  private static boolean isClass(String name) {
    String last = name.substring(name.lastIndexOf('/') + 1);
    return last.endsWith(".class") && !last.equals("module-info.class") && !last.startsWith("._");
  }

  private static List<String> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> !Files.isDirectory(file))
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<String> entriesOf(Path jar, Diagnostics diagnostics) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    } catch (ZipException e) {
      throw diagnostics.error(
          0, "the file is no jar, or is damaged: %s", String.valueOf(e.getMessage()));
    }
  }

  void refuseDamaged() {
    try (ZipFile zip = isJar ? new ZipFile(root.toFile()) : null) {
      for (String name : names) {
        try (InputStream in =
            zip == null
                ? Files.newInputStream(root.resolve(name))
                : zip.getInputStream(zip.getEntry(name))) {
          byte[] bytes = in.readNBytes(MOST_BYTES);
          if (!ClassFileShape.isWhole(bytes)) {
            throw unreadable(name);
          }
        } catch (ZipException | EOFException damaged) {
          throw unreadable(name);
        }
      }
    } catch (IOException e) {
      throw diagnostics.error(
          0,
          "a class file cannot be read (%s): %s",
          IoFailures.reason(e),
          String.valueOf(e.getMessage()));
    }
  }

  InputException unreadable(String name) {
    return diagnostics.error(
        0,
        "the class file %scannot be parsed;"
            + " it is damaged, or from a newer Java than ArchUnit knows",
        name.isEmpty() ? "" : name + " ");
  }
}
