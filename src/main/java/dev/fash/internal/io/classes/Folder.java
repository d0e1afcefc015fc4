package dev.fash.internal.io.classes;

import dev.fash.internal.text.IoFailures;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Some of the files under a folder. */
record Folder(Path path, List<String> names) implements Container {
  /** These hold no classes of the project, and can be much larger than it. */
  private static final Set<String> SKIPPED = Set.of(".git", "node_modules");

  /** Lists all files, following links. A folder that does not exist has none. */
  static Folder of(Path path) throws IOException {
    List<String> names = new ArrayList<>();
    if (Files.isDirectory(path)) {
      Files.walkFileTree(
          path,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new Lister(path, names));
    }
    Collections.sort(names);
    return new Folder(path, names);
  }

  /** The files under a folder of this one, whose name ends in a slash. */
  Folder under(String folder) {
    return new Folder(
        path.resolve(folder),
        names.stream()
            .filter(name -> name.startsWith(folder))
            .map(name -> name.substring(folder.length()))
            .toList());
  }

  @Override
  public Cursor open(Predicate<String> wanted) {
    Iterator<String> left = names.stream().filter(wanted).iterator();
    return () -> {
      if (!left.hasNext()) {
        return null;
      }
      String name = left.next();
      return new Entry(
          name, Files.size(path.resolve(name)), Files.newInputStream(path.resolve(name)));
    };
  }

  @Override
  public Archive asArchive(Entry entry, Scratch scratch) throws IOException {
    return Archive.of(path.resolve(entry.name()), entry.name() + "!/");
  }

  @Override
  public String describe(String name) {
    return name;
  }

  private static final class Lister extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<String> names;

    Lister(Path root, List<String> names) {
      this.root = root;
      this.names = names;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return !folder.equals(root) && SKIPPED.contains(String.valueOf(folder.getFileName()))
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      names.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
      return FileVisitResult.CONTINUE;
    }

    /** A link to a folder above it leads only to files that are listed anyway. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw new IOException(file + ": " + IoFailures.reason(failure), failure);
    }
  }
}
