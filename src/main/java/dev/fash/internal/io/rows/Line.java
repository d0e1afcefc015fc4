package dev.fash.internal.io.rows;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.Escapes;
import java.util.regex.Pattern;

/**
 * What a line of text is, whatever the layout of the lines around it.
 *
 * <p>A comment starts with {@code #}, or with {@code %} or {@code //} before a blank. Blank lines
 * and Markdown's fences hold no data either.
 */
public final class Line {
  /** The comment by which our own writer says that names hold {@link Escapes}. */
  public static final String ESCAPED = "# " + Escapes.MARKER;

  /** As psql and sqlcmd end a table, in any language. */
  static final Pattern ROW_COUNT =
      Pattern.compile("\\((\\d{1,9}) \\p{L}++( affected)?\\)[\\s,;]*+");

  static final Pattern UNDERLINE = Pattern.compile("(-{3,}+|={3,}+)\\s*+");

  /** The characters of which the marks of comments are made. */
  public static final CharMatcher MARK = CharMatcher.anyOf("#%/");

  private Line() {}

  /**
   * Whether a trimmed line can hold data, unlike a comment, a rule or a row of empty cells. "%1"
   * and "//lib:core" are names, so these two marks start a comment only before a blank.
   */
  static boolean isRow(String row) {
    if (row.isEmpty()) {
      return false;
    }
    return switch (row.charAt(0)) {
      case '#' -> false;
      case '%' -> row.length() > 1 && row.charAt(1) != '%' && !RowSplitter.isBlank(row.charAt(1));
      case '/' -> !row.equals("//") && !row.startsWith("// ");
      case ',', ';', '|', '\u001A' -> !CharMatcher.anyOf(",;| \t\u001A").matchesAllOf(row);
      case '(' -> !ROW_COUNT.matcher(row).matches();
      case '-', '=' -> !UNDERLINE.matcher(row).matches();
      case '`' -> !isFence(row);
      default -> true;
    };
  }

  /** Markdown's mark for the start or end of a block, which is copied along with the block. */
  static boolean isFence(String row) {
    return row.startsWith("```") && CharMatcher.anyOf(" \t,;|").matchesNoneOf(row);
  }

  /** Without blanks at either end, a byte-order mark among them. */
  public static String trim(String line) {
    int start = 0;
    int end = line.length();
    while (start < end && RowSplitter.isBlank(line.charAt(start))) {
      start++;
    }
    while (end > start && RowSplitter.isBlank(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(start, end);
  }

  /** A name or a comment without the mark at its start. */
  public static String unmarked(String text) {
    return trim(MARK.trimLeadingFrom(text));
  }
}
