package dev.fash.internal.report.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and writes a <em>baseline</em>, which is a text file that records the cycles that a project
 * has accepted for now, so that a check fails only on new ones. It begins with a version line such
 * as {@code fash-baseline 1}, and then has one {@link BaselineEntry} on each line. The version says
 * what the entries mean:
 *
 * <ol>
 *   <li>They are <em>tolerated</em> edges. A cycle passes the check if it has one of them.
 *   <li>They are <em>frozen</em> edges. A cycle passes only if all its edges are listed.
 *   <li>They are the debt of a {@link Ratchet}. Lines that begin with {@code order} follow them,
 *       and give an order of the groups.
 * </ol>
 *
 * <p>People may write comments above or beside a line. Each comment is remembered with its line, so
 * that an update keeps it for as long as that line stays.
 */
public final class BaselineFile {
  private static final String VERSION = "fash-baseline ";
  private static final String VERSION_LINES = "'fash-baseline 1', or 2 or 3";

  /** The word that begins each line of the order. */
  static final String PLACE = "order";

  /** Our own comment above the version line, for the versions from 1. */
  private static final List<String> NOTES =
      List.of(
          "# Tolerated edges: a cycle passes the check only if it has one of them.\n",
          "# Frozen edges: a cycle passes the check only if all of its edges are here.\n",
          "# The debt: without these uses, no cycle is left. The check fails if more than these have to go.\n");

  private static final String ORDER_NOTE =
      "# Only the debt runs against this order, so the check can tell which uses are new.\n";

  private static final int FROZEN = 2;
  private static final int RATCHET = 3;

  private static final Pattern ANY_VERSION = Pattern.compile("(?i)fash-baseline (\\d+) ?(#.*)?");

  /** The line with which Git opens a conflict. With an arrow in it, it would be an entry. */
  private static final Pattern CONFLICT = Pattern.compile("<{7}( (?!.*->).*)?");

  private static final CharMatcher SPACE = CharMatcher.forPredicate(c -> BaselineEntry.isSpace(c));

  private record Comments(String above, String beside) {
    Comments and(Comments more) {
      return new Comments(above + more.above, (beside + " " + more.beside).strip());
    }
  }

  private static final Comments NO_COMMENTS = new Comments("", "");

  private static final Comments UNSTABLE =
      new Comments("", "# has a memory address, and may not match on the next run");

  private SortedMap<BaselineEntry, Comments> entries = new TreeMap<>();
  private Map<String, Comments> order = new LinkedHashMap<>();
  private Comments header = new Comments(NOTES.get(0), "");
  private String footer = "";
  private int version = 1;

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
        above.append(ORDER_NOTE.equals(line + "\n") ? "" : line + "\n");
      } else if (!line.isEmpty()) {
        String place = name + ":" + (i + 1) + ": ";
        if (CONFLICT.matcher(line).matches()) {
          throw new IOException(
              place
                  + "a merge has left a conflict here; take either side, and update the baseline");
        } else if (versioned) {
          EntryParser parser = new EntryParser(line, place);
          if (isRatchet() && parser.isPlace()) {
            // After a merge of two branches a group can stand twice. Its first place counts.
            order.merge(
                parser.group(), new Comments(above.toString(), parser.comment()), Comments::and);
          } else {
            entries.merge(
                parser.entry(), new Comments(above.toString(), parser.comment()), Comments::and);
          }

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
    Matcher found = ANY_VERSION.matcher(SPACE.collapseFrom(line, ' '));
    if (!found.matches()) {
      throw new IOException(place + "not a baseline: expected the line " + VERSION_LINES);
    } else if (!found.group(1).matches("[123]")) {
      throw new IOException(
          place
              + "the baseline has format version "
              + found.group(1)
              + ", but only 1, 2 and 3 are known");
    }
    version = Integer.parseInt(found.group(1));
    return found.group(2) == null ? "" : line.substring(line.indexOf('#'));
  }

  public int version() {
    return version;
  }

  /** Whether it has version 2, which lists every edge on a cycle instead of a cut. */
  public boolean isFrozen() {
    return version == FROZEN;
  }

  /** Whether it has version 3: see {@link Ratchet}. */
  public boolean isRatchet() {
    return version == RATCHET;
  }

  public SortedSet<BaselineEntry> entries() {
    return new TreeSet<>(entries.keySet());
  }

  /** The groups in their order. It is empty before version 3. */
  List<String> order() {
    return List.copyOf(order.keySet());
  }

  /** An entry that goes takes its comments with it. */
  public void setEntries(Set<BaselineEntry> newEntries) {
    setEntries(Maps.asMap(newEntries, entry -> entry));
  }

  private void setEntries(Map<BaselineEntry, BaselineEntry> forebears) {
    SortedMap<BaselineEntry, Comments> old = entries;
    entries = new TreeMap<>();
    forebears.forEach(
        (entry, forebear) ->
            entries.put(
                entry, old.getOrDefault(forebear, entry.isUnstable() ? UNSTABLE : NO_COMMENTS)));
  }

  /** Makes it version 2. */
  public void freeze(Set<BaselineEntry> edges) {
    setVersion(FROZEN, List.of());
    setEntries(edges);
  }

  /**
   * Makes it version 3.
   *
   * @param forebears the new entries, each with the old one whose comments it gets
   */
  void becomeRatchet(Map<BaselineEntry, BaselineEntry> forebears, List<String> groups) {
    setVersion(RATCHET, groups);
    setEntries(forebears);
  }

  /** Of the comments at the top, only our own about the old version is replaced. */
  private void setVersion(int newVersion, List<String> groups) {
    header =
        new Comments(
            header.above.replace(NOTES.get(version - 1), NOTES.get(newVersion - 1)), header.beside);
    version = newVersion;
    Map<String, Comments> old = order;
    order = new LinkedHashMap<>();
    groups.forEach(group -> order.put(group, old.getOrDefault(group, NO_COMMENTS)));
  }

  /** It has no count or sum, on which two branches that each pay a debt would conflict. */
  public String toText() {
    StringBuilder text = new StringBuilder();
    append(VERSION + version, header, text);
    entries.forEach((entry, comments) -> append(entry.toString(), comments, text));
    text.append(order.isEmpty() ? "" : "\n" + ORDER_NOTE);
    order.forEach(
        (group, comments) -> append(PLACE + " " + BaselineEntry.quote(group), comments, text));
    return text.append(footer).toString();
  }

  private static void append(String line, Comments comments, StringBuilder text) {
    text.append(comments.above).append(line);
    text.append(comments.beside.isEmpty() ? "" : " " + comments.beside).append('\n');
  }
}
