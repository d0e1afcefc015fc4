package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowSource;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/** Reads the adjacency lists that give each target a line of its own, below its source. */
final class TargetLines {
  /**
   * networkx writes a vertex with the number of its targets, and then each of those with its
   * attributes.
   */
  private static final Pattern COUNTED = Pattern.compile("(.*\\S)[ \\t,](\\d{1,9})");

  private static final Pattern ATTRIBUTED = Pattern.compile("([^{]*\\S)[ \\t,](\\{(?:'.*)?})");

  /** A name alone, perhaps as a key or an item of YAML. */
  private static final Pattern NAME = Pattern.compile("(?:- )?([^\\s,;|]+?)(?::(?: \\[])?)?");

  /** What madge prints above its list. */
  private static final Pattern SUMMARY = Pattern.compile("Processed \\d+ files? .*");

  private TargetLines() {}

  static boolean areCounted(List<String> sample) {
    List<String> rows = Lists.transform(sample, RowSource::trim);
    return rows.stream().anyMatch(row -> ATTRIBUTED.matcher(row).matches())
        && COUNTED.matcher(rows.get(0)).matches()
        && rows.stream()
            .allMatch(row -> COUNTED.matcher(row).matches() || ATTRIBUTED.matcher(row).matches());
  }

  static void readCounted(RowSource source, ParsedGraph parsed) throws IOException {
    for (String row = source.nextRow(); row != null; row = source.nextRow()) {
      Matcher head = expect(COUNTED, row, "a vertex and the number of its targets", source, parsed);
      int vertex = parsed.vertex(head.group(1), source.number());
      for (int left = Integer.parseInt(head.group(2)); left > 0; left--) {
        Matcher target =
            expect(
                ATTRIBUTED,
                requireNonNullElse(source.nextRow(), ""),
                "a target of " + quote(head.group(1)) + " and its attributes",
                source,
                parsed);
        int line = source.number();
        Map<String, Attribute> attributes =
            parsed.attributes.freeze(PythonDict.parse(target.group(2), line, parsed.diagnostics));
        parsed.addEdge(
            vertex,
            parsed.vertex(target.group(1), line),
            parsed.weights.of(attributes, line),
            attributes,
            line);
      }
    }
  }

  /** As madge prints them. Read as plain rows, they would be vertices without any edge. */
  static boolean areIndented(List<String> sample) {
    List<String> rows = sample.stream().filter(row -> !SUMMARY.matcher(row).matches()).toList();
    return rows.stream().anyMatch(row -> indentOf(row) > indentOf(rows.get(0)))
        && rows.stream().allMatch(row -> NAME.matcher(RowSource.trim(row)).matches());
  }

  /** The source of a line is the nearest above it that is indented less. */
  static void readIndented(RowSource source, ParsedGraph parsed) throws IOException {
    record Above(int indent, int vertex) {}
    Deque<Above> above = new ArrayDeque<>();
    for (String row = source.nextRow(); row != null; row = source.nextRow()) {
      int line = source.number();
      if (SUMMARY.matcher(row).matches()) {
        source.skipped.title(row, line, true);
        continue;
      }
      int vertex = parsed.vertex(expect(NAME, row, "one name", source, parsed).group(1), line);
      while (!above.isEmpty() && above.element().indent() >= indentOf(row)) {
        above.pop();
      }
      if (!above.isEmpty()) {
        parsed.addEdge(
            above.element().vertex(), vertex, parsed.weights.absent(line), Attributes.NONE, line);
      }
      above.push(new Above(indentOf(row), vertex));
    }
  }

  /** YAML need not indent the items of a list, so their dash counts too. */
  private static int indentOf(String row) {
    return row.length()
        - row.stripLeading().length()
        + (row.stripLeading().startsWith("- ") ? 2 : 0);
  }

  private static Matcher expect(
      Pattern pattern, String row, String what, RowSource source, ParsedGraph parsed) {
    Matcher match = pattern.matcher(RowSource.trim(row));
    if (!match.matches()) {
      throw parsed.diagnostics.error(source.number(), "expected %s, found %s", what, quote(row));
    }
    return match;
  }
}
