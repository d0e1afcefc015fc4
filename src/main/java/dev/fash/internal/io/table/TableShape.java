package dev.fash.internal.io.table;

import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether the first rows of a table look like another format: a matrix, an adjacency list,
 * or the pairs of {@code tsort}. The rules use that to raise a doubt. The parser uses it to suggest
 * the right option when a row is too wide.
 */
public final class TableShape {
  static final Message COLUMNS =
      Message.of("choose the columns of source and target with %s", Remedy.COLUMNS);
  private static final Message MATRIX_OR_COLUMNS =
      Message.of("if this is a matrix, use %s; otherwise %s", Remedy.MATRIX, COLUMNS);

  /** The fields of the first rows below the titles. */
  public final List<List<String>> rows;

  private final boolean whole;
  private @Nullable Message advice;

  /** {@code whole} says that these are all the rows. */
  TableShape(List<List<String>> rows, boolean whole) {
    this.rows = rows;
    this.whole = whole;
  }

  /** Of a printed table only the header is known. An empty corner there is the sign of a matrix. */
  static TableShape ofPrinted(List<String> header) {
    TableShape shape = new TableShape(List.of(), false);
    shape.advice = !header.isEmpty() && header.get(0).isEmpty() ? MATRIX_OR_COLUMNS : COLUMNS;
    return shape;
  }

  /**
   * What to advise for rows that are too wide. It never advises dropping the rest of a row, which
   * could lose edges.
   */
  Message advice() {
    advice = advice != null ? advice : adviceForRows();
    return advice;
  }

  private Message adviceForRows() {
    if (isLabelledMatrix() || isSquareOfNumbers()) {
      return MATRIX_OR_COLUMNS;
    }
    boolean adjacency = mayBeAdjacencyList();
    boolean pairs = rows.stream().allMatch(row -> row.size() % 2 == 0);
    boolean ragged = rows.stream().map(List::size).distinct().count() > 1;
    return Message.of(
        "%s%s%s%s%s",
        adjacency
            ? Message.of("if each row is a vertex and its targets, use %s; ", Remedy.ADJACENCY)
            : "",
        pairs ? Message.of("if the rows hold pairs as for tsort, use %s; ", Remedy.PAIRS) : "",
        adjacency || pairs ? "if this is a table, " : "",
        ragged ? "quote names that hold the separator, or " : "",
        COLUMNS);
  }

  private boolean mayBeAdjacencyList() {
    Set<String> firsts = rows.stream().map(row -> Fields.at(row, 0)).collect(Collectors.toSet());
    return firsts.size() == rows.size()
        && (rows.size() == 1
            || rows.stream().flatMap(row -> row.stream().skip(1)).anyMatch(firsts::contains));
  }

  /** Whether rows that were read as edges are likelier a matrix. */
  public boolean isLikelyMatrix() {
    if (isLabelledMatrix()) {
      return true;
    }
    // This one is the same graph either way.
    boolean twoCycle = rows.equals(List.of(List.of("0", "1"), List.of("1", "0")));
    return isSquareOfNumbers()
        && !twoCycle
        && (IntStream.range(0, rows.size()).allMatch(i -> hasValue(rows.get(i).get(i), 0))
            || rows.stream()
                .flatMap(List::stream)
                .allMatch(cell -> hasValue(cell, 0) || hasValue(cell, 1)));
  }

  private static boolean hasValue(String cell, double value) {
    return Objects.equals(WeightReader.parse(cell.replace(',', '.')), value);
  }

  private boolean isSquareOfNumbers() {
    return rows.size() > 1
        && rows.stream()
            .allMatch(
                row ->
                    (whole ? row.size() == rows.size() : row.size() >= rows.size())
                        && row.stream().allMatch(Fields::isNumber));
  }

  private boolean isLabelledMatrix() {
    List<List<String>> body = rows.subList(Math.min(1, rows.size()), rows.size());
    return body.size() > 1
        && body.stream().map(row -> Fields.at(row, 0)).distinct().count() == body.size()
        && body.stream().anyMatch(row -> row.size() > 2)
        && body.stream()
            .allMatch(
                row ->
                    !row.isEmpty()
                        && rows.get(0).contains(row.get(0))
                        && row.stream()
                            .skip(1)
                            .allMatch(cell -> cell.length() <= 1 || Fields.isNumber(cell)))
        && (!whole || rows.get(0).size() - body.size() <= 1)
        && body.stream()
            .anyMatch(
                row -> row.stream().skip(1).anyMatch(cell -> cell.isEmpty() || hasValue(cell, 0)));
  }
}
