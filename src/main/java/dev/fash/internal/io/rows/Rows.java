package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.FormatMethod;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a text, which all parsers of rows share. It follows a {@link
 * RowLayout}, and hands the parser only the lines that hold data. Every other line, such as a
 * title, a comment or a blank line, goes into the input's {@code Account} with the reason why it
 * was skipped. The parser must call {@link #finish} at the end to complete that account.
 *
 * <p>Some skipped lines declare something. A comment that starts with {@code # Undirected graph} or
 * {@code % sym} makes the graph undirected, and {@code (3 rows)} states how many rows to expect.
 */
public class Rows {
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)# ?undirected graph\\b|% sym\\b");

  /** Only this many characters of a comment are kept, to be looked at later. */
  private static final int LONGEST_SKIPPED = 1000;

  private record Skipped(Reason reason, String text, int line) {}

  /** The row as it was written. */
  public String text = "";

  /** The number of the line on which the row starts. */
  public int line;

  /** The fields of the row, in a list that the next row may reuse. */
  public List<String> fields = List.of();

  /** The lines that have separators and nothing else. In a matrix they are rows too. */
  public final IntList emptyRows = new IntList();

  final RowLayout layout;
  final ParsedGraph parsed;

  private final SourceText source;
  private final RowSplitter splitter;
  private final RowSplitter.Lines continuation = this::continuation;
  private final List<Skipped> skipped = new ArrayList<>();
  private final int lastAbove;
  private int consumed;
  private boolean escaped;

  Rows(SourceText source, RowLayout layout, ParsedGraph parsed) {
    this.source = source;
    this.layout = layout;
    this.parsed = parsed;
    lastAbove = layout.headerLine();
    splitter = new RowSplitter(layout.separator(), layout.kind());
  }

  /** Moves to the next row and splits it. Tells whether there is one. */
  public boolean next() throws IOException {
    boolean found = nextUnsplit();
    if (found) {
      split(text);
    }
    return found;
  }

  /** Moves to the next row, and leaves its {@link #text} to the caller. */
  public final boolean nextUnsplit() throws IOException {
    while (nextLine()) {
      String trimmed = Line.trim(text);
      if (Line.isRow(trimmed)) {
        return true;
      } else if (layout.markedRows().contains(line)) {
        parsed.diagnostics.notice(
            line,
            "a row that begins like a comment was read as data, since other rows have its names",
            quote(text));
        return true;
      } else if (trimmed.isEmpty() ? text.contains("\t") : ",;|".indexOf(trimmed.charAt(0)) >= 0) {
        emptyRows.add(line);
      }
      skip(trimmed);
    }
    return false;
  }

  /** Moves to the next line that is no title or header. */
  final boolean nextLine() throws IOException {
    for (String next = source.nextLine(); next != null; next = source.nextLine()) {
      text = next;
      line = ++consumed;
      Reason reason = line > lastAbove ? null : layout.skipped().get(line);
      if (reason == null) {
        return true;
      }
      skipped.add(new Skipped(reason, text, line));
    }
    parsed.account.skip(consumed + 1);
    return false;
  }

  /** Skips a line that is no row, and heeds what it declares. */
  private void skip(String trimmed) {
    Matcher count = Line.ROW_COUNT.matcher(trimmed);
    escaped |= trimmed.equals(Line.ESCAPED);
    if (UNDIRECTED.matcher(trimmed).lookingAt()) {
      parsed.undirected("graph", line);
    }
    if (count.matches()) {
      parsed.account.stateRows(Integer.parseInt(count.group(1)), line);
    } else if (Line.MARK.indexIn(trimmed) == 0) {
      skipAsComment(trimmed);
    } else {
      parsed.account.skip(line);
    }
  }

  final void skipAsComment(String comment) {
    skipped.add(new Skipped(Reason.COMMENT, Ascii.truncate(comment, LONGEST_SKIPPED, ""), line));
  }

  /** The next line as it is, for a quoted name that goes on there; or null at the end. */
  public final @Nullable String continuation() throws IOException {
    parsed.account.skip(++consumed);
    return source.nextLine();
  }

  /** Splits the row, or a part of it, into its {@link #fields}. */
  public final void split(String part) throws IOException {
    fields = splitter.split(part, continuation);
    Message fault = splitter.fault();
    if (fault != null) {
      throw parsed.diagnostics.error(line, fault);
    } else if (splitter.cutComment()) {
      parsed.diagnostics.notice(
          line,
          "the text after ' # ' was skipped as a comment; if it is part of a name, quote the name");
    }
  }

  /** Whether a field was in double quotes, and so is a name whatever it looks like. */
  public final boolean isQuoted(int column) {
    return splitter.isQuoted(column);
  }

  /** Whether our own writer's comment has said that names hold escapes, and may be empty. */
  public final boolean isEscaped() {
    return escaped;
  }

  /** The number of the last line that has been consumed. */
  public final int consumed() {
    return consumed;
  }

  /**
   * Offers the next lines to a scanner that reads only whole rows, and counts those that it took.
   */
  public final int offer(SourceText.Scanner scanner) throws IOException {
    int taken = source.offer(scanner);
    parsed.account.read(consumed + 1, consumed + taken);
    consumed += taken;
    return taken;
  }

  /**
   * Enters the skipped lines in the account, each with the edges that it would have given.
   *
   * @param namesIn gives the source and then the targets that a line would have as a row
   * @param fits tells whether a line has the form of the rows
   */
  public final void finish(Function<String, List<String>> namesIn, Predicate<String> fits) {
    for (Skipped each : skipped) {
      List<String> names = each.reason() == Reason.HEADER ? List.of() : namesIn.apply(each.text());
      boolean rowLike = each.reason() == Reason.COMMENT && fits.test(each.text());
      parsed.account.note(
          rowLike ? Reason.ROW_LIKE_COMMENT : each.reason(),
          each.line(),
          quote(each.text()),
          Fields.hasTwoNames(names) ? names : List.of());
    }
  }

  @FormatMethod
  public final InputException error(String cause, Object... arguments) {
    return parsed.diagnostics.error(line, cause, arguments);
  }
}
