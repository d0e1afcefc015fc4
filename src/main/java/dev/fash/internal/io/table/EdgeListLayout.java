package dev.fash.internal.io.table;

import com.google.common.collect.ImmutableSet;
import dev.fash.internal.io.model.WeightReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The separator and header of an edge list, as its first rows suggest them.
 *
 * @param separator the separator of fields
 * @param titles the number of rows above the header, or above the edges if there is no header
 * @param header the header, if there is one
 */
record EdgeListLayout(char separator, int titles, @Nullable EdgeListHeader header) {
  static final int MAX_TITLES = 10;
  private static final Set<String> ARROWS = ImmutableSet.of("->", "-->", "=>", "\u2192");

  /** Judges rows that are neither blank nor comments. */
  static EdgeListLayout of(List<String> rows, @Nullable Character declared, String weightName)
      throws IOException {
    for (int row = 0; row < rows.size() && row <= MAX_TITLES; row++) {
      for (char separator : declared == null ? Separators.ALL : List.of(declared)) {
        EdgeListHeader header = EdgeListHeader.of(RowSplitter.sample(rows.get(row), separator));
        if (header != null
            && areTitles(rows, row, separator, header.names().size() > 2)
            && fits(header, separator, rows, row)) {
          return new EdgeListLayout(separator, row, header);
        }
      }
    }
    char separator = declared == null ? Separators.guess(rows) : declared;
    for (int row = 0; row < rows.size() && row <= MAX_TITLES; row++) {
      List<String> fields = RowSplitter.sample(rows.get(row), separator);
      if (fields.size() != 1) {
        boolean header = fields.size() == 3 && fields.get(2).equalsIgnoreCase(weightName);
        if (areTitles(rows, row, RowSplitter.BLANKS, false)) {
          return new EdgeListLayout(
              separator, row, header ? new EdgeListHeader(fields, 0, 1) : null);
        }
        break;
      }
    }
    return new EdgeListLayout(separator, 0, null);
  }

  static boolean isWeight(String field) {
    return field.startsWith("{") || WeightReader.parse(field.replace(',', '.')) != null;
  }

  static boolean isArrow(String field) {
    return field.length() <= 3 && ARROWS.contains(field);
  }

  static boolean hasTwoNames(List<String> fields) {
    return fields.size() >= 2 && !fields.get(0).isEmpty() && !fields.get(1).isEmpty();
  }

  static boolean isEdge(List<String> fields) {
    return hasTwoNames(fields)
        && (fields.size() == 2
            || isArrow(fields.get(1))
            || (fields.size() == 3 && isWeight(fields.get(2))));
  }

  /**
   * A title of two words has the shape of an edge. It is one if it has a weight, is not alone, or
   * names a vertex of the rows below while the header could be an edge as well.
   */
  private static boolean areTitles(
      List<String> rows, int count, char separator, boolean certainHeader) throws IOException {
    Set<String> below = new HashSet<>();
    for (int row = count; count > 0 && !certainHeader && row < rows.size(); row++) {
      for (char any : Separators.ALL) {
        below.addAll(RowSplitter.sample(rows.get(row), any));
      }
    }
    int evidence = 0;
    for (String row : rows.subList(0, count)) {
      List<String> fields = RowSplitter.sample(row, separator);
      if (isEdge(fields)) {
        boolean known = below.contains(fields.get(0)) || below.contains(fields.get(1));
        evidence += known || fields.size() > 2 ? 2 : 1;
      }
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
}
