package dev.fash.internal.io.arrows;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Tells arrow text from a table, and cuts all its rows at their arrows. */
public final class ArrowText {
  private ArrowText() {}

  /** Whether most of the first rows, after any titles, have an arrow. */
  public static boolean suits(RowSource source) {
    List<String> rows = source.sample.subList(titlesOf(source), source.sample.size());
    long arrows = rows.stream().filter(ArrowRow::hasArrow).count();
    if (2 * arrows <= rows.size() || rows.stream().anyMatch(ArrowRow::hasSpacedArrow)) {
      return 2 * arrows > rows.size();
    }
    // In "p->next,q" the arrow is part of a name. "Order Desk->Stock" has two words too, though.
    return Separators.ALL.stream()
        .filter(separator -> separator != RowSplitter.BLANKS || arrows < rows.size())
        .noneMatch(
            separator ->
                rows.stream().allMatch(row -> Fields.isEdge(RowSplitter.sample(row, separator))));
  }

  /** The rows above the first arrow. One of two words is an edge, as in a list without arrows. */
  private static int titlesOf(RowSource source) {
    int header = source.startsWithHeader() ? Math.min(1, source.sample.size()) : 0;
    return header
        + (int)
            source.sample.stream()
                .skip(header)
                .limit(RowSource.MOST_TITLES)
                .takeWhile(
                    row ->
                        !ArrowRow.hasArrow(row)
                            && !row.contains("<-")
                            && !Fields.isEdge(RowSplitter.sample(row, RowSplitter.BLANKS))
                            && !row.contains(" -- "))
                .count();
  }

  static List<ArrowRow> rowsOf(RowSource source, ParsedGraph parsed) throws IOException {
    for (int titles = titlesOf(source); titles > 0; titles--) {
      source.skipped.title(requireNonNull(source.nextRow()), source.number(), false);
    }
    List<String> texts = new ArrayList<>();
    IntList lines = new IntList();
    for (String text = source.nextRow(); text != null; text = source.nextRow()) {
      lines.add(source.number());
      texts.add(withRestOfQuote(text, source, parsed));
      parsed.checkEdgeCount(texts.size(), source.number());
    }
    // Whether "Track #12" is a name depends on whether other names have blanks. The first name of a
    // row shows that, since it ends at its arrow whatever it holds.
    boolean spacedNames =
        texts.stream().anyMatch(text -> text.indexOf('#') >= 0)
            && texts.stream()
                .map(text -> ArrowRow.of(text, 0, true, parsed.diagnostics))
                .anyMatch(row -> row.names().size() > 1 && row.names().get(0).hasBlanks());
    List<ArrowRow> rows = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      // Each text is let go once it is cut, so that a large file is not held twice.
      rows.add(ArrowRow.of(texts.set(i, ""), lines.get(i), spacedNames, parsed.diagnostics));
    }
    return rows;
  }

  private static String withRestOfQuote(String start, RowSource source, ParsedGraph parsed)
      throws IOException {
    if (!ArrowRow.hasOpenQuote(start)) {
      return start;
    }
    int line = source.number();
    StringBuilder text = new StringBuilder(start);
    for (int quotes = 1; quotes % 2 != 0; ) {
      String next = source.nextLine();
      if (next == null || text.length() > Limits.TOKEN_LENGTH) {
        throw parsed.diagnostics.error(line, "this quote is never closed");
      }
      text.append('\n').append(next);
      quotes += CharMatcher.is('"').countIn(next);
    }
    return text.toString();
  }
}
