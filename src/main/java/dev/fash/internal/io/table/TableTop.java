package dev.fash.internal.io.table;

import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.rows.Separators;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands at the top of a table: its separator, any titles, and its header. The three are found
 * together, since a header shows only when its row is split at the right separator.
 *
 * <p>The first rows are searched with every separator for a header that has known words, such as
 * "from" and "to", or the names of the columns that the caller has chosen. The rows above it are
 * titles. If there is no such header, the separator is guessed from all rows of the sample. The
 * first row of several fields is then a header only if the caller says so, or if it has three
 * fields and the third names the weight.
 *
 * @param separator the separator of fields
 * @param titles the number of rows above the header, or above the edges if there is no header
 * @param header the names in the header, or none
 */
record TableTop(char separator, int titles, List<String> header) {
  static TableTop of(Sample sample) {
    ReadSettings settings = sample.settings;
    List<String> rows = sample.rows;
    if (sample.isEscaped()) {
      // Our writer escapes the tabs in names, so any tab is a separator.
      return new TableTop(rows.isEmpty() || rows.get(0).contains("\t") ? '\t' : ',', 0, List.of());
    }
    Character declared = sample.declaredSeparator();
    List<Character> separators = declared == null ? Separators.ALL : List.of(declared);
    List<String> wanted =
        settings.columns().stream().filter(column -> !Fields.isCount(column)).toList();
    TableTop known =
        settings.headerDenied() || (wanted.isEmpty() && sample.isNumeric())
            ? null
            : wanted.isEmpty()
                ? withKnownHeader(rows, separators)
                : withColumnsNamed(wanted, rows, separators);
    if (known != null) {
      return known;
    }
    boolean header = sample.startsWithHeader() || (!wanted.isEmpty() && !settings.headerDenied());
    int width =
        settings.columns().stream()
            .filter(Fields::isCount)
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(2);
    char separator =
        declared != null
            ? declared
            : header || settings.columnsStated()
                ? Separators.ofTable(rows, Math.max(2, width))
                : Separators.guess(rows);
    return header
        ? withFirstRowAsHeader(rows, separator)
        : withoutKnownHeader(rows, separator, settings);
  }

  private static @Nullable TableTop withKnownHeader(List<String> rows, List<Character> separators) {
    for (int row = 0; row < rows.size() && row <= Sample.MOST_TITLES; row++) {
      for (char separator : separators) {
        EdgeListHeader header = EdgeListHeader.of(RowSplitter.sample(rows.get(row), separator));
        if (header != null
            && areTitles(rows, row, separator, header.names().size() > 2)
            && fits(header, separator, rows, row)) {
          return new TableTop(separator, row, header.names());
        }
      }
    }
    return null;
  }

  private static @Nullable TableTop withColumnsNamed(
      List<String> wanted, List<String> rows, List<Character> separators) {
    for (int row = 0; row < rows.size() && row <= Sample.MOST_TITLES; row++) {
      for (char separator : separators) {
        List<String> names = namesIn(rows.get(row), separator);
        if (names.size() > 1
            && wanted.stream().allMatch(name -> Columns.indexOf(names, name) >= 0)) {
          return new TableTop(separator, row, names);
        }
      }
    }
    return null;
  }

  /**
   * Takes the first row of several fields for the header. If that row only has counts, such as "5
   * 7", it names no columns, so it is skipped and the table is read as if it had no header.
   */
  private static TableTop withFirstRowAsHeader(List<String> rows, char separator) {
    for (int row = 0; row < rows.size() && row <= Sample.MOST_TITLES; row++) {
      List<String> names = namesIn(rows.get(row), separator);
      if (!names.isEmpty() && names.stream().allMatch(Fields::isCount)) {
        return new TableTop(separator, row + 1, List.of());
      } else if (names.size() > 1) {
        return new TableTop(separator, row, names);
      }
    }
    return new TableTop(separator, Math.min(1, rows.size()), List.of());
  }

  private static TableTop withoutKnownHeader(
      List<String> rows, char separator, ReadSettings settings) {
    String weightName = settings.weightName();
    for (int row = 0; row < rows.size() && row <= Sample.MOST_TITLES; row++) {
      List<String> fields = RowSplitter.sample(rows.get(row), separator);
      if (fields.size() != 1 || isLoneVertex(rows, row, separator, settings)) {
        boolean header =
            !settings.headerDenied()
                && fields.size() == 3
                && fields.get(2).equalsIgnoreCase(weightName);
        if (areTitles(rows, row, RowSplitter.BLANKS, false)) {
          return new TableTop(separator, row, header ? fields : List.of());
        }
        break;
      }
    }
    return new TableTop(separator, 0, List.of());
  }

  /**
   * Whether a row such as "a," is a vertex with an empty target, and not a title that a spreadsheet
   * has padded. It is a vertex if the caller says that there is no header, if a row below has its
   * name, or if such rows also occur among the edges.
   */
  private static boolean isLoneVertex(
      List<String> rows, int row, char separator, ReadSettings settings) {
    List<String> fields = RowSplitter.sample(rows.get(row), separator, RowSplitter.Kind.EDGE);
    List<List<String>> below =
        rows.stream().skip(row + 1L).map(text -> RowSplitter.sample(text, separator)).toList();
    return fields.size() > 1
        && (settings.headerDenied()
            || below.stream().anyMatch(other -> other.size() > 1 && other.contains(fields.get(0)))
            || below.stream()
                .dropWhile(other -> other.size() == 1)
                .anyMatch(other -> other.size() == 1));
  }

  private static List<String> namesIn(String row, char separator) {
    return Fields.trimmed(RowSplitter.sample(row, separator, RowSplitter.Kind.COLUMNS)).stream()
        .map(String::strip)
        .toList();
  }

  /**
   * Whether the first rows are titles. A row of two words may be a title or an edge. It counts as
   * an edge if it has a weight, if there are two such rows, or if the rows below use its words.
   */
  private static boolean areTitles(
      List<String> rows, int count, char separator, boolean certainHeader) {
    Set<String> below = new HashSet<>();
    for (int row = count; count > 0 && !certainHeader && row < rows.size(); row++) {
      for (char any : Separators.ALL) {
        below.addAll(RowSplitter.sample(rows.get(row), any));
      }
    }
    int evidence = 0;
    for (String row : rows.subList(0, count)) {
      List<String> fields = RowSplitter.sample(row, separator);
      if (Fields.isEdge(fields)) {
        boolean known = below.contains(fields.get(0)) || below.contains(fields.get(1));
        evidence += known || fields.size() > 2 ? 2 : 1;
      }
    }
    return evidence < 2;
  }

  /** Keeps a title such as "Calls from module to module" from passing for a header. */
  private static boolean fits(EdgeListHeader header, char separator, List<String> rows, int row) {
    if (separator != RowSplitter.BLANKS || row + 1 == rows.size()) {
      return true;
    }
    List<String> next = RowSplitter.sample(rows.get(row + 1), separator);
    return next.size() > Math.max(header.source(), header.target())
        && next.size() >= header.names().size() - 1
        && (header.names().size() == 2 || EdgeListHeader.of(next) == null);
  }
}
