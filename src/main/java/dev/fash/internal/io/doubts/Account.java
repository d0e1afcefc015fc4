package dev.fash.internal.io.doubts;

import dev.fash.internal.io.source.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A parser's record of what it did with one input. In a format of rows, each line is either
 * <i>read</i>, which means that it gave a vertex or an edge, or <i>skipped</i> for a reason. A line
 * that is neither has been lost by a fault of the parser.
 *
 * <p>Parsers of all formats also note here what they dropped from a line, and where they chose one
 * of two readings. For example, the line {@code #db,web} is skipped as a comment, and its {@link
 * Entry} has the edge from {@code #db} to {@code web} that it would have given as a row. The
 * account only states such facts. The rules judge them once all inputs are read.
 */
public final class Account {
  /**
   * A piece of the input that was skipped, or that has a second reading.
   *
   * @param example what to show of it, or the empty string
   * @param names the edges of the second reading, as one source and then its targets; or none
   */
  public record Entry(
      Reason reason, int line, String example, List<String> names, Message advice) {}

  /** The vertices whose names stood in double quotes, which some checks for odd names skip. */
  public final BitSet quoted = new BitSet();

  private final BitSet read = new BitSet();
  private final BitSet skipped = new BitSet();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
  private long statedRows;
  private int statedLine;

  /** Notes that a line gave a vertex or an edge. */
  public void read(int line) {
    read.set(line);
  }

  /** Notes that the lines from {@code first} to {@code last} gave vertices or edges. */
  public void read(int first, int last) {
    read.set(first, last + 1);
  }

  /**
   * Notes a line that cannot hold data of its own: a blank one, a rule, or the rest of a quoted
   * field. The line after the last is skipped in this way too, which shows where the text ends.
   */
  public void skip(int line) {
    skipped.set(line);
  }

  public void note(Reason reason, int line, String example) {
    note(reason, line, example, List.of());
  }

  public void note(Reason reason, int line, String example, List<String> names) {
    note(new Entry(reason, line, example, names, reason.advice));
  }

  /**
   * Entries without names are counted, and only the first of each reason is stored, to save memory.
   */
  public void note(Entry entry) {
    skip(entry.line());
    if (!entry.names().isEmpty() || counts.merge(entry.reason(), 1, Integer::sum) == 1) {
      entries.add(entry);
    }
  }

  /** Notes a table's own count of its rows. Those of several tables add up. */
  public void stateRows(int count, int line) {
    skip(line);
    statedRows += count;
    statedLine = line;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** How many entries without names have this reason. */
  public int count(Reason reason) {
    return counts.getOrDefault(reason, 0);
  }

  public int linesRead() {
    return read.cardinality();
  }

  public long statedRows() {
    return statedRows;
  }

  /** The line that last stated a number of rows, or 0. */
  public int statedLine() {
    return statedLine;
  }

  /** The first line that was neither read nor skipped, or 0. */
  public int firstLostLine() {
    BitSet known = (BitSet) read.clone();
    known.or(skipped);
    int line = known.nextClearBit(1);
    return line < known.length() ? line : 0;
  }
}
