package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Walks over the rows of a {@link PrintedTable}, and skips its rules and its footer. The count of
 * rows in a footer goes into the account, to be compared with the rows that were read. A table from
 * which the printing program has left rows out is refused, since a cycle may run through them.
 */
final class PrintedRows extends Rows {
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?:(\\d{1,9}) rows?\\b|\\((\\d{1,9}) \\p{L}++( affected)?\\)$"
              + "|\\d++ columns?\\b|Empty set|Time: ).*");
  private static final Pattern ROWS_LEFT_OUT =
      Pattern.compile("(^|^\\d++ rows\\s*+)\\(\\d++ shown\\)");

  /** DuckDB prints rows of these in place of those that it leaves out. */
  private static final CharMatcher DOTS = CharMatcher.anyOf("\u00B7\u22EE");

  private final PrintedTable table;

  PrintedRows(SourceText source, RowLayout layout, PrintedTable table, ParsedGraph parsed) {
    super(source, layout, parsed);
    this.table = table;
  }

  @Override
  public boolean next() throws IOException {
    while (nextLine()) {
      String bare = Line.trim(PrintedColumns.BAR.trimFrom(Line.trim(text)));
      if (PrintedColumns.isRule(text)) {
        refuseSecondTable();
        parsed.account.skip(line);
      } else if (bare.isEmpty() || Line.isFence(bare) || isFooter(bare)) {
        skipAsComment(text);
      } else {
        List<String> cells = table.columns().cellsOf(text);
        if (cells != null) {
          fields = cells;
          return true;
        } else if (Line.isRow(bare)) {
          throw error(
              "expected a row of the table's %s columns, found %s",
              table.columns().count(), quote(text.strip()));
        }
        parsed.account.skip(line);
      }
    }
    return false;
  }

  /** In a table without borders, a later rule shows that the last row was another header. */
  private void refuseSecondTable() {
    if (!fields.isEmpty()
        && !table.underTopBorder()
        && !layout.header().isEmpty()
        && !fields.equals(layout.header())
        && new PrintedColumns(text).count() > 1
        && (!table.columns().barred || !table.columns().bordered || text.strip().startsWith("|"))) {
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
      throw error("the program that printed this table left rows out; export it as CSV");
    } else if (PrintedColumns.BAR.matchesAnyOf(bare) || !footer.matches()) {
      return false;
    }
    String count = footer.group(1) != null ? footer.group(1) : footer.group(2);
    if (count != null) {
      parsed.account.stateRows(Integer.parseInt(count), line);
    }
    return true;
  }
}
