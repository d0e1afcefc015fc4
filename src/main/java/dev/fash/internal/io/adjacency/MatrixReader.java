package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PrintedTable;
import dev.fash.internal.io.rows.RowCursor;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.SeparatedRows;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads an adjacency matrix: the cell in a vertex's row and another's column is the weight of the
 * edge from the one to the other. Without labels, the vertices are numbered from 1.
 */
public final class MatrixReader {
  /** What people and dependency matrices write for no edge, and for an edge without a weight. */
  private static final Set<String> NO_EDGE =
      ImmutableSet.of("", "0", "-", ".", "false", "null", "na");

  private static final Set<String> TICKS = ImmutableSet.of("x", "true", "\u2713");

  private final ParsedGraph parsed;
  private final RowCursor row;
  private final DecimalMarks marks;

  /** The labels above the columns, or none. */
  private final List<String> top;

  /** The lines of rows without a value, which are skipped as they are in a table. */
  private final IntList emptyRows;

  private final List<MatrixCells.Row> rows = new ArrayList<>();
  private List<String> labels = List.of();

  /**
   * Whether the second row has a label. That of the first may be NA, or look like a value
   * otherwise.
   */
  private boolean labelledBelow;

  private int size;
  private boolean rowLabels;

  private MatrixReader(RowCursor row, List<String> top, RowSource source, ParsedGraph parsed) {
    this.row = row;
    emptyRows = source.skipped.emptyRows;
    this.top = top;
    this.parsed = parsed;
    marks = new DecimalMarks(row.separator, parsed);
  }

  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    parsed.typed = true;
    RowSource source = RowSource.open(text, parsed);
    if (PrintedTable.isAtStartOf(source)) {
      PrintedTable table = PrintedTable.open(source, parsed);
      new MatrixReader(table, table.header(), source, parsed).readRows();
      return;
    }
    Character declared = source.declaredSeparator();
    char separator = declared != null ? declared : Separators.ofTable(source.sample, 2);
    List<List<String>> sample =
        source.sample.stream()
            .map(line -> RowSplitter.sample(line, separator, RowSplitter.Kind.COLUMNS))
            .toList();
    int first = 0;
    // A title, or the number of vertices.
    while (first < RowSource.MOST_TITLES
        && first + 2 < sample.size()
        && isTitle(sample.subList(first, sample.size()))) {
      source.skipped.title(requireNonNull(source.nextRow()), source.number(), true);
      first++;
    }
    RowCursor row =
        new SeparatedRows(source, separator, RowSplitter.Kind.COLUMNS, parsed.diagnostics);
    boolean header =
        source.startsWithHeader()
            || (!parsed.settings.headerDenied()
                && first + 1 < sample.size()
                && isHeader(sample.get(first), sample.get(first + 1))
                && !hasEmptyDiagonal(sample.subList(first, sample.size())));
    MatrixReader reader =
        new MatrixReader(
            row,
            header && row.next() ? List.copyOf(Fields.trimmed(row.fields)) : List.of(),
            source,
            parsed);
    reader.labelledBelow =
        first + 1 < sample.size() && !isValue(Fields.at(sample.get(first + 1), 0));
    reader.readRows();
    source.skipped.checkComments(separator, fields -> false);
  }

  /** A spreadsheet pads a title to "title,,", which above the labels cannot be a row of values. */
  private static boolean isTitle(List<List<String>> rows) {
    List<List<String>> below =
        rows.stream().dropWhile(cells -> Fields.trimmed(cells).size() == 1).toList();
    return Fields.trimmed(rows.get(0)).size() == 1
        && (rows.get(0).size() == 1 || (below.size() > 1 && isHeader(below.get(0), below.get(1))));
  }

  /** A row holds labels if it has text, or if the cell above the row labels is empty or missing. */
  private static boolean isHeader(List<String> first, List<String> second) {
    return first.stream().skip(1).anyMatch(cell -> !isValue(cell))
        || (first.size() + 1 == second.size())
        || (Fields.at(first, 0).isEmpty()
            && first.stream().skip(1).noneMatch(String::isEmpty)
            && Fields.at(first, 1).equals(Fields.at(second, 0))
            && new HashSet<>(first).size() == first.size());
  }

  /** Without labels, a first row such as ",1,2" has an empty corner too, as JGraphT writes it. */
  private static boolean hasEmptyDiagonal(List<List<String>> rows) {
    List<String> first = rows.get(0);
    boolean labelsFit =
        rows.size() > 2
            && rows.stream()
                .skip(1)
                .allMatch(
                    cells -> first.contains(Fields.at(cells, 0)) && !Fields.at(cells, 0).isEmpty());
    return !labelsFit
        && first.size() == rows.size()
        && first.stream().allMatch(MatrixReader::isValue)
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).size() == rows.size() && rows.get(i).get(i).isEmpty());
  }

  private static boolean isValue(String cell) {
    String lower = Ascii.toLowerCase(cell);
    return NO_EDGE.contains(lower) || TICKS.contains(lower) || Fields.isNumber(cell);
  }

  private void readRows() throws IOException {
    Set<String> seen = new HashSet<>();
    while (row.next()) {
      if (rows.isEmpty()) {
        layOut();
      }
      addRow();
      if (rowLabels && (row.fields.get(0).isEmpty() || !seen.add(row.fields.get(0)))) {
        throw parsed.diagnostics.error(
            row.line, "the label %s is empty or stands before two rows", quote(row.fields.get(0)));
      }
    }
    if (rows.isEmpty()) {
      return;
    }
    int headerLine = rows.get(0).line() - 1;
    if (!rowLabels) {
      addEmptyRows();
    }
    if (rows.size() < size && !(rowLabels && !top.isEmpty())) {
      throw notSquare(rows.get(rows.size() - 1).line(), rows.size() + " rows");
    }
    for (int i = 0; i < size && !rowLabels; i++) {
      rows.set(
          i,
          new MatrixCells.Row(
              top.isEmpty() ? Integer.toString(i + 1) : labels.get(i),
              rows.get(i).cells(),
              rows.get(i).line()));
    }
    new MatrixCells(rows, labels, parsed).addToGraph(headerLine);
  }

  /** They are vertices without an outgoing edge if they are just those that the matrix lacks. */
  private void addEmptyRows() {
    if (rows.size() + emptyRows.size() == size) {
      Arrays.stream(emptyRows.toArray())
          .forEach(line -> rows.add(new MatrixCells.Row("", List.of(), line)));
      rows.sort(Comparator.comparingInt(MatrixCells.Row::line));
    }
  }

  /** The first row of values shows whether rows have labels, and the header a corner. */
  private void layOut() {
    List<String> cells = row.fields;
    if (top.isEmpty()) {
      rowLabels = !isValue(cells.get(0)) || labelledBelow;
      size = cells.size() - (rowLabels ? 1 : 0);
    } else {
      // Empty cells at the end are values only as far as a label could stand above them.
      int width =
          Math.max(
              Fields.trimmed(cells).size(),
              Math.min(cells.size(), top.size() + (top.get(0).equals(cells.get(0)) ? 1 : 0)));
      boolean labelled =
          !isValue(cells.get(0))
              || top.get(0).isEmpty()
              || (Fields.at(top, 1).equals(cells.get(0)) && !Fields.isNumber(top.get(0)));
      boolean corner = width == top.size() && labelled;
      rowLabels = corner || width > top.size();
      labels = corner ? top.subList(1, top.size()) : top;
      size = labels.size();
    }
  }

  private void addRow() {
    List<String> cells = row.fields;
    int first = rowLabels ? 1 : 0;
    if (cells.size() < first + size || Fields.trimmed(cells).size() > first + size) {
      throw parsed.diagnostics.error(
          row.line,
          "this row has %s values, but the matrix has %s columns",
          cells.size() - first,
          size);
    } else if (rows.size() >= size && !(rowLabels && !top.isEmpty())) {
      throw notSquare(row.line, "more rows");
    }
    List<MatrixCells.Cell> filled = new ArrayList<>();
    for (int column = 0; column < size; column++) {
      String cell = cells.get(first + column);
      String lower = Ascii.toLowerCase(cell);
      if (TICKS.contains(lower)) {
        filled.add(new MatrixCells.Cell(column, 1, true));
      } else if (!NO_EDGE.contains(lower)) {
        String number = marks.toPoint(cell, row.line);
        Double value = WeightReader.parse(number);
        if (value == null || !Double.isFinite(value)) {
          throw parsed.diagnostics.error(
              row.line,
              "the cell %s is not a finite number; write 0 or nothing for no edge",
              quote(cell));
        } else if (value != 0) {
          filled.add(new MatrixCells.Cell(column, value, false));
        }
      }
    }
    rows.add(new MatrixCells.Row(rowLabels ? cells.get(0) : "", filled, row.line));
  }

  private InputException notSquare(int line, String rows) {
    return parsed.diagnostics.error(
        line,
        "the matrix has %s columns but %s; if its first row holds labels, use %s",
        size,
        rows,
        Remedy.HEADER);
  }
}
