package dev.fash.internal.io.classes.files;

import com.google.common.collect.Lists;
import dev.fash.internal.io.source.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A jar or any other zip file, with the limits on what may be unpacked from it.
 *
 * <p>An archive inside another is unpacked into a scratch file, and shares the count of unpacked
 * bytes with the outermost archive. So nesting cannot get round the limits.
 */
public final class Archive implements Container {
  /**
   * What an archive on disk, with all inside it, has unpacked so far. A small one can hold
   * terabytes.
   */
  private static final class Unpacked {
    long bytes;
    int archives;
  }

  private final Path file;

  /** What stands before the name of an entry in a message. */
  private final String prefix;

  private final int depth;
  private final Unpacked unpacked;
  private final List<ZipIndex.Item> items;

  private Archive(Path file, String prefix, int depth, Unpacked unpacked) throws IOException {
    this.file = file;
    this.prefix = prefix;
    this.depth = depth;
    this.unpacked = unpacked;
    Folder.sizeOfRegularFile(file);
    try (RandomAccessFile zip = new RandomAccessFile(file.toFile(), "r")) {
      items = ZipIndex.of(zip);
    }
  }

  /** Throws a {@link ZipException} if the file is no archive. */
  public static Archive of(Path file, String prefix) throws IOException {
    return new Archive(file, prefix, 0, new Unpacked());
  }

  @Override
  public Path path() {
    return file;
  }

  @Override
  public List<String> names() {
    return Lists.transform(items, ZipIndex.Item::name);
  }

  @Override
  public Archive asArchive(Entry entry, Scratch scratch) throws IOException {
    if (depth == Limits.ARCHIVE_NESTING) {
      throw new OverLimit(
          describe(entry.name()), Limits.ARCHIVE_NESTING, "levels of archives in archives");
    } else if (++unpacked.archives > Limits.ARCHIVES) {
      throw new OverLimit(describe(entry.name()), Limits.ARCHIVES, "archives in one");
    }
    Path copy = scratch.newFile();
    Files.copy(entry.bytes(), copy);
    return new Archive(copy, describe(entry.name()) + "!/", depth + 1, unpacked);
  }

  @Override
  public Cursor open(Predicate<String> wanted) throws IOException {
    List<ZipIndex.Item> chosen = items.stream().filter(item -> wanted.test(item.name())).toList();
    for (ZipIndex.Item item : chosen) {
      unpacked.bytes += Math.min(item.size(), Integer.MAX_VALUE);
      if (unpacked.bytes > Limits.UNPACKED_BYTES) {
        throw new OverLimit(
            describe(item.name()), Limits.UNPACKED_BYTES, "bytes unpacked from one archive");
      }
    }
    Iterator<ZipIndex.Item> left = chosen.iterator();
    RandomAccessFile zip = new RandomAccessFile(file.toFile(), "r");
    return new Cursor() {
      @Override
      public @Nullable Entry next() {
        ZipIndex.Item item = left.hasNext() ? left.next() : null;
        return item == null ? null : new Entry(item.name(), item.size(), new ZipData(zip, item));
      }

      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  @Override
  public String describe(String name) {
    return prefix + name;
  }
}
