package dev.fash.internal.io.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.fash.internal.io.arrows.ArrowReader;
import dev.fash.internal.io.arrows.ArrowText;
import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PrintedTable;
import dev.fash.internal.io.rows.RowCursor;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.SeparatedRows;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with one edge a row. Almost any text has two words a line, so a row that is not
 * plainly an edge is an error, and a table that may mean something else raises a doubt.
 */
public final class TableReader {
  /** The first rows get checks that later ones do not need. */
  private static final int SCRUTINISED_ROWS = RowSource.MOST_TITLES;

  private final RowSource source;
  private final ParsedGraph parsed;
  private final ReadSettings settings;
  private final TableSigns signs;

  private TableReader(RowSource source, ParsedGraph parsed) {
    this.source = source;
    this.parsed = parsed;
    settings = parsed.settings;
    signs = new TableSigns(parsed);
  }

  /** Reads a table, or hands the rows on if they are arrow text. */
  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    parsed.typed = true;
    RowSource source = RowSource.open(text, parsed);
    parsed.hasHeader = !source.sample.isEmpty();
    TableReader reader = new TableReader(source, parsed);
    if (!source.isNumeric() && PrintedTable.isAtStartOf(source)) {
      reader.readPrinted();
    } else if (!source.isNumeric() && ArrowText.suits(source) && !reader.isPlainlyTable()) {
      ArrowReader.read(source, parsed);
      return;
    } else {
      reader.readSeparated();
    }
    ListSigns.doubtLackOfPaths(
        parsed,
        Doubt.WRONG_COLUMNS,
        Message.of(
            "check the columns of source and target, and choose or confirm them with %s",
            Remedy.COLUMNS));
    ListSigns.doubtNames(parsed);
  }

  /** Whether rows are a table although they hold arrows, which are then part of the names. */
  private boolean isPlainlyTable() {
    return settings.columnsStated()
        || source.isEscaped()
        || Separators.anyConnects(source.sample)
        || (!source.startsWithHeader() && !EdgeListLayout.of(source, settings).header().isEmpty());
  }

  private void readPrinted() throws IOException {
    PrintedTable table = PrintedTable.open(source, parsed);
    boolean emptyCorner = !table.header().isEmpty() && table.header().get(0).isEmpty();
    Message advice = emptyCorner ? TableShape.MATRIX_OR_COLUMNS : TableShape.COLUMNS;
    readRows(table, table.header(), table.headerLine(), () -> advice, !table.isHeaderCertain());
  }

  private void readSeparated() throws IOException {
    EdgeListLayout layout = EdgeListLayout.of(source, settings);
    char separator = layout.separator();
    List<String> header = layout.header();
    for (int i = 0; i < layout.titles(); i++) {
      String title = requireNonNull(source.nextRow());
      source.skipped.title(
          title,
          source.number(),
          !header.isEmpty() && !Fields.isEdge(RowSplitter.sample(title, separator)));
    }
    if (!header.isEmpty()) {
      source.nextRow();
    }
    boolean byPosition = header.isEmpty() && !settings.columnsStated();
    if (byPosition && !source.isEscaped()) {
      refuseEmptyColumn();
    }
    RowSplitter.Kind kind = byPosition ? RowSplitter.Kind.EDGE : RowSplitter.Kind.COLUMNS;
    TableShape shape =
        new TableShape(
            source.sample.stream()
                .skip(layout.titles())
                .map(row -> RowSplitter.sample(row, separator))
                .toList(),
            source.isShort());
    RowCursor rows = new SeparatedRows(source, separator, kind, parsed.diagnostics);
    int width =
        readRows(
            rows,
            header,
            source.number(),
            Suppliers.memoize(shape::advice),
            !source.startsWithHeader());
    if (byPosition && parsed.edgeCount() > 0) {
      signs.doubtPositions(shape, parsed.lineOf(0));
    }
    source.skipped.checkComments(
        separator, fields -> byPosition ? Fields.isEdge(fields) : fields.size() == width);
    if (parsed.edgeCount() == 0
        && (parsed.hasHeader || parsed.diagnostics.isSettled(Doubt.EMPTY))) {
      parsed.diagnostics.notice(0, "the list has no edges");
    }
  }

  /** No separator makes edges of such rows, and so none would be blamed. */
  private void refuseEmptyColumn() {
    for (char separator : List.of(',', ';', '|')) {
      if (!source.sample.isEmpty()
          && source.sample.stream()
              .map(row -> Fields.trimmed(RowSplitter.sample(row, separator)))
              .allMatch(fields -> fields.size() > 2 && fields.get(1).isEmpty())) {
        throw parsed.diagnostics.error(
            source.number() + 1, "the second column is empty; %s", TableShape.COLUMNS);
      }
    }
  }

  /** Returns the width of the table. */
  private int readRows(
      RowCursor row,
      List<String> header,
      int headerLine,
      Supplier<Message> advice,
      boolean headerGuessed)
      throws IOException {
    Columns columns =
        header.isEmpty() && !settings.columnsStated()
            ? null
            : Columns.of(header, Math.max(1, headerLine), parsed, advice);
    RowEdges edges =
        columns == null
            ? new EdgesByPosition(row, source, parsed, advice, signs)
            : new EdgesByColumn(row, source, parsed, advice, columns);
    int width = header.size();

    KeptRows kept = settings.has(Remedy.ROWS) ? new KeptRows(row, header, columns, parsed) : null;
    boolean mayBePlain =
        kept == null
            && !row.isPrinted
            && (columns == null || (columns.source() == 0 && columns.target() == 1));
    PlainRows plain = new PlainRows(source, parsed, row.separator, columns, header);
    long rows = 0;
    while (row.next()) {
      List<String> fields = Fields.trimmed(row.fields);
      if (fields.isEmpty() && !source.isEscaped()) {
        continue;
      } else if (columns != null && fields.equals(header)) {
        parsed.diagnostics.notice(row.line, "a repeated header was skipped");
        continue;
      }

      edges.addRow();
      if (kept != null) {
        kept.add();
      }
      width = width == 0 ? fields.size() : width;
      rows++;
      if (mayBePlain
          && parsed.edgeCount() > SCRUTINISED_ROWS
          && !source.isEscaped()
          && (columns != null || !signs.needsRows())) {
        rows += plain.read();
      }
    }

    doubtFirstRow(header, columns, headerLine, headerGuessed, rows);
    return width;
  }

  private void doubtFirstRow(
      List<String> header,
      @Nullable Columns columns,
      int headerLine,
      boolean headerGuessed,
      long rows) {
    boolean unsaid =
        settings.headerUnsaid() && settings.columns().stream().allMatch(Fields::isCount);
    source.skipped.checkRowCount(rows, unsaid && header.isEmpty());
    if (unsaid && header.isEmpty() && !source.isEscaped() && parsed.edgeCount() > 0) {
      signs.doubtFirstEdge(parsed.lineOf(0));
    } else if (unsaid && columns != null && headerGuessed && Fields.isEdge(header)) {
      signs.doubtHeader(columns, headerLine);
    }
  }
}
