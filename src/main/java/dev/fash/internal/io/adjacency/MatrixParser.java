package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.Ascii;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Rows;
import dev.fash.internal.io.rows.Sample;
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
 *
 * <p>{@link MatrixSniffer} says where the labels are: above the columns, before the rows, or both.
 * This class collects the cells and checks the size of the matrix, and {@link MatrixCells} makes
 * the edges.
 */
public final class MatrixParser {
  private final MatrixSniffer.Frame layout;
  private final Rows row;
  private final ParsedGraph parsed;
  private final DecimalMarks marks;
  private final List<MatrixCells.Row> rows = new ArrayList<>();

  private MatrixParser(MatrixSniffer.Frame layout, char separator, Rows row, ParsedGraph parsed) {
    this.layout = layout;
    this.row = row;
    this.parsed = parsed;
    marks = new DecimalMarks(separator, parsed.diagnostics);
  }

  public static ParsedGraph read(SourceText text, ReadSettings settings) throws IOException {
    MatrixSniffer sniffer = new MatrixSniffer(new Sample(text, settings));
    ParsedGraph parsed = new ParsedGraph(Notation.MATRIX, settings, text.diagnostics);
    Rows row = sniffer.rows.open(text, parsed);
    List<String> top = sniffer.rows.header();
    if (sniffer.startsWithLabels && row.next()) {
      top = List.copyOf(Fields.trimmed(row.fields));
      parsed.account.note(Reason.HEADER, row.line, "");
    }
    if (row.next()) {
      new MatrixParser(sniffer.frameOf(top, row.fields), sniffer.rows.separator(), row, parsed)
          .readRows();
    }
    row.finish(line -> namesIn(sniffer.rows.fieldsOf(line), parsed), line -> false);
    return parsed;
  }

  /** The label of a skipped row, and those of the columns in which it has an edge. */
  private static List<String> namesIn(List<String> cells, ParsedGraph parsed) {
    return IntStream.range(0, Math.min(cells.size(), parsed.vertexCount() + 1))
        .filter(i -> i == 0 || !MatrixSniffer.NO_EDGE.contains(Ascii.toLowerCase(cells.get(i))))
        .mapToObj(i -> i == 0 ? cells.get(0) : parsed.name(i - 1))
        .toList();
  }

  private void readRows() throws IOException {
    int headerLine = row.line - 1;
    Set<String> seen = new HashSet<>();
    do {
      addRow();
      if (layout.rowLabels() && (row.fields.get(0).isEmpty() || !seen.add(row.fields.get(0)))) {
        throw row.error(
            "the label %s is empty or stands before two rows", quote(row.fields.get(0)));
      }
    } while (row.next());
    // If the empty rows make the matrix square, they are vertices without an outgoing edge.
    if (!layout.rowLabels() && rows.size() + row.emptyRows.size() == layout.size()) {
      Arrays.stream(row.emptyRows.toArray())
          .forEach(line -> rows.add(new MatrixCells.Row("", List.of(), line)));
      rows.sort(Comparator.comparingInt(MatrixCells.Row::line));
    }
    if (rows.size() < layout.size() && !layout.isCrossTable()) {
      throw notSquare(rows.get(rows.size() - 1).line(), rows.size() + " rows");
    }
    for (int i = 0; i < layout.size() && !layout.rowLabels(); i++) {
      String label = layout.labels().isEmpty() ? Integer.toString(i + 1) : layout.labels().get(i);
      rows.set(i, new MatrixCells.Row(label, rows.get(i).cells(), rows.get(i).line()));
    }
    new MatrixCells(rows, layout.labels(), parsed).addToGraph(headerLine);
  }

  private void addRow() {
    List<String> cells = row.fields;
    int size = layout.size();
    int first = layout.rowLabels() ? 1 : 0;
    if (cells.size() < first + size || Fields.trimmed(cells).size() > first + size) {
      throw row.error(
          "this row has %s values, but the matrix has %s columns", cells.size() - first, size);
    } else if (rows.size() >= size && !layout.isCrossTable()) {
      throw notSquare(row.line, "more rows");
    }
    List<MatrixCells.Cell> filled = new ArrayList<>();
    for (int column = 0; column < size; column++) {
      String cell = cells.get(first + column);
      String lower = Ascii.toLowerCase(cell);
      if (MatrixSniffer.TICKS.contains(lower)) {
        filled.add(new MatrixCells.Cell(column, 1, true));
      } else if (!MatrixSniffer.NO_EDGE.contains(lower)) {
        String number = marks.toPoint(cell, row.line);
        Double value = WeightReader.parse(number);
        if (value == null || !Double.isFinite(value)) {
          throw row.error(
              "the cell %s is not a finite number; write 0 or nothing for no edge", quote(cell));
        } else if (value != 0) {
          filled.add(new MatrixCells.Cell(column, value, false));
        }
      }
    }
    rows.add(new MatrixCells.Row(layout.rowLabels() ? cells.get(0) : "", filled, row.line));
  }

  private InputException notSquare(int line, String rows) {
    return parsed.diagnostics.error(
        line,
        "the matrix has %s columns but %s; if its first row holds labels, use %s",
        layout.size(),
        rows,
        Remedy.HEADER);
  }
}
