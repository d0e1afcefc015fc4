package dev.fash.internal.io.table;

import dev.fash.internal.io.model.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;

/** Writes a table as CSV or TSV, for a spreadsheet or a loader. */
public final class TableWriter {
  private TableWriter() {}

  /**
   * Writes a {@code .tsv} file with tabs. A {@code .csv} file gets commas, or semicolons if the
   * table was read with those. Any other output keeps the table's tabs or semicolons, and otherwise
   * gets commas.
   */
  public static void write(Table table, RowStyle style, Writer out) throws IOException {
    char own = table.separator();
    char separator =
        style == RowStyle.TSV || (style == RowStyle.PLAIN && own == '\t')
            ? '\t'
            : own == ';' ? ';' : ',';
    if (!table.header().isEmpty()) {
      writeRow(table.header(), new BitSet(), separator, style, out);
    }
    for (Table.Row row : table.rows()) {
      writeRow(row.cells(), row.quoted(), separator, style, out);
    }
  }

  private static void writeRow(
      List<String> cells, BitSet quoted, char separator, RowStyle style, Writer out)
      throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      out.write(style.cell(cells.get(i), quoted.get(i), separator));
      out.write(i + 1 < cells.size() ? separator : '\n');
    }
  }
}
