package dev.fash.internal.report.html;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines under a heading, with a count of those that are left out. */
record Listing(String heading, List<Line> lines, int more) {
  private static final Pattern LOCATED = Pattern.compile("(?s)([\\w$./-]+\\.\\w+(?::\\d+)?:) (.*)");

  /**
   * A line that starts with a place in a file, such as {@code Order.java:12:}, has that set off.
   */
  record Line(String location, String text) {
    static Line of(String line) {
      Matcher parts = LOCATED.matcher(line);
      return parts.matches() ? new Line(parts.group(1), parts.group(2)) : new Line("", line);
    }
  }

  static <T> Listing of(String heading, List<T> items, int most, Function<T, String> words) {
    List<Line> lines =
        items.stream().limit(most).map(words).map(ShownNames::bounded).map(Line::of).toList();
    return new Listing(heading, lines, items.size() - lines.size());
  }
}
