package dev.fash.internal.io.arrows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.io.rows.RowSplitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of arrow text, cut at its arrows. For example, {@code a -> b 2} has the names {@code a}
 * and {@code b 2}. Whether that {@code 2} is a weight depends on the other rows, so {@link
 * ArrowStyle} decides it later.
 *
 * <p>Arrows and comment marks inside double quotes are text. To find the real ones, the methods
 * here search a copy of the row in which all that is quoted has been masked.
 *
 * @param names one more than there are arrows. The last may still have a weight on it
 * @param attributes networkx's attributes after the last name, or the empty string
 */
record ArrowRow(List<Name> names, String attributes, int line) {
  /**
   * What stands between two arrows.
   *
   * @param rest what follows the closing quote, or null if the text was not quoted
   */
  record Name(String text, @Nullable String rest) {
    static Name bare(String text) {
      return new Name(text, null);
    }

    /** The same without what follows its closing quote. */
    Name withoutRest() {
      return new Name(text, isQuoted() ? "" : null);
    }

    boolean isQuoted() {
      return rest != null;
    }

    boolean hasBlanks() {
      return !isQuoted() && BLANK.matchesAnyOf(text);
    }
  }

  static final CharMatcher BLANK = CharMatcher.forPredicate(RowSplitter::isBlank);

  private static final int LONGEST_SHAFT = 3;
  private static final String ARROW = "(?:-{1," + LONGEST_SHAFT + "}>|=>|\u2192)";
  private static final String GAP = "[\\s\\p{Zs}]";
  private static final Pattern ANY_ARROW = Pattern.compile(ARROW);

  private static final Pattern BETWEEN_NAMES =
      Pattern.compile("[^,;|\\s]\\s*+" + ARROW + "\\s*+[^,;|\\s]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^\\s*+|[>\u2192]\\s*+)\"");
  private static final Pattern COMMENT = Pattern.compile("(?<=" + GAP + ")#(" + GAP + "|$)");
  private static final Pattern GLUED_COMMENT = Pattern.compile("(?<=[^\\s>\u2192])\\s++#\\S");
  private static final Pattern DICT = Pattern.compile("(?<=\\s)\\{['}]");

  /** Whether a row has an arrow between two names, and not inside a field of a table. */
  static boolean hasArrow(String row) {
    return BETWEEN_NAMES.matcher(masked(row)).find();
  }

  static boolean hasSpacedArrow(String row) {
    return hasArrow(row) && !arrowsIn(masked(row), row.length(), true).isEmpty();
  }

  static boolean hasOpenQuote(String row) {
    String mask = masked(row);
    return mask.indexOf('"') >= 0
        && OPEN_QUOTE.matcher(mask).region(0, startOf(COMMENT, mask)).find();
  }

  /** A copy of the same length in which nothing inside quotes can pass for syntax. */
  private static String masked(String row) {
    return row.indexOf('"') < 0
        ? row
        : QUOTED.matcher(row).replaceAll(quoted -> "q".repeat(quoted.end() - quoted.start()));
  }

  /**
   * Cuts a row. If any of its arrows has blanks around it, only those count, so that a name such as
   * {@code operator->} stays whole.
   *
   * @param spacedNames whether "Track #12" is a name, and not a name and a comment
   * @param onLostArrow is run if what was taken for a comment may be more of the row
   */
  static ArrowRow of(String row, int line, boolean spacedNames, Runnable onLostArrow) {
    String mask = masked(row);
    boolean hash = mask.indexOf('#') >= 0;
    int comment = hash ? startOf(COMMENT, mask) : mask.length();
    int end = hash && !spacedNames ? Math.min(comment, startOf(GLUED_COMMENT, mask)) : comment;
    int dict = mask.indexOf('{') >= 0 ? Math.min(startOf(DICT, mask), end) : end;
    if (end < comment && dict == end && ANY_ARROW.matcher(mask).region(end, mask.length()).find()) {
      onLostArrow.run();
    }
    IntList arrows = arrowsIn(mask, dict, true);
    arrows = arrows.isEmpty() ? arrowsIn(mask, dict, false) : arrows;
    List<Name> names = new ArrayList<>(2);
    int from = 0;
    for (int i = 0; i < arrows.size(); i += 2) {
      names.add(nameOf(row.substring(from, arrows.get(i))));
      from = arrows.get(i + 1);
    }
    names.add(nameOf(row.substring(from, dict)));
    return new ArrowRow(names, dict < end ? Line.trim(row.substring(dict)) : "", line);
  }

  /** The start and end of each {@link #ARROW}. Every row comes here, and a pattern is slower. */
  private static IntList arrowsIn(String text, int limit, boolean spacedOnly) {
    IntList arrows = new IntList(2);
    for (int tip = 0; tip < limit; tip++) {
      int start = tip;
      if (text.charAt(tip) == '>') {
        while (start > Math.max(0, tip - LONGEST_SHAFT) && text.charAt(start - 1) == '-') {
          start--;
        }
        start -= start == tip && tip > 0 && text.charAt(tip - 1) == '=' ? 1 : 0;
      }
      if ((start < tip || text.charAt(tip) == '\u2192')
          && (!spacedOnly || isSpaced(text, start, tip + 1))) {
        arrows.add(start);
        arrows.add(tip + 1);
      }
    }
    return arrows;
  }

  private static boolean isSpaced(String text, int start, int end) {
    return start > 0
        && BLANK.matches(text.charAt(start - 1))
        && (end == text.length() || BLANK.matches(text.charAt(end)));
  }

  private static int startOf(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.start() : text.length();
  }

  /** Double quotes work as in CSV. */
  static Name nameOf(String piece) {
    String text = Line.trim(piece);
    if (text.startsWith("\"")) {
      for (int quote = text.indexOf('"', 1); quote >= 0; quote = text.indexOf('"', quote + 2)) {
        if (!text.startsWith("\"\"", quote)) {
          return new Name(
              text.substring(1, quote).replace("\"\"", "\""), Line.trim(text.substring(quote + 1)));
        }
      }
    }
    return Name.bare(text);
  }

  /** The names that stand before an arrow. */
  List<Name> sources() {
    return names.subList(0, names.size() - 1);
  }

  Name last() {
    return names.get(names.size() - 1);
  }
}
