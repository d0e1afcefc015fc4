package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Turns the labels and the filled cells of an adjacency matrix into a graph. Each such cell is an
 * edge from the vertex of its row to the vertex of its column. Rows and columns are matched by
 * their labels, so they may be in different orders. Columns that R has numbered {@code V1}, {@code
 * V2} and so on are matched to the rows by position.
 *
 * <p>Matrices that people make often have cells that are not meant as edges. A last row or column
 * of totals is left out, and so is a diagonal that is crossed out with {@code x} in a matrix of
 * numbers. The user gets a notice of each. If it is not clear that the cells are of these kinds,
 * they are read as edges, and the suspicion is noted in the graph's {@code account} so that the
 * user can be warned.
 */
final class MatrixCells {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |row |col(umn)? )?(totals?|sums?|all|\u03A3)");

  /** As R names the columns of a matrix that has no names. */
  private static final Pattern NUMBERED = Pattern.compile("(?:V|X|\\[,)(\\d+)]?");

  private static final int SHORT_LABEL = 4;
  private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

  /**
   * A cell that is no zero.
   *
   * @param value 1 for a tick
   */
  record Cell(int column, double value, boolean isTick) {}

  record Row(String label, List<Cell> cells, int line) {}

  private final ParsedGraph parsed;
  private final List<Row> rows;
  private final List<String> columns;

  /** There are as many columns as rows if they have no labels of their own. */
  MatrixCells(List<Row> rows, List<String> labels, ParsedGraph parsed) {
    this.parsed = parsed;
    this.rows = new ArrayList<>(rows);
    List<String> rowLabels = rows.stream().map(Row::label).toList();
    boolean numbered =
        labels.size() == rows.size()
            && Collections.disjoint(labels, Set.copyOf(rowLabels))
            && IntStream.range(0, labels.size())
                .allMatch(
                    i ->
                        NUMBERED
                                .matcher(labels.get(i))
                                .replaceFirst("$1")
                                .equals(Integer.toString(i + 1))
                            && NUMBERED.matcher(labels.get(i)).matches());
    columns = new ArrayList<>(labels.isEmpty() || numbered ? rowLabels : labels);
  }

  void addToGraph(int headerLine) {
    dropTotals();
    for (int column = 0; column < columns.size(); column++) {
      if (columns.get(column).isEmpty()
          || parsed.vertex(columns.get(column), rows.get(0).line()) != column) {
        throw parsed.diagnostics.error(
            headerLine,
            "the label %s is empty or stands above two columns",
            quote(columns.get(column)));
      }
    }
    boolean crossedOut = isDiagonalCrossedOut();
    BitSet seen = new BitSet();
    for (Row row : rows) {
      int source = parsed.vertex(row.label(), row.line());
      seen.set(source);
      if (source >= columns.size()) {
        // In a cross table, a vertex that no edge enters has no column.
        parsed.diagnostics.notice(
            row.line(), "a row's label stands above no column", quote(row.label()));
      }
      for (Cell cell : row.cells()) {
        if (cell.column() < columns.size() && !(crossedOut && cell.column() == source)) {
          parsed.addEdge(
              source,
              cell.column(),
              parsed.weights.present(cell.value()),
              Attributes.NONE,
              row.line());
        }
      }
    }
    if (seen.nextSetBit(0) >= columns.size()) {
      throw parsed.diagnostics.error(
          rows.get(rows.size() - 1).line(),
          "no label of a row stands above a column, so the matrix is not one of a graph");
    }
    noteUnmatchedLabels(seen);
  }

  /**
   * Notes a row and a column that have no partners, and may be one vertex. Any cross table has such
   * rows and columns. So the two must have nearly the same name, or the same place in a square
   * matrix in which at least half of the rows have the label of the column with their index.
   */
  private void noteUnmatchedLabels(BitSet hasRow) {
    long inPlace =
        IntStream.range(0, rows.size()).filter(i -> parsed.find(rows.get(i).label()) == i).count();
    boolean aligned = rows.size() == columns.size() && 2 * inPlace >= rows.size();
    int[] lone = IntStream.range(0, columns.size()).filter(column -> !hasRow.get(column)).toArray();
    for (int i = 0; i < rows.size(); i++) {
      String label = rows.get(i).label();
      for (int column : parsed.find(label) < columns.size() ? new int[0] : lone) {
        String other = columns.get(column);
        if ((aligned && column == i) || mayBeMistyped(label, other)) {
          parsed.account.note(
              Reason.UNMATCHED_LABEL,
              rows.get(i).line(),
              quote(label) + " and " + quote(other),
              List.of(other, label));
        }
      }
    }
  }

  /**
   * Whether two labels differ by one typo. Short labels, and labels with different digits, do not
   * count, since two correct ones are often that close.
   */
  private static boolean mayBeMistyped(String label, String other) {
    CharMatcher digit = CharMatcher.inRange('0', '9');
    return label.length() > SHORT_LABEL
        && digit.retainFrom(label).equals(digit.retainFrom(other))
        && ONE_SLIP.apply(label, other) >= 0;
  }

  /**
   * Whether a diagonal full of ticks, such as x, is only crossed out. Among numbers it is, and
   * gives no self-loops. In a matrix that has only ticks, it is read as self-loops, and a doubt is
   * noted.
   */
  private boolean isDiagonalCrossedOut() {
    long ticks =
        rows.stream()
            .filter(row -> row.cells().contains(new Cell(parsed.find(row.label()), 1, true)))
            .count();
    if (ticks < 2 || ticks < rows.stream().filter(row -> parsed.find(row.label()) >= 0).count()) {
      return false;
    }
    boolean amongNumbers =
        rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> !cell.isTick());
    if (amongNumbers) {
      parsed.diagnostics.notice(
          rows.get(0).line(), "the diagonal is crossed out, and gives no self-loops");
    } else {
      parsed.account.note(Reason.TICKED_DIAGONAL, rows.get(0).line(), "");
    }
    return amongNumbers;
  }

  /**
   * Drops a last row or column if it is named like "Total" and also holds the sums of the others.
   * If the last row and the last column show only one of those two signs, they stay, and a doubt is
   * noted.
   */
  private void dropTotals() {
    if (rows.size() < 2 || columns.size() < 2) {
      return;
    }
    Row last = rows.get(rows.size() - 1);
    int width = columns.size();
    double[] down = new double[width];
    double[] across = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (Cell cell : rows.get(i).cells()) {
        double value = cell.isTick() ? 0 : cell.value();
        down[cell.column()] += i == rows.size() - 1 ? -value : value;
        across[i] += cell.column() == width - 1 ? -value : value;
      }
    }
    double scale = last.cells().stream().mapToDouble(Cell::value).map(Math::abs).sum();
    // The corner is left out, since it is often empty. Sums of decimals are rounded.
    boolean rowSums =
        Arrays.stream(down, 0, width - 1).allMatch(rest -> Math.abs(rest) <= 1e-3 * scale);
    boolean columnSums =
        Arrays.stream(across, 0, rows.size() - 1).allMatch(rest -> Math.abs(rest) <= 1e-3 * scale);
    boolean rowNamed = TOTAL.matcher(last.label()).matches();
    boolean columnNamed = TOTAL.matcher(columns.get(width - 1)).matches();
    boolean hasNumbers =
        rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.value() != 1);
    boolean dropRow = rowNamed && rowSums && (!columnNamed || columnSums);
    boolean dropColumn = columnNamed && columnSums && (!rowNamed || rowSums);
    if (hasNumbers && (dropRow || dropColumn)) {
      parsed.account.note(
          Reason.TOTALS, last.line(), quote(dropRow ? last.label() : columns.get(width - 1)));
      rows.subList(rows.size() - (dropRow ? 1 : 0), rows.size()).clear();
      columns.subList(width - (dropColumn ? 1 : 0), width).clear();
    } else if (hasNumbers
        && width > 3
        && last.cells().size() > 2
        && ((rowSums && columnSums) || (rowNamed && columnNamed))) {
      parsed.account.note(Reason.MAYBE_TOTALS, last.line(), quote(last.label()));
    }
  }
}
