package dev.fash.internal.io.table;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Mentions;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Rows;
import dev.fash.internal.io.source.PlainNames;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.Arrays;

/**
 * The fast path through a long table. Rows of two {@link PlainNames} and perhaps a whole number are
 * read directly from the buffer, without making a string of each line. This class stops at any
 * other row and leaves it to {@link TableParser}. Both must make the same edge of a plain row.
 */
final class PlainRows implements SourceText.Scanner {
  private final Rows rows;
  private final ParsedGraph parsed;
  private final char separator;
  private final boolean hasWeights;

  /** A row that begins with this may be the header again. */
  private final char[] headerStart;

  private final Mentions ends = new Mentions();
  private double[] weights = new double[16];
  private int line;

  /** The first two columns must be source and target. */
  PlainRows(Rows rows, TableLayout layout, ParsedGraph parsed) {
    this.rows = rows;
    this.parsed = parsed;
    separator = layout.rows().separator();
    hasWeights =
        layout.columns().weight() == 2
            && (!layout.byPosition() || parsed.settings.weightName().equalsIgnoreCase("weight"));
    headerStart = Fields.at(layout.rows().header(), 0).toCharArray();
  }

  /** Reads on for as long as the rows are plain. */
  void read() throws IOException {
    do {
      line = rows.consumed();
    } while (rows.offer(this) > 0);
  }

  @Override
  public int scan(char[] text, int from, int to) {
    ends.clear();
    int end = findRows(text, from, to);
    ends.lookUp(text, parsed);
    addEdges();
    return end;
  }

  @Override
  public int linesIn(char[] text, int from, int end) {
    return ends.size() / 2;
  }

  private int findRows(char[] text, int from, int to) {
    int start = from;
    for (int end = row(text, start, to); end > start; end = row(text, start, to)) {
      start = end;
    }
    return start;
  }

  private void addEdges() {
    for (int i = 0; i < ends.size(); i += 2) {
      parsed.addEdge(
          ends.vertex(i), ends.vertex(i + 1), weights[i / 2], Attributes.NONE, ends.line(i));
    }
  }

  /** Notes the edge of a plain row, and returns the start of the next. */
  private int row(char[] text, int start, int to) {
    int sourceEnd = PlainNames.end(text, start, to);
    int target = afterSeparator(text, sourceEnd, to);
    int targetEnd = PlainNames.end(text, target, to);
    int number = hasWeights ? afterSeparator(text, targetEnd, to) : targetEnd;
    int end = number;
    long weight = 0;
    for (; end < to && text[end] >= '0' && text[end] <= '9'; end++) {
      weight = 10 * weight + (text[end] - '0');
    }
    if (end == to
        || text[end] != '\n'
        || sourceEnd == start
        || targetEnd == target
        || (end == number && number > targetEnd)
        || end - number > WeightReader.MOST_DIGITS
        || isNull(text, start, sourceEnd)
        || isNull(text, target, targetEnd)
        || (sourceEnd - start == headerStart.length
            && Arrays.equals(text, start, sourceEnd, headerStart, 0, headerStart.length))) {
      return start;
    }
    line++;
    int edge = ends.size() / 2;
    if (edge == weights.length) {
      weights = Arrays.copyOf(weights, 2 * edge);
    }
    weights[edge] =
        end > number ? parsed.weights.present((double) weight) : parsed.weights.absent(line);
    ends.add(start, sourceEnd, line);
    ends.add(target, targetEnd, line);
    return end + 1;
  }

  /**
   * Skips a separator if there is one. If not, the next field is empty and the row is not plain.
   */
  private int afterSeparator(char[] text, int from, int to) {
    int at = from;
    if (separator != RowSplitter.BLANKS) {
      return at < to && text[at] == separator ? at + 1 : at;
    }
    while (at < to && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    return at;
  }

  private static boolean isNull(char[] text, int from, int to) {
    return to - from == 4
        && text[from] == 'N'
        && text[from + 1] == 'U'
        && text[from + 2] == 'L'
        && text[from + 3] == 'L';
  }
}
