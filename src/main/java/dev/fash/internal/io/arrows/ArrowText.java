package dev.fash.internal.io.arrows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowLayout;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Rows;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Recognises arrow text such as {@code a -> b}, and cuts all its rows at their arrows. A text
 * counts as arrow text if most of its first rows have an arrow. If no arrow has blanks around it,
 * the text may still be a table whose names hold arrows, such as {@code p->next,q}, so it is first
 * tried as a table.
 */
public final class ArrowText {
  private ArrowText() {}

  /** Whether most of the first rows, after any titles, have an arrow. */
  public static boolean suits(Sample sample) {
    List<String> rows = sample.rows.subList(titlesOf(sample), sample.rows.size());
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

  /**
   * Counts the titles, which are the rows above the first arrow. A row of two words ends the titles
   * too, since it is an edge as in a list without arrows.
   */
  private static int titlesOf(Sample sample) {
    int header = sample.startsWithHeader() ? Math.min(1, sample.rows.size()) : 0;
    return header
        + (int)
            sample.rows.stream()
                .skip(header)
                .limit(Sample.MOST_TITLES)
                .takeWhile(
                    row ->
                        !ArrowRow.hasArrow(row)
                            && !row.contains("<-")
                            && !Fields.isEdge(RowSplitter.sample(row, RowSplitter.BLANKS))
                            && !row.contains(" -- "))
                .count();
  }

  static RowLayout sniff(Sample sample) {
    List<Reason> titles = Collections.nCopies(titlesOf(sample), Reason.POSSIBLE_TITLE);
    return new RowLayout(RowSplitter.BLANKS, RowSplitter.Kind.NAMES, sample.skipping(titles));
  }

  static List<ArrowRow> cut(Rows row, ParsedGraph parsed) throws IOException {
    List<String> texts = new ArrayList<>();
    IntList lines = new IntList();
    while (row.nextUnsplit()) {
      lines.add(row.line);
      texts.add(withRestOfQuote(row));
      parsed.checkEdgeCount(texts.size(), row.line);
    }
    row.finish(
        text -> Lists.transform(ArrowRow.of(text, 0, true, () -> {}).names(), ArrowRow.Name::text),
        text -> Fields.isArrow(Fields.at(RowSplitter.sample(text, RowSplitter.BLANKS), 1)));
    // Whether "Track #12" is a name depends on whether other names have blanks. The first name of a
    // row shows that, since it ends at its arrow whatever it holds.
    boolean spacedNames =
        texts.stream().anyMatch(text -> text.indexOf('#') >= 0)
            && texts.stream()
                .map(text -> ArrowRow.of(text, 0, true, () -> {}).names())
                .anyMatch(names -> names.size() > 1 && names.get(0).hasBlanks());
    List<ArrowRow> rows = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      // Each text is let go once it is cut, so that a large file is not held twice.
      String text = texts.set(i, "");
      int line = lines.get(i);
      rows.add(
          ArrowRow.of(
              text,
              line,
              spacedNames,
              () -> parsed.account.note(Reason.ARROW_IN_COMMENT, line, quote(text))));
    }
    return rows;
  }

  private static String withRestOfQuote(Rows row) throws IOException {
    if (!ArrowRow.hasOpenQuote(row.text)) {
      return row.text;
    }
    StringBuilder text = new StringBuilder(row.text);
    for (int quotes = 1; quotes % 2 != 0; ) {
      String next = row.continuation();
      if (next == null || text.length() > Limits.TOKEN_LENGTH) {
        throw row.error("this quote is never closed");
      }
      text.append('\n').append(next);
      quotes += CharMatcher.is('"').countIn(next);
    }
    return text.toString();
  }
}
