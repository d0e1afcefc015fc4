package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** General signs that a table has other rows or columns than it was read with. */
final class TableSigns {
  private final ParsedGraph parsed;

  /** The third field of each row, for as long as no two rows have the same first one. */
  private @Nullable List<String> thirdFields = new ArrayList<>();

  private final BitSet sources = new BitSet();

  TableSigns(ParsedGraph parsed) {
    this.parsed = parsed;
  }

  /** Notes a row that was read as source, target and perhaps weight. */
  void sawRow(int source, String third) {
    if (thirdFields != null && !sources.get(source)) {
      sources.set(source);
      thirdFields.add(third);
    } else {
      thirdFields = null;
    }
  }

  /** Whether {@link #sawRow} can still tell anything. */
  boolean needsRows() {
    return thirdFields != null;
  }

  /** For a header that was taken for one by its words. */
  void doubtHeader(Columns columns, int line) {
    String source = Fields.at(columns.names(), columns.source());
    String target = Fields.at(columns.names(), columns.target());
    parsed.checkLater(
        roles -> {
          if (roles.isVertex(source) || roles.isVertex(target)) {
            doubtFirstRow(
                line,
                "the first row was read as a header, but its words are vertices too",
                source,
                target);
          }
        });
  }

  /** For a table whose first row was read as its first edge. */
  void doubtFirstEdge(int line) {
    if (parsed.edgeCount() < 2) {
      return;
    }
    String source = parsed.name(parsed.tail(0));
    String target = parsed.name(parsed.head(0));
    if (Fields.isCount(source) && Fields.isCount(target)) {
      int first = Integer.parseInt(source);
      int second = Integer.parseInt(target);
      if (countsTheRest(first, second)
          || (first != second && countsTheRest(second, first) && second == verticesOfRest())) {
        doubtFirstRow(
            line,
            "the first row was read as an edge, but looks like counts of vertices and edges",
            source,
            target);
      }
    } else if (standsApart()
        && !Fields.isNumber(source)
        && !Fields.isNumber(target)
        && (source.length() + target.length() > 2 || restAreNumbers())) {
      parsed.checkLater(
          roles -> {
            if (!roles.isTarget(source) && !roles.isSource(target)) {
              doubtFirstRow(
                  line,
                  "the first row was read as an edge, but looks like a header, since no other row has its words",
                  source,
                  target);
            }
          });
    }
  }

  /** Whether two numbers count the other rows. Isolated vertices have no row, so may be more. */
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

  private void doubtFirstRow(int line, String suspicion, String source, String target) {
    parsed.diagnostics.doubt(
        Doubt.HEADER,
        line,
        suspicion,
        quote(source) + " and " + quote(target),
        "to skip it, use %s, and to read it, %s",
        Remedy.HEADER,
        Remedy.NO_HEADER);
  }

  /** For a table that was read as source, target and weight, for want of a header. */
  void doubtPositions(TableShape shape, int line) {

    if (shape.isLikelyMatrix()) {
      parsed.diagnostics.doubt(
          Doubt.OTHER_FORMAT,
          line,
          "the rows were read as edges, but look like a matrix",
          "",
          "if they are one, use %s",
          Remedy.MATRIX);
    } else if (thirdFields != null && namesVertices(thirdFields)) {
      parsed.diagnostics.doubt(
          Doubt.OTHER_FORMAT,
          line,
          "the third column was taken for weights, but its values are vertices",
          "",
          "if each row is a vertex and its targets, use %s;"
              + " if the first column is an index or id, use %s",
          Remedy.ADJACENCY,
          Remedy.COLUMNS);
    } else if (declaresEveryVertex()) {
      parsed.diagnostics.doubt(
          Doubt.OTHER_FORMAT,
          line,
          "every vertex has a self-loop",
          "",
          "if those only declare vertices, as for tsort, use %s",
          Remedy.PAIRS);
    }
  }

  /** Small weights often equal vertex ids by chance, but take far fewer values than targets do. */
  private boolean namesVertices(List<String> thirds) {
    Set<String> values = new HashSet<>(thirds);
    boolean ragged = values.remove("");
    long vertices = values.stream().filter(value -> parsed.find(value) >= 0).count();
    if (ragged) {
      return values.stream()
          .map(parsed::find)
          .anyMatch(vertex -> vertex >= 0 && sources.get(vertex));
    }
    return values.size() > 1
        && 2 * vertices > values.size()
        && 2L * values.size()
            >= IntStream.range(0, parsed.edgeCount()).map(parsed::head).distinct().count();
  }

  private boolean declaresEveryVertex() {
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
