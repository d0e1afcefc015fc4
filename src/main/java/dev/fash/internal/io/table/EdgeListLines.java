package dev.fash.internal.io.table;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of an edge list that hold rows. Comments are skipped, and some of them are heeded. */
final class EdgeListLines {
  static final String ESCAPED = "# " + Escapes.MARKER;

  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("(?i)\"?sep=([\t;,|])\"?[;,]*+");
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)# ?undirected graph\\b|% sym\\b");
  private static final Pattern EDGE_LIKE =
      Pattern.compile("#[^\\s#,;]++[\\s,;]++[^\\s,;]++([\\s,;]++[\\d.]++)?");

  private final SourceText text;
  private final ParsedGraph parsed;
  private final Deque<String> ahead = new ArrayDeque<>();
  private int consumed;
  private boolean escaped;

  EdgeListLines(SourceText text, ParsedGraph parsed) {
    this.text = text;
    this.parsed = parsed;
  }

  /** Looks at the first rows, which stay to be read. */
  EdgeListLayout detectLayout() throws IOException {
    List<String> rows = new ArrayList<>();
    Character declared = null;
    for (int size = 0;
        rows.size() < SAMPLE_ROWS && (size < SAMPLE_CHARACTERS || rows.isEmpty()); ) {
      String line = text.nextLine();
      if (line == null) {
        break;
      }
      String row = trimStart(line);
      Matcher separator = DECLARED_SEPARATOR.matcher(row);
      size += line.length() + 1;
      if (rows.isEmpty() && separator.matches()) {
        declared = separator.group(1).charAt(0);
        consumed++;
      } else if (rows.isEmpty() && !isRow(row)) {
        escaped |= row.equals(ESCAPED);
        heed(row, ++consumed);
      } else {
        ahead.add(line);
        if (isRow(row)) {
          rows.add(line);
        }
      }
    }
    if (escaped) {
      // Our writer escapes the tabs in names, so any tab is a separator.
      return new EdgeListLayout(rows.isEmpty() || rows.get(0).contains("\t") ? '\t' : ',', 0, null);
    }
    return EdgeListLayout.of(rows, declared, parsed.weights.name());
  }

  /** Whether the names hold {@link Escapes} and may be empty, as only our own writer has it. */
  boolean escaped() {
    return escaped;
  }

  /** The number of the line that was returned last. */
  int number() {
    return consumed;
  }

  @Nullable String nextRow() throws IOException {
    for (String line = nextLine(); line != null; line = nextLine()) {
      String row = trimStart(line);
      if (isRow(row)) {
        return line;
      }
      escaped |= row.equals(ESCAPED);
      heed(row, consumed);
    }
    return null;
  }

  @Nullable String nextLine() throws IOException {
    consumed++;
    return ahead.isEmpty() ? text.nextLine() : ahead.remove();
  }

  private void heed(String comment, int line) {
    if (comment.startsWith("%%MatrixMarket")) {
      throw parsed.diagnostics.error(line, "this is a Matrix Market file, not an edge list");
    } else if (UNDIRECTED.matcher(comment).lookingAt()) {
      parsed.undirected("graph", line);
    } else if (EDGE_LIKE.matcher(comment).matches()) {
      parsed.diagnostics.notice(
          line,
          "a row was skipped as a comment; if it is an edge, quote its first name",
          Diagnostics.quote(comment));
    }
  }

  /** "%1" and "//lib:core" are names, so these two marks start a comment only before a blank. */
  private static boolean isRow(String row) {
    if (row.isEmpty()) {
      return false;
    }
    return switch (row.charAt(0)) {
      case '#' -> false;
      case '%' -> row.length() > 1 && row.charAt(1) != '%' && !RowSplitter.isBlank(row.charAt(1));
      case '/' -> !row.equals("//") && !row.startsWith("// ");
      case ',', ';', '|', '\u001A' -> !CharMatcher.anyOf(",;| \t\u001A").matchesAllOf(row);
      default -> true;
    };
  }

  private static String trimStart(String line) {
    int start = 0;
    while (start < line.length() && RowSplitter.isBlank(line.charAt(start))) {
      start++;
    }
    return line.substring(start);
  }
}
