package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.model.ParsedGraph;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table as psql, MySQL, SQLite, DuckDB or Markdown prints it: with a rule under the header, and
 * perhaps with borders and a count of the rows. It has no quotes, and a '#' in a cell is text.
 */
public final class PrintedTable extends RowCursor {
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?:(\\d{1,9}) rows?\\b|\\((\\d{1,9}) \\p{L}++( affected)?\\)$|\\d++ columns?\\b|Empty set|Time: ).*");
  private static final Pattern ROWS_LEFT_OUT =
      Pattern.compile("(^|^\\d++ rows\\s*+)\\(\\d++ shown\\)");

  /** DuckDB prints rows of these in place of those that it leaves out. */
  private static final CharMatcher DOTS = CharMatcher.anyOf("\u00B7\u22EE");

  private final RowSource source;
  private final ParsedGraph parsed;
  private final PrintedColumns columns;

  /** The cells of the header, or none. */
  private List<String> header = List.of();

  private int headerLine;
  private boolean underTopBorder;
  private boolean afterRow;

  private PrintedTable(RowSource source, ParsedGraph parsed, PrintedColumns columns) {
    super('|', true);
    this.source = source;
    this.parsed = parsed;
    this.columns = columns;
  }

  /** Whether the text begins with such a table. */
  public static boolean isAtStartOf(RowSource source) {
    return firstRule(source) >= 0;
  }

  /** Consumes all above the first row of data. The text must begin with such a table. */
  public static PrintedTable open(RowSource source, ParsedGraph parsed) throws IOException {
    int rule = firstRule(source);
    PrintedTable table =
        new PrintedTable(source, parsed, new PrintedColumns(source.head.get(rule)));
    int above = neighbour(source.head, rule, -1);
    table.underTopBorder = above < 0 || !isRowOf(table.columns, source.head.get(above));
    int first = table.underTopBorder ? neighbour(source.head, rule, 1) : above;
    int rowsOfHeader = table.underTopBorder ? table.rowsOfHeader(first) : 1;
    for (int i = 0; i < first; i++) {
      String line = RowSource.trim(requireNonNull(source.nextLine()));
      if (i != rule && RowSource.isRow(line)) {
        source.skipped.title(line, source.number(), true);
      }
    }
    if (!parsed.settings.headerDenied()
        && (rowsOfHeader > 0 || parsed.settings.headerStated())
        && table.next()) {
      table.header = table.fields;
      table.headerLine = table.line;
      // DuckDB prints the types under the names.
      if (rowsOfHeader == 2) {
        table.next();
      }
      table.afterRow = false;
    }
    return table;
  }

  private static int firstRule(RowSource source) {
    List<String> head = source.head;
    for (int i = 0, rows = 0;
        i < head.size() && rows <= RowSource.MOST_TITLES + 1 && !source.isEscaped();
        i++) {
      PrintedColumns columns =
          PrintedColumns.isRule(head.get(i)) ? new PrintedColumns(head.get(i)) : null;
      if (columns != null && columns.count() > 1) {
        int above = neighbour(head, i, -1);
        int below = neighbour(head, i, 1);
        int higher = neighbour(head, above, -1);
        if (higher >= 0
            && RowSource.isRow(RowSource.trim(head.get(higher)))
            && isPlainRow(columns, head.get(higher))) {
          // A rule stands under the first row. These dashes have two rows above, so are names.
          return -1;
        } else if ((above >= 0 && isRowOf(columns, head.get(above)))
            || (below >= 0 && isRowOf(columns, head.get(below)))) {
          return i;
        }
      }
      rows += RowSource.isRow(RowSource.trim(head.get(i))) ? 1 : 0;
    }
    return -1;
  }

  /** The nearest line in one direction that is not blank, or -1. */
  private static int neighbour(List<String> lines, int from, int step) {
    for (int i = from + step; from >= 0 && i >= 0 && i < lines.size(); i += step) {
      if (!RowSource.trim(lines.get(i)).isEmpty()) {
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
  private int rowsOfHeader(int first) {
    List<String> head = source.head;
    int at = first;
    for (int rows = 1; rows <= 2; rows++) {
      at = neighbour(head, at, 1);
      if (at >= 0 && PrintedColumns.isRule(head.get(at))) {
        int below = neighbour(head, at, 1);
        boolean inner = "\u251C\u255E\u2521".indexOf(RowSource.trim(head.get(at)).charAt(0)) >= 0;
        return inner || (rows == 1 && below >= 0 && isRowOf(columns, head.get(below))) ? rows : 0;
      }
    }
    return 0;
  }

  public List<String> header() {
    return header;
  }

  public int headerLine() {
    return headerLine;
  }

  /** A grid has a rule under every row, so there the first row may be data all the same. */
  public boolean isHeaderCertain() {
    return !underTopBorder;
  }

  @Override
  public boolean next() throws IOException {
    for (String row = source.nextLine(); row != null; row = source.nextLine()) {
      line = source.number();
      String bare = RowSource.trim(PrintedColumns.BAR.trimFrom(RowSource.trim(row)));
      if (PrintedColumns.isRule(row)) {
        refuseSecondTable(row);
      } else if (!bare.isEmpty()
          && !RowSource.isFence(bare)
          && !isFooter(bare)
          && takeRow(row, bare)) {
        return true;
      }
    }
    return false;
  }

  /** In a table without borders, a later rule shows that the last row was another header. */
  private void refuseSecondTable(String rule) {
    if (afterRow
        && !underTopBorder
        && !header.isEmpty()
        && !fields.equals(header)
        && new PrintedColumns(rule).count() > 1
        && (!columns.barred || !columns.bordered || rule.strip().startsWith("|"))) {
      throw parsed.diagnostics.error(
          line - 1, "a second table with other columns begins here; give each a file of its own");
    }
  }

  private boolean isFooter(String bare) {
    Matcher footer = FOOTER.matcher(bare);
    boolean dots =
        DOTS.matchesAnyOf(bare)
            && DOTS.or(PrintedColumns.BAR).or(CharMatcher.is(' ')).matchesAllOf(bare);
    if (dots || ROWS_LEFT_OUT.matcher(bare).find()) {
      throw parsed.diagnostics.error(
          line, "the program that printed this table left rows out; export it as CSV");
    } else if (PrintedColumns.BAR.matchesAnyOf(bare) || !footer.matches()) {
      return false;
    }
    String count = footer.group(1) != null ? footer.group(1) : footer.group(2);
    if (count != null) {
      source.skipped.rowCount(Integer.parseInt(count), line);
    }
    return true;
  }

  private boolean takeRow(String row, String bare) {
    List<String> cells = columns.cellsOf(row);
    if (cells == null && !RowSource.isRow(bare)) {
      return false;
    } else if (cells == null) {
      throw parsed.diagnostics.error(
          line,
          "expected a row of the table's %s columns, found %s",
          columns.count(),
          quote(row.strip()));
    }
    text = row;
    fields = cells;
    afterRow = true;
    return true;
  }

  @Override
  public boolean isQuoted(int column) {
    return false;
  }
}
