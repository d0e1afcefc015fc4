package dev.fash.internal.io.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.io.doubts.Reason;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table as psql, MySQL, SQLite, DuckDB or Markdown prints it. It has a <i>rule</i>, which is a
 * line of dashes, under its header, and perhaps borders and a count of the rows. It has no quotes,
 * and a '#' in a cell is text. This class finds such a table in a sample, and {@link PrintedRows}
 * reads it.
 *
 * <p>The row above the first rule is the header. If that rule is a top border instead, the header
 * is the row above the next rule, or for DuckDB the two rows of names and types.
 *
 * @param underTopBorder whether the first rule is a border above the first row. A grid has a rule
 *     under every row, so there the first row may be data although it looks like a header
 */
public record PrintedTable(PrintedColumns columns, boolean underTopBorder) {
  /** The layout of the table that a text begins with, or null if it begins with none. */
  public static @Nullable RowLayout sniff(Sample sample) {
    int rule = sample.isNumeric() ? -1 : firstRule(sample);
    if (rule < 0) {
      return null;
    }
    List<String> head = sample.lines;
    PrintedColumns columns = new PrintedColumns(head.get(rule));
    int above = neighbour(head, rule, -1);
    boolean underTopBorder = above < 0 || !isRowOf(columns, head.get(above));
    int first = underTopBorder ? neighbour(head, rule, 1) : above;
    Map<Integer, Reason> skipped = new HashMap<>();
    for (int i = 0; i < first; i++) {
      if (i != rule) {
        skipped.put(
            i + 1, Line.isRow(Line.trim(head.get(i))) ? Reason.CERTAIN_TITLE : Reason.COMMENT);
      }
    }
    int rowsOfHeader = underTopBorder ? rowsOfHeader(head, columns, first) : 1;
    List<String> header = List.of();
    if (requireNonNullElse(sample.settings.header(), rowsOfHeader > 0)) {
      header = requireNonNull(columns.cellsOf(head.get(first)));
      skipped.put(first + 1, Reason.HEADER);
      // DuckDB prints the types under the names.
      int second = neighbour(head, first, 1);
      if (rowsOfHeader == 2 && isRowOf(columns, head.get(second))) {
        skipped.put(second + 1, Reason.HEADER);
      }
    }
    return new RowLayout(
        '|',
        RowSplitter.Kind.COLUMNS,
        new PrintedTable(columns, underTopBorder),
        Map.copyOf(skipped),
        header,
        Set.of());
  }

  private static int firstRule(Sample sample) {
    List<String> head = sample.lines;
    for (int i = 0, rows = 0;
        i < head.size() && rows <= Sample.MOST_TITLES + 1 && !sample.isEscaped();
        i++) {
      PrintedColumns columns =
          PrintedColumns.isRule(head.get(i)) ? new PrintedColumns(head.get(i)) : null;
      if (columns != null && columns.count() > 1) {
        int above = neighbour(head, i, -1);
        int below = neighbour(head, i, 1);
        int higher = neighbour(head, above, -1);
        if (higher >= 0
            && Line.isRow(Line.trim(head.get(higher)))
            && isPlainRow(columns, head.get(higher))) {
          // A rule can only follow the first row, so dashes further down are names.
          return -1;
        } else if ((above >= 0 && isRowOf(columns, head.get(above)))
            || (below >= 0 && isRowOf(columns, head.get(below)))) {
          return i;
        }
      }
      rows += Line.isRow(Line.trim(head.get(i))) ? 1 : 0;
    }
    return -1;
  }

  /** The nearest line in one direction that is not blank, or -1. */
  private static int neighbour(List<String> lines, int from, int step) {
    for (int i = from + step; from >= 0 && i >= 0 && i < lines.size(); i += step) {
      if (!Line.trim(lines.get(i)).isEmpty()) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isRowOf(PrintedColumns columns, String line) {
    List<String> cells = PrintedColumns.isRule(line) ? null : columns.cellsOf(line);
    return cells != null && (columns.barred || !cells.get(cells.size() - 1).isEmpty());
  }

  private static boolean isPlainRow(PrintedColumns columns, String line) {
    return columns.barred
        ? isRowOf(columns, line)
        : Fields.isEdge(RowSplitter.sample(line, RowSplitter.BLANKS));
  }

  /** Under a top border, the header is the one or two rows above a rule that is not the bottom. */
  private static int rowsOfHeader(List<String> head, PrintedColumns columns, int first) {
    int at = first;
    for (int rows = 1; rows <= 2; rows++) {
      at = neighbour(head, at, 1);
      if (at >= 0 && PrintedColumns.isRule(head.get(at))) {
        int below = neighbour(head, at, 1);
        boolean inner = "\u251C\u255E\u2521".indexOf(Line.trim(head.get(at)).charAt(0)) >= 0;
        return inner || (rows == 1 && below >= 0 && isRowOf(columns, head.get(below))) ? rows : 0;
      }
    }
    return 0;
  }
}
