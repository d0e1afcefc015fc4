package dev.fash.internal.report.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import dev.fash.internal.text.IoFailures;
import dev.fash.internal.text.TerminalText;
import dev.fash.internal.text.UnicodeEncodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a baseline. Comments are remembered, so that an update keeps what people wrote. */
public final class BaselineFile {
  private static final String VERSION = "fash-baseline ";
  private static final String VERSION_LINES = "'fash-baseline 1' or 'fash-baseline 2'";
  private static final String TOLERATING_NOTE =
      "# Tolerated edges: a cycle passes the check only if it has one of them.\n";
  private static final String FROZEN_NOTE =
      "# Frozen edges: a cycle passes the check only if all of its edges are here.\n";
  private static final Pattern ANY_VERSION = Pattern.compile("(?i)fash-baseline (\\d+) ?(#.*)?");
  private static final CharMatcher SPACE = CharMatcher.forPredicate(c -> BaselineEntry.isSpace(c));

  private record Comments(String above, String beside) {}

  private static final Comments NO_COMMENTS = new Comments("", "");

  private static final Comments UNSTABLE =
      new Comments("", "# has a memory address, and may not match on the next run");

  private final SortedMap<BaselineEntry, Comments> entries = new TreeMap<>();
  private Comments header = new Comments(TOLERATING_NOTE, "");
  private String footer = "";
  private boolean frozen;

  /** Reads a file that may be absent or empty, as it is before the first update. */
  public static BaselineFile readOrStart(Path file) throws IOException {
    boolean absent = Files.notExists(file) || (Files.isRegularFile(file) && Files.size(file) == 0);
    return absent ? new BaselineFile() : read(file);
  }

  public static BaselineFile read(Path file) throws IOException {
    String name = TerminalText.escape(file.toString());
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(IoFailures.cannotRead(name, e), e);
    }
    BaselineFile baseline = new BaselineFile();
    baseline.parse(decode(bytes, name).lines().toList(), name);
    return baseline;
  }

  /** Windows PowerShell saves UTF-16, and marks it. */
  private static String decode(byte[] bytes, String name) throws IOException {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    Charset charset = requireNonNullElse(UnicodeEncodings.marked(head), UTF_8);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (failed || decoded.startsWith("\0") || decoded.startsWith("\0", 1)) {
      long line = failed ? (decoded + " ").lines().count() : 1;
      throw new IOException(name + ":" + line + ": a baseline must be text in the encoding UTF-8");
    }
    return decoded;
  }

  private void parse(List<String> lines, String name) throws IOException {
    boolean versioned = false;
    StringBuilder above = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = SPACE.trimFrom(lines.get(i));
      if (line.startsWith("#")) {
        above.append(line).append('\n');
      } else if (!line.isEmpty()) {
        String place = name + ":" + (i + 1) + ": ";
        if (versioned) {
          EntryParser parser = new EntryParser(line, place);
          entries.merge(
              parser.entry(),
              new Comments(above.toString(), parser.comment()),
              (a, b) -> new Comments(a.above + b.above, (a.beside + " " + b.beside).strip()));
        } else {
          header = new Comments(above.toString(), readVersion(line, place));
          versioned = true;
        }
        above.setLength(0);
      }
    }
    if (!versioned) {
      throw new IOException(name + ": not a baseline: the line " + VERSION_LINES + " is missing");
    }
    footer = above.toString();
  }

  private String readVersion(String line, String place) throws IOException {
    Matcher version = ANY_VERSION.matcher(SPACE.collapseFrom(line, ' '));
    if (!version.matches()) {
      throw new IOException(place + "not a baseline: expected the line " + VERSION_LINES);
    } else if (!version.group(1).matches("[12]")) {
      throw new IOException(
          place
              + "the baseline has format version "
              + version.group(1)
              + ", but only 1 and 2 are known");
    }
    frozen = version.group(1).equals("2");
    return version.group(2) == null ? "" : line.substring(line.indexOf('#'));
  }

  /** Whether it has version 2, which lists every edge on a cycle instead of a cut. */
  public boolean isFrozen() {
    return frozen;
  }

  /** Makes it version 2. Of the comments, only our own about version 1 is replaced. */
  public void freeze() {
    frozen = true;
    header = new Comments(header.above.replace(TOLERATING_NOTE, FROZEN_NOTE), header.beside);
  }

  public SortedSet<BaselineEntry> entries() {
    return new TreeSet<>(entries.keySet());
  }

  /** The text with other entries. An entry that goes takes its comments with it. */
  public String textWith(SortedSet<BaselineEntry> newEntries) {
    StringBuilder text = new StringBuilder();
    append(VERSION + (frozen ? 2 : 1), header, text);
    for (BaselineEntry entry : newEntries) {
      append(
          entry.toString(),
          entries.getOrDefault(entry, entry.isUnstable() ? UNSTABLE : NO_COMMENTS),
          text);
    }
    return text.append(footer).toString();
  }

  private static void append(String line, Comments comments, StringBuilder text) {
    text.append(comments.above).append(line);
    text.append(comments.beside.isEmpty() ? "" : " " + comments.beside).append('\n');
  }
}
