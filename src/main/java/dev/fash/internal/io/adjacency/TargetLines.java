package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.collect.Lists;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.Rows;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/**
 * Reads the two forms of adjacency list that give each target a line of its own, below its source.
 * In the <i>counted</i> form, which networkx writes, a line such as {@code a 2} announces two lines
 * of targets. In the <i>indented</i> form, which YAML and madge have, the targets are indented
 * below their source.
 */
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
    List<String> rows = Lists.transform(sample, Line::trim);
    return rows.stream().anyMatch(row -> ATTRIBUTED.matcher(row).matches())
        && COUNTED.matcher(rows.get(0)).matches()
        && rows.stream()
            .allMatch(row -> COUNTED.matcher(row).matches() || ATTRIBUTED.matcher(row).matches());
  }

  static void readCounted(Rows row, ParsedGraph parsed) throws IOException {
    while (row.nextUnsplit()) {
      Matcher head = expect(COUNTED, row.text, "a vertex and the number of its targets", row);
      int vertex = parsed.vertex(head.group(1), row.line);
      for (int left = Integer.parseInt(head.group(2)); left > 0; left--) {
        Matcher target =
            expect(
                ATTRIBUTED,
                row.nextUnsplit() ? row.text : "",
                "a target of " + quote(head.group(1)) + " and its attributes",
                row);
        int line = row.line;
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

  /**
   * Whether each row is one name, and some are indented. Read as plain rows, such lines would give
   * vertices without any edge.
   */
  static boolean areIndented(List<String> sample) {
    List<String> rows = sample.stream().filter(row -> !SUMMARY.matcher(row).matches()).toList();
    return rows.stream().anyMatch(row -> indentOf(row) > indentOf(rows.get(0)))
        && rows.stream().allMatch(row -> NAME.matcher(Line.trim(row)).matches());
  }

  /** The source of a line is the nearest above it that is indented less. */
  static void readIndented(Rows row, ParsedGraph parsed) throws IOException {
    record Above(int indent, int vertex) {}
    Deque<Above> above = new ArrayDeque<>();
    while (row.nextUnsplit()) {
      int line = row.line;
      if (SUMMARY.matcher(row.text).matches()) {
        parsed.account.note(Reason.CERTAIN_TITLE, line, quote(row.text));
        continue;
      }
      int vertex = parsed.vertex(expect(NAME, row.text, "one name", row).group(1), line);
      while (!above.isEmpty() && above.element().indent() >= indentOf(row.text)) {
        above.pop();
      }
      if (!above.isEmpty()) {
        parsed.addEdge(
            above.element().vertex(), vertex, parsed.weights.absent(line), Attributes.NONE, line);
      }
      above.push(new Above(indentOf(row.text), vertex));
    }
  }

  /** YAML need not indent the items of a list, so their dash counts too. */
  private static int indentOf(String row) {
    return row.length()
        - row.stripLeading().length()
        + (row.stripLeading().startsWith("- ") ? 2 : 0);
  }

  private static Matcher expect(Pattern pattern, String text, String what, Rows row) {
    Matcher match = pattern.matcher(Line.trim(text));
    if (!match.matches()) {
      throw row.error("expected %s, found %s", what, quote(text));
    }
    return match;
  }
}
