package dev.fash.internal.io.doubts.rules;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.table.EdgeListHeader;
import dev.fash.internal.io.table.TableLayout;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Doubts the reading of a table's first row, unless the caller has said whether it is a header.
 *
 * <p>A row that was read as a header is doubted if one of its words is also a vertex. A row that
 * was read as an edge is doubted in three cases:
 *
 * <ul>
 *   <li>It has the words of a header, such as {@code from} and {@code to}. This is also tried on
 *       the next few rows, since titles may stand above a header.
 *   <li>It has two numbers that match the counts of the vertices and edges below it.
 *   <li>It has two words that no other edge has, as with {@code child,parent}. Two single letters
 *       count only if all other names are numbers.
 * </ul>
 */
final class HeaderRules {
  private final Evidence evidence;
  private final ParsedGraph parsed;

  private HeaderRules(Evidence evidence) {
    this.evidence = evidence;
    parsed = evidence.input();
  }

  static void check(Evidence evidence) {
    if (evidence.input().layout instanceof TableLayout table
        && isOpen(evidence.input().settings)
        && !table.escaped()) {
      HeaderRules rules = new HeaderRules(evidence);
      if (table.rows().header().isEmpty()) {
        rules.checkFirstEdges(table.byPosition());
      } else if (table.headerGuessed() && Fields.isEdge(table.rows().header())) {
        rules.checkHeader(
            table.columns().endsOf(table.columns().names()), table.rows().headerLine());
      }
    }
  }

  /**
   * Whether the options leave open if there is a header. Choosing a column by its name implies a
   * header.
   */
  static boolean isOpen(ReadSettings settings) {
    return settings.headerUnsaid() && settings.columns().stream().allMatch(Fields::isCount);
  }

  private void checkHeader(List<String> words, int line) {
    if (words.stream().anyMatch(evidence.roles()::isVertex)) {
      doubt(line, "the first row was read as a header, but its words are vertices too", words);
    }
  }

  private void checkFirstEdges(boolean byPosition) {
    for (int edge = 0;
        byPosition && edge < Math.min(parsed.edgeCount(), Sample.MOST_TITLES + 1);
        edge++) {
      List<String> ends = endsOf(edge);
      if (EdgeListHeader.of(ends) != null) {
        int line = Math.max(parsed.lineOf(parsed.tail(edge)), parsed.lineOf(parsed.head(edge)));
        evidence.doubt(
            Doubt.HEADER,
            line,
            "a row like a header was read as an edge",
            quote(ends.get(0)) + " and " + quote(ends.get(1)),
            "if it is one, delete what stands above it; otherwise use %s",
            Remedy.NO_HEADER);
      }
    }
    if (parsed.edgeCount() > 1 && isLineOfCounts(endsOf(0))) {
      doubt(
          parsed.lineOf(0),
          "the first row was read as an edge, but looks like counts of vertices and edges",
          endsOf(0));
    } else if (parsed.edgeCount() > 1 && isLikeHeader(endsOf(0))) {
      doubt(
          parsed.lineOf(0),
          "the first row was read as an edge, but looks like a header, since no other row has its"
              + " words",
          endsOf(0));
    }
  }

  private List<String> endsOf(int edge) {
    return List.of(parsed.name(parsed.tail(edge)), parsed.name(parsed.head(edge)));
  }

  private boolean isLineOfCounts(List<String> ends) {
    if (!ends.stream().allMatch(Fields::isCount)) {
      return false;
    }
    int first = Integer.parseInt(ends.get(0));
    int second = Integer.parseInt(ends.get(1));
    return countsTheRest(first, second)
        || (first != second && countsTheRest(second, first) && second == verticesOfRest());
  }

  private boolean isLikeHeader(List<String> ends) {
    return ends.stream().noneMatch(Fields::isNumber)
        && standsApart()
        && (String.join("", ends).length() > 2 || restAreNumbers())
        && !evidence.roles().isTarget(ends.get(0))
        && !evidence.roles().isSource(ends.get(1));
  }

  /**
   * Whether two numbers fit the other rows as counts of vertices and edges. The first may be higher
   * than the rows show, since an isolated vertex has no row.
   */
  private boolean countsTheRest(int vertices, int edges) {
    return edges == parsed.edgeCount() - 1 && vertices >= verticesOfRest() && edges > 1;
  }

  private long verticesOfRest() {
    BitSet seen = new BitSet();
    for (int e = 1; e < parsed.edgeCount(); e++) {
      seen.set(parsed.tail(e));
      seen.set(parsed.head(e));
    }
    return seen.cardinality();
  }

  /** Whether the first edge shares no vertex with any other, repeats of itself aside. */
  private boolean standsApart() {
    int tail = parsed.tail(0);
    int head = parsed.head(0);
    return tail != head
        && parsed.vertexCount() > 2
        && IntStream.range(1, parsed.edgeCount())
            .allMatch(
                e ->
                    (parsed.tail(e) == tail) == (parsed.head(e) == head)
                        && parsed.tail(e) != head
                        && parsed.head(e) != tail);
  }

  private boolean restAreNumbers() {
    return IntStream.range(2, parsed.vertexCount()).allMatch(v -> Fields.isNumber(parsed.name(v)));
  }

  private void doubt(int line, String suspicion, List<String> words) {
    evidence.doubt(
        Doubt.HEADER,
        line,
        suspicion,
        quote(words.get(0)) + " and " + quote(words.get(1)),
        "to skip it, use %s, and to read it, %s",
        Remedy.HEADER,
        Remedy.NO_HEADER);
  }
}
