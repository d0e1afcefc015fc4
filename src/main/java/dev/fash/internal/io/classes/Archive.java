package dev.fash.internal.io.classes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fash.internal.io.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A jar or any other zip file. {@link ZipFile} checks nothing that it unpacks, so each entry is
 * held to its size and CRC here.
 */
final class Archive implements Container {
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
  private final List<String> names;

  private Archive(Path file, String prefix, int depth, Unpacked unpacked) throws IOException {
    this.file = file;
    this.prefix = prefix;
    this.depth = depth;
    this.unpacked = unpacked;
    try (ZipFile zip = zipOf(file)) {
      names = zip.stream().map(ZipEntry::getName).toList();
    }
  }

  /** Throws a {@link ZipException} if the file is no archive. */
  static Archive of(Path file, String prefix) throws IOException {
    return new Archive(file, prefix, 0, new Unpacked());
  }

  @Override
  public Path path() {
    return file;
  }

  @Override
  public List<String> names() {
    return names;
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

  /** A name that is not marked as UTF-8 can be in any encoding, and this one takes all bytes. */
  private static ZipFile zipOf(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException maybeOtherNames) {
      return new ZipFile(file.toFile(), ISO_8859_1);
    }
  }

  @Override
  public Cursor open(Predicate<String> wanted) throws IOException {
    ZipFile zip = zipOf(file);
    for (ZipEntry entry : zip.stream().filter(each -> wanted.test(each.getName())).toList()) {
      unpacked.bytes += Math.min(entry.getSize(), Integer.MAX_VALUE);
      if (unpacked.bytes > Limits.UNPACKED_BYTES) {
        zip.close();
        throw new OverLimit(
            describe(entry.getName()), Limits.UNPACKED_BYTES, "bytes unpacked from one archive");
      }
    }
    Iterator<? extends ZipEntry> entries = zip.entries().asIterator();
    return new Cursor() {
      @Override
      public @Nullable Entry next() throws IOException {
        while (entries.hasNext()) {
          ZipEntry entry = entries.next();
          if (wanted.test(entry.getName())) {
            // Of two entries with one name, ZipFile opens the one that it has listed last.
            return new Entry(
                entry.getName(), entry.getSize(), new Verified(zip.getInputStream(entry), entry));
          }
        }
        return null;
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

  /** Fails as soon as it has more bytes than it should, and at its end on a wrong CRC. */
  private static final class Verified extends CheckedInputStream {
    private final ZipEntry entry;
    private long size;

    Verified(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      size += Math.max(0, count);
      if (size > entry.getSize() || (count < 0 && size < entry.getSize())) {
        throw new ZipException("its size is not the one that the archive lists");
      } else if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("its CRC is wrong");
      }
      return count;
    }
  }
}
