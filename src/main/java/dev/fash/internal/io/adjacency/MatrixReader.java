package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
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
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads an adjacency matrix: the cell in a vertex's row and another's column is the weight of the
 * edge from the one to the other. Without labels, the vertices are numbered from 1.
 */
public final class MatrixReader {
  /** What people and dependency matrices write for no edge, and for an edge without a weight. */
  private static final Set<String> NO_EDGE = ImmutableSet.of("", "0", "-", ".", "false", "null");

  private static final Set<String> TICKS = ImmutableSet.of("x", "true", "\u2713");

  private final ParsedGraph parsed;
  private final RowCursor row;
  private final DecimalMarks marks;

  /** The labels above the columns, or none. */
  private final List<String> top;

  private final BitSet seenRows = new BitSet();
  private int size;
  private boolean rowLabels;

  private MatrixReader(RowCursor row, List<String> top, ParsedGraph parsed) {
    this.row = row;
    this.top = top;
    this.parsed = parsed;
    marks = new DecimalMarks(row.separator, parsed);
  }

  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    RowSource source = RowSource.open(text, parsed);
    if (PrintedTable.isAtStartOf(source)) {
      PrintedTable table = PrintedTable.open(source, parsed);
      new MatrixReader(table, table.header(), parsed).readRows();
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
                && isHeader(sample.get(first), sample.get(first + 1)));
    new MatrixReader(
            row, header && row.next() ? List.copyOf(Fields.trimmed(row.fields)) : List.of(), parsed)
        .readRows();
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

  private static boolean isValue(String cell) {
    String lower = Ascii.toLowerCase(cell);
    return NO_EDGE.contains(lower) || TICKS.contains(lower) || Fields.isNumber(cell);
  }

  private void readRows() throws IOException {
    int rows = 0;
    int line = 0;
    for (; row.next(); rows++) {
      if (rows == 0) {
        layOut();
      }
      line = row.line;
      addRow(rows);
    }
    if (rows == 0) {
      parsed.diagnostics.notice(0, "the matrix has no rows");
    } else if (rows < size && !(rowLabels && !top.isEmpty())) {
      throw notSquare(line, rows + " rows");
    } else if (seenRows.nextSetBit(0) >= size) {
      throw parsed.diagnostics.error(
          line, "no label of a row stands above a column, so the matrix is not one of a graph");
    }
  }

  /** The first row of values shows whether rows have labels, and the header a corner. */
  private void layOut() {
    List<String> cells = row.fields;
    List<String> labels = top;
    if (top.isEmpty()) {
      rowLabels = !isValue(cells.get(0));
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
    for (int column = 0; column < size; column++) {
      if (top.isEmpty() && !rowLabels) {
        parsed.vertex(Integer.toString(column + 1), row.line);
      } else if (!top.isEmpty()
          && (labels.get(column).isEmpty()
              || parsed.vertex(labels.get(column), row.line) != column)) {
        throw parsed.diagnostics.error(
            row.line - 1,
            "the label %s is empty or stands above two columns",
            quote(labels.get(column)));
      }
    }
  }

  private void addRow(int index) {
    List<String> cells = row.fields;
    int first = rowLabels ? 1 : 0;
    if (cells.size() < first + size || Fields.trimmed(cells).size() > first + size) {
      throw parsed.diagnostics.error(
          row.line,
          "this row has %s values, but the matrix has %s columns",
          cells.size() - first,
          size);
    } else if (index >= size && !(rowLabels && !top.isEmpty())) {
      throw notSquare(row.line, "more rows");
    }
    int source = rowLabels ? parsed.vertex(cells.get(0), row.line) : index;
    if (seenRows.get(source) || (rowLabels && cells.get(0).isEmpty())) {
      throw parsed.diagnostics.error(
          row.line, "the label %s is empty or stands before two rows", quote(cells.get(0)));
    } else if (source >= size) {
      // In a cross table, a vertex that no edge enters has no column.
      parsed.diagnostics.notice(
          row.line, "a row's label stands above no column", quote(cells.get(0)));
    }
    seenRows.set(source);
    // The vertex of a column has that column's number, even if its own row is still to come.
    for (int column = 0; column < size; column++) {
      String value = valueOf(cells.get(first + column));
      if (!value.isEmpty()) {
        parsed.addEdge(source, column, parsed.weights.of(value, row.line), Map.of(), row.line);
      }
    }
  }

  /** The weight of the edge that a cell stands for, or the empty string if there is none. */
  private String valueOf(String cell) {
    String lower = Ascii.toLowerCase(cell);
    if (NO_EDGE.contains(lower) || TICKS.contains(lower)) {
      return TICKS.contains(lower) ? "1" : "";
    }
    String number = marks.toPoint(cell, row.line);
    Double value = WeightReader.parse(number);
    if (value == null || !Double.isFinite(value)) {
      throw parsed.diagnostics.error(
          row.line,
          "the cell %s is not a finite number; write 0 or nothing for no edge",
          quote(cell));
    }
    return value == 0 ? "" : number;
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
