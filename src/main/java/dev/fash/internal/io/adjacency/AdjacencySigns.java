package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.source.Doubt;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Signs that the first rows of an adjacency list hold something other than a vertex and its
 * targets.
 */
final class AdjacencySigns {
  private static final Splitter NAMES = Splitter.on(CharMatcher.anyOf(",;| \t"));

  private AdjacencySigns() {}

  /**
   * A title has words that no other row has, and is underlined or written otherwise than those.
   *
   * @param rows the names in each row
   * @param splitAtBlanks whether the words of a title would have been taken for several names
   */
  static boolean startsWithTitle(
      List<List<String>> rows, boolean splitAtBlanks, boolean underlined) {
    if (rows.size() < 3 || rows.get(0).isEmpty()) {
      return false;
    }
    List<String> first = rows.get(0);
    List<String> others = rows.stream().skip(1).flatMap(List::stream).toList();
    boolean prose =
        splitAtBlanks
            ? first.size() > 1
                && isCapitalised(first.get(0))
                && others.stream().noneMatch(AdjacencySigns::isCapitalised)
            : first.size() == 1
                && first.get(0).contains(" ")
                && others.stream().noneMatch(name -> name.contains(" "));
    return (prose || (underlined && (splitAtBlanks || first.size() == 1)))
        && Collections.disjoint(first, others);
  }

  private static boolean isCapitalised(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  /** In "a:b,c" the colon may end the source, as it does before a blank, or be part of a name. */
  static void doubtGluedColons(List<String> sample, ParsedGraph parsed) {
    List<List<String>> halves =
        sample.stream()
            .map(row -> Splitter.on(':').splitToList(RowSource.trim(row)))
            .filter(parts -> parts.size() > 1)
            .toList();
    Set<String> sources = halves.stream().map(parts -> parts.get(0)).collect(Collectors.toSet());
    if (halves.stream().allMatch(parts -> parts.size() == 2 && !parts.get(0).contains(" "))
        && halves.stream()
            .anyMatch(
                parts ->
                    NAMES
                        .splitToStream(parts.get(1))
                        .anyMatch(name -> sources.contains(name) && !name.equals(parts.get(0))))) {
      parsed.diagnostics.doubt(
          Doubt.LAYOUT,
          parsed.lineOf(0),
          "a colon was read as part of a name, but may stand between a vertex and its targets",
          quote(String.join(":", halves.get(0))),
          "if so, put a space after it");
    }
  }
}
