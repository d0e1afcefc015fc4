package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.io.rows.RowLayout;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Works out the layout of a table from a sample of its first rows. All guessing about tables starts
 * here, so that the parser need guess nothing. {@link TableTop} finds the separator, the titles and
 * the header, and {@link Columns} finds the source, target and weight. This class puts those
 * together, and says how sure it is of each title that it skips.
 */
final class TableSniffer {
  private TableSniffer() {}

  static TableLayout sniff(Sample sample) {
    TableTop top = TableTop.of(sample);
    char separator = top.separator();
    List<String> header = top.header();
    List<List<String>> rows =
        sample.rows.stream().map(row -> RowSplitter.sample(row, separator)).toList();
    List<Reason> above = new ArrayList<>();
    for (List<String> title : rows.subList(0, top.titles())) {
      above.add(
          header.isEmpty() || Fields.isEdge(title) ? Reason.POSSIBLE_TITLE : Reason.CERTAIN_TITLE);
    }
    if (!header.isEmpty()) {
      above.add(Reason.HEADER);
    }
    boolean byPosition = header.isEmpty() && !sample.settings.columnsStated();
    if (byPosition && !sample.isEscaped() && above.size() < rows.size()) {
      refuseMissingEnd(sample, rows.get(above.size()), sample.lineOf(above.size()));
    }
    TableShape shape = new TableShape(rows.subList(top.titles(), rows.size()), sample.isWhole());
    int line = above.isEmpty() ? 1 : sample.lineOf(above.size() - 1);
    Columns columns = Columns.of(header, line, sample, shape);
    RowLayout layout =
        new RowLayout(
            separator,
            byPosition ? RowSplitter.Kind.EDGE : RowSplitter.Kind.COLUMNS,
            null,
            sample.skipping(above),
            header,
            markedRows(sample, separator, columns, above.isEmpty() ? 0 : line));
    return new TableLayout(
        layout, columns, byPosition, !sample.startsWithHeader(), sample.isEscaped(), shape);
  }

  static TableLayout ofPrinted(RowLayout rows, Sample sample) {
    TableShape shape = TableShape.ofPrinted(rows.header());
    return new TableLayout(
        rows,
        Columns.of(rows.header(), rows.headerLine(), sample, shape),
        rows.header().isEmpty() && !sample.settings.columnsStated(),
        requireNonNull(rows.printed()).underTopBorder(),
        false,
        shape);
  }

  /**
   * Refuses rows like {@code a,,b} here, because the usual error would complain of a missing
   * separator. Also refuses a header like {@code source,weight}, which would pass for an edge.
   */
  private static void refuseMissingEnd(Sample sample, List<String> first, int line) {
    for (char separator : List.of(',', ';', '|')) {
      if (sample.rows.stream()
          .map(row -> RowSplitter.sample(row, separator))
          .allMatch(fields -> fields.size() > 2 && fields.get(1).isEmpty())) {
        throw sample.diagnostics.error(line, "the second column is empty; %s", TableShape.COLUMNS);
      }
    }
    if (sample.settings.headerUnsaid() && EdgeListHeader.isIncomplete(first)) {
      throw sample.diagnostics.error(
          line, "the header %s needs both source and target", quote(sample.lines.get(line - 1)));
    }
  }

  /**
   * Finds the lines such as {@code % margin,Bonus}, which begin like a comment but are rows, since
   * other rows have both of their ends. A row that someone has commented out starts with a name
   * such as "% a", which no other row has.
   *
   * @param top the number of lines above the data
   */
  private static Set<Integer> markedRows(Sample sample, char separator, Columns columns, int top) {
    if (separator == RowSplitter.BLANKS
        || sample.lines.stream().noneMatch(line -> mayBeMarkedRow(line, separator))) {
      return Set.of();
    }
    Multiset<String> ends = HashMultiset.create();
    Map<Integer, List<String>> marked = new HashMap<>();
    for (int i = top; i < sample.lines.size(); i++) {
      String line = sample.lines.get(i);
      List<String> fields = RowSplitter.sample(line, separator, RowSplitter.Kind.COLUMNS);
      if (fields.size() >= columns.leastWidth()
          && Fields.trimmed(fields).size() <= columns.mostWidth()
          && !line.startsWith("#")) {
        ends.addAll(columns.endsOf(fields));
        if (mayBeMarkedRow(line, separator)) {
          marked.put(i + 1, fields);
        }
      }
    }
    // Two rows that are commented out may start alike, so a marked name must stand elsewhere too.
    Multiset<String> starts =
        HashMultiset.create(marked.values().stream().map(fields -> fields.get(0)).toList());
    Predicate<String> isKnown =
        name -> !name.isEmpty() && ends.count(name) > Math.max(1, starts.count(name));
    marked.values().removeIf(fields -> !columns.endsOf(fields).stream().allMatch(isKnown));
    return Set.copyOf(marked.keySet());
  }

  /**
   * Whether a line that begins with "% " or "// " could be a row. A line with '#' is not, since
   * people comment rows out with it. Nor is a line with a digit after its mark, which is taken for
   * the index or date of a row that was commented out.
   */
  private static boolean mayBeMarkedRow(String line, char separator) {
    return (line.startsWith("% ") || line.startsWith("// "))
        && line.indexOf(separator) > 0
        && CharMatcher.inRange('0', '9').indexIn(Line.unmarked(line)) != 0;
  }
}
