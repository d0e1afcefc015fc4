package dev.fash.io;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The separator and header of an edge list, as its first rows suggest them.
 *
 * @param separator the separator of fields
 * @param titles the number of rows above the header, or above the edges if there is no header
 * @param header the header, if there is one
 */
record EdgeListLayout(char separator, int titles, @Nullable EdgeListHeader header) {
  private static final List<Character> SEPARATORS =
      List.of('\t', ';', ',', '|', RowSplitter.BLANKS);
  private static final int MAX_TITLES = 10;
  private static final Set<String> ARROWS = ImmutableSet.of("->", "-->", "=>", "\u2192");

  /** Judges rows that are neither blank nor comments. */
  static EdgeListLayout of(List<String> rows, @Nullable Character declared) throws IOException {
    List<Character> candidates = declared == null ? SEPARATORS : List.of(declared);
    for (int row = 0; row < rows.size() && row <= MAX_TITLES; row++) {
      for (char separator : candidates) {
        EdgeListHeader header = EdgeListHeader.of(RowSplitter.sample(rows.get(row), separator));
        if (header != null
            && areTitles(rows.subList(0, row), separator)
            && fits(header, separator, rows, row)) {
          return new EdgeListLayout(separator, row, header);
        }
      }
    }
    char separator = declared == null ? guessSeparator(rows) : declared;
    int titles = 0;
    while (titles < rows.size() && RowSplitter.sample(rows.get(titles), separator).size() == 1) {
      titles++;
    }
    return new EdgeListLayout(
        separator, titles < rows.size() && titles <= MAX_TITLES ? titles : 0, null);
  }

  static boolean isWeight(String field) {
    return field.startsWith("{") || Weights.parse(field.replace(',', '.')) != null;
  }

  static boolean isArrow(String field) {
    return field.length() <= 3 && ARROWS.contains(field);
  }

  /** A title of two words cannot be told from an edge, but several such rows are edges. */
  private static boolean areTitles(List<String> rows, char separator) throws IOException {
    int evidence = 0;
    for (String row : rows) {
      List<String> fields = RowSplitter.sample(row, separator);
      evidence += isEdge(fields) ? fields.size() - 1 : 0;
    }
    return evidence < 2;
  }

  /** Keeps a title such as "Calls from module to module" from passing for a header. */
  private static boolean fits(EdgeListHeader header, char separator, List<String> rows, int row)
      throws IOException {
    if (separator != RowSplitter.BLANKS || row + 1 == rows.size()) {
      return true;
    }
    List<String> next = RowSplitter.sample(rows.get(row + 1), separator);
    return next.size() > Math.max(header.source(), header.target())
        && next.size() >= header.names().size() - 1
        && (header.names().size() == 2 || EdgeListHeader.of(next) == null);
  }

  /** A separator that splits most rows wins over spaces, so that the other rows become errors. */
  private static char guessSeparator(List<String> rows) throws IOException {
    char best = RowSplitter.BLANKS;
    int bestCount = 0;
    for (char separator : SEPARATORS.subList(0, SEPARATORS.indexOf(RowSplitter.BLANKS))) {
      int count = count(rows, separator, EdgeListLayout::hasTwoNames);
      if (count > bestCount) {
        best = separator;
        bestCount = count;
      }
    }
    int spaced = count(rows, RowSplitter.BLANKS, EdgeListLayout::isEdge);
    boolean tabsAndSpaces = best == '\t' && spaced == rows.size() && bestCount < spaced;
    boolean commasInWeights =
        best == ','
            && rows.size()
                == count(
                    rows,
                    RowSplitter.BLANKS,
                    fields ->
                        isEdge(fields)
                            && fields.size() == 3
                            && !(fields.get(0) + fields.get(1)).contains(","));
    boolean separated = 2 * bestCount > rows.size() || bestCount >= spaced;
    return separated && !tabsAndSpaces && !commasInWeights ? best : RowSplitter.BLANKS;
  }

  private static int count(List<String> rows, char separator, Predicate<List<String>> test)
      throws IOException {
    int count = 0;
    for (String row : rows) {
      List<String> fields = RowSplitter.sample(row, separator);
      count +=
          test.test(fields)
                  && (separator == '\t' || row.contains("\"") || isBalanced(fields.get(0)))
              ? 1
              : 0;
    }
    return count;
  }

  private static boolean hasTwoNames(List<String> fields) {
    return fields.size() >= 2 && !fields.get(0).isEmpty() && !fields.get(1).isEmpty();
  }

  private static boolean isEdge(List<String> fields) {
    return hasTwoNames(fields)
        && (fields.size() == 2
            || isArrow(fields.get(1))
            || (fields.size() == 3 && isWeight(fields.get(2))));
  }

  /** The comma in "f(a,b) g" separates no fields. */
  private static boolean isBalanced(String field) {
    return CharMatcher.anyOf("([{<").countIn(field) <= CharMatcher.anyOf(")]}>").countIn(field);
  }
}
