package dev.fash.internal.io.rows;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.collect.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits the lines of a printed table into cells. It learns the columns from a <i>rule</i>, which
 * is a line such as {@code ------+-----} with a run of dashes for each column.
 *
 * <p>If the rule has joints between its runs, the cells are separated by bars. Otherwise they are
 * only aligned, and separated by gaps. In both cases a line is first split at its separators. If
 * that gives the wrong number of cells, as when a name holds a bar or a blank, the line is cut at
 * the positions of the rule's columns.
 */
public final class PrintedColumns {
  static final CharMatcher BAR = CharMatcher.anyOf("|\u2502\u2503\u2551\u2506");

  private static final CharMatcher DASH = CharMatcher.anyOf("-=:\u2500\u2501\u2550\u254C");
  private static final CharMatcher JOINT =
      CharMatcher.anyOf("+| ").or(CharMatcher.inRange('\u2500', '\u257F'));
  private static final Splitter WIDE_GAPS = Splitter.onPattern("\\s{2,}+|\t").omitEmptyStrings();
  private static final Splitter GAPS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  /** Markdown writes a bar inside a cell with a backslash. */
  private static final Splitter PLAIN_BARS = Splitter.onPattern("(?<!\\\\)\\|");

  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  /** Whether bars stand between the cells. Otherwise they are only aligned. */
  final boolean barred;

  /** Whether bars stand around the rows too. */
  final boolean bordered;

  PrintedColumns(String rule) {
    for (int i = 0; i < rule.length(); i++) {
      boolean dash = DASH.matches(rule.charAt(i));
      if (dash && (i == 0 || !DASH.matches(rule.charAt(i - 1)))) {
        starts.add(i);
      }
      if (dash && (i + 1 == rule.length() || !DASH.matches(rule.charAt(i + 1)))) {
        ends.add(i + 1);
      }
    }
    barred = !DASH.or(CharMatcher.is(' ')).matchesAllOf(Line.trim(rule));
    bordered = !DASH.matches(Line.trim(rule).charAt(0));
  }

  /** A lone dash is often a name for nothing, so "- -" is no rule, where "|-|-|" is one. */
  static boolean isRule(String line) {
    String bare = Line.trim(line);
    if (bare.isEmpty() || !DASH.or(JOINT).matchesAllOf(bare)) {
      return false;
    }
    int dashes = DASH.and(CharMatcher.isNot(':')).countIn(bare);
    return DASH.matches(bare.charAt(0)) ? dashes > 2 : dashes > 1;
  }

  int count() {
    return starts.size();
  }

  /** The cells of a line, or null if it does not have these columns. */
  @Nullable List<String> cellsOf(String line) {
    List<String> cells = barred ? betweenBars(line) : aligned(line);
    return cells == null ? null : cells.stream().map(Line::trim).toList();
  }

  /** Counting bars comes first, since wide characters and Markdown keep no alignment. */
  private @Nullable List<String> betweenBars(String line) {
    CharMatcher drawn = BAR.and(CharMatcher.isNot('|'));
    List<String> cells =
        drawn.matchesAnyOf(line)
            ? Splitter.on(drawn).splitToList(line)
            : PLAIN_BARS.splitToStream(line).map(cell -> cell.replace("\\|", "|")).toList();
    int first =
        cells.size() > count()
                && Line.trim(cells.get(0)).isEmpty()
                && (bordered || cells.size() == count() + 2)
            ? 1
            : 0;
    int last =
        cells.size()
            - (cells.size() - first > count() && Line.trim(cells.get(cells.size() - 1)).isEmpty()
                ? 1
                : 0);
    if (last - first == count()) {
      return cells.subList(first, last);
    }
    // A name may hold a bar, if the row is aligned with the rule all the same.
    boolean inPlace =
        IntStream.range(0, count() - 1)
            .allMatch(c -> ends.get(c) < line.length() && BAR.matches(line.charAt(ends.get(c))));
    String inside = bordered ? BAR.trimTrailingFrom(line.stripTrailing()) : line.stripTrailing();
    return inPlace && inside.length() <= ends.get(count() - 1) ? byPosition(inside, true) : null;
  }

  private @Nullable List<String> aligned(String line) {
    List<String> pieces = WIDE_GAPS.splitToList(Line.trim(line));
    if (pieces.size() == count()) {
      return pieces;
    }
    boolean inPlace =
        IntStream.range(1, count())
            .map(c -> starts.get(c) - 1)
            .allMatch(gap -> gap >= line.length() || line.charAt(gap) == ' ');
    List<String> words = GAPS.splitToList(line);
    // Programs pad an empty last cell. A short line was typed, with no care for the columns.
    if (words.size() == count() && (!inPlace || line.length() < starts.get(count() - 1))) {
      return words;
    }
    return inPlace ? byPosition(line, false) : null;
  }

  private List<String> byPosition(String line, boolean withoutGaps) {
    List<String> cells = new ArrayList<>();
    for (int c = 0; c < count(); c++) {
      int from = c == 0 && !withoutGaps ? 0 : starts.get(c);
      int to = c + 1 == count() ? line.length() : withoutGaps ? ends.get(c) : starts.get(c + 1);
      cells.add(line.substring(Math.min(from, line.length()), Math.min(to, line.length())));
    }
    return cells;
  }
}
