package dev.fash.internal.io.doubts.rules;

import dev.fash.internal.io.doubts.Account;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.table.TableLayout;
import dev.fash.internal.text.Phrases;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Doubts a table that may have other rows or columns than it was read with. A printed table is
 * doubted if its footer states another number of rows. A table without a header is doubted if it
 * looks like a matrix, if its third column holds vertices instead of weights, or if every vertex
 * has a self-loop, which is how the input of {@code tsort} declares vertices.
 */
final class TableRules {
  private TableRules() {}

  /** A table that psql or MySQL has printed says how many rows it has. */
  static void checkRowCount(Evidence evidence) {
    Account account = evidence.input().account;
    if (account.statedLine() > 0 && evidence.input().layout instanceof TableLayout table) {
      long rows = (long) account.linesRead() + account.count(Reason.NO_ENDS);
      boolean firstMayBeHeader =
          table.rows().header().isEmpty() && HeaderRules.isOpen(evidence.input().settings);
      if (account.statedRows() != rows && !(firstMayBeHeader && account.statedRows() == rows - 1)) {
        evidence.doubt(
            Doubt.ROW_COUNT,
            account.statedLine(),
            "the table says that it has "
                + Phrases.count(account.statedRows(), "row", "rows")
                + ", but "
                + rows
                + " were read",
            "",
            "export it as CSV");
      }
    }
  }

  /** Judges a table that was read as source, target and weight, for want of a header. */
  static void checkPositions(Evidence evidence) {
    ParsedGraph parsed = evidence.input();
    if (!(parsed.layout instanceof TableLayout table)
        || !table.byPosition()
        || table.rows().isPrinted()
        || parsed.edgeCount() == 0) {
      return;
    }
    int line = parsed.lineOf(0);
    if (table.shape().isLikelyMatrix()) {
      evidence.doubt(
          Doubt.OTHER_FORMAT,
          line,
          "the rows were read as edges, but look like a matrix",
          "",
          "if they are one, use %s",
          Remedy.MATRIX);
    } else if (thirdColumnHoldsVertices(parsed, table.shape().rows)) {
      evidence.doubt(
          Doubt.OTHER_FORMAT,
          line,
          "the third column was taken for weights, but its values are vertices",
          "",
          "if each row is a vertex and its targets, use %s; if the first column is an index or id,"
              + " use %s",
          Remedy.ADJACENCY,
          Remedy.COLUMNS);
    } else if (declaresEveryVertex(parsed)) {
      evidence.doubt(
          Doubt.OTHER_FORMAT,
          line,
          "every vertex has a self-loop",
          "",
          "if those only declare vertices, as for tsort, use %s",
          Remedy.PAIRS);
    }
  }

  /**
   * Whether the numbers that were read as weights are more likely vertices, as in an adjacency list
   * or a table with an index column. Both have each name only once in their first column.
   *
   * <p>Small weights often equal vertex ids by chance, but they take far fewer different values
   * than targets do. So more than half of the values must be vertices, and there must be at least
   * half as many different values as different targets.
   */
  private static boolean thirdColumnHoldsVertices(ParsedGraph parsed, List<List<String>> rows) {
    BitSet sources = new BitSet();
    for (int edge = 0; edge < parsed.edgeCount(); edge++) {
      if (sources.get(parsed.tail(edge))) {
        return false;
      }
      sources.set(parsed.tail(edge));
    }
    Set<String> values =
        rows.stream()
            .filter(Fields::hasTwoNames)
            .map(
                row ->
                    Fields.at(row, Fields.isArrow(row.get(1)) || row.get(1).equals("--") ? 3 : 2))
            .collect(Collectors.toSet());
    if (values.contains("")) {
      return values.stream()
          .map(parsed::find)
          .anyMatch(vertex -> vertex >= 0 && sources.get(vertex));
    }
    long vertices = values.stream().filter(value -> parsed.find(value) >= 0).count();
    // The rows are only the first of a long table, whose other values are known by their weights.
    return values.size() > 1
        && 2 * vertices > values.size()
        && 2
                * Math.max(
                    values.size(),
                    IntStream.range(0, parsed.edgeCount())
                        .mapToDouble(parsed::weight)
                        .distinct()
                        .count())
            >= IntStream.range(0, parsed.edgeCount()).map(parsed::head).distinct().count();
  }

  private static boolean declaresEveryVertex(ParsedGraph parsed) {
    if (parsed.loopCount() < parsed.vertexCount()) {
      return false;
    }
    BitSet looped = new BitSet();
    for (int e = 0; e < parsed.edgeCount(); e++) {
      if (parsed.tail(e) == parsed.head(e)) {
        looped.set(parsed.tail(e));
      }
    }
    return parsed.vertexCount() > 1
        && looped.cardinality() == parsed.vertexCount()
        && IntStream.range(0, parsed.edgeCount()).allMatch(e -> parsed.weight(e) == 1);
  }
}
