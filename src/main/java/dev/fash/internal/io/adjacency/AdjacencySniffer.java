package dev.fash.internal.io.adjacency;

import static java.util.Objects.requireNonNullElseGet;

import dev.fash.internal.io.adjacency.AdjacencyLayout.Form;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.io.rows.PrintedTable;
import dev.fash.internal.io.rows.RowLayout;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.rows.Separators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Works out the layout of an adjacency list from a sample of its first rows, so that the parser
 * need guess nothing. It decides these things in turn:
 *
 * <ol>
 *   <li>whether the rows are <i>marked</i>, which means that at least half of them have a colon, an
 *       arrow or the like after the source;
 *   <li>which separator stands between the targets;
 *   <li>which {@link Form} the list has;
 *   <li>whether the first row is a title.
 * </ol>
 */
final class AdjacencySniffer {
  /** JGraphT writes each weight as a double. A whole number is as likely to be a name. */
  private static final Pattern DOUBLE = Pattern.compile("-?\\d++\\.\\d++(E-?\\d++)?");

  private AdjacencySniffer() {}

  static AdjacencyLayout sniff(Sample sample) {
    // One plain line under a row may only set it off, so that row is not taken for a header.
    RowLayout printed = sample.isFirstRowUnderlined() ? null : PrintedTable.sniff(sample);
    if (printed != null) {
      return new AdjacencyLayout(printed, Form.LISTED, List.of());
    }
    List<Reason> above = new ArrayList<>();
    if (sample.startsWithHeader() && !sample.rows.isEmpty()) {
      above.add(Reason.HEADER);
    }
    List<String> rows = sample.rows.subList(above.size(), sample.rows.size());
    boolean marked =
        2 * rows.stream().filter(row -> AdjacencyRow.markIn(row) != null).count()
            >= Math.max(1, rows.size());
    char separator =
        requireNonNullElseGet(
            sample.declaredSeparator(),
            () ->
                Collections.max(
                    Separators.ALL, Comparator.comparingLong(each -> score(rows, each, marked))));
    Form form = formOf(rows, separator, marked);
    if (form != Form.COUNTED && form != Form.INDENTED && sample.settings.headerUnsaid()) {
      boolean splitAtBlanks = !marked && separator == RowSplitter.BLANKS;
      // Among rows with a mark, one without it is a single name or a title.
      List<List<String>> names =
          rows.stream()
              .map(
                  row ->
                      marked && AdjacencyRow.markIn(row) == null
                          ? List.of(Line.trim(row))
                          : AdjacencyRow.namesIn(row, separator, marked))
              .toList();
      if (startsWithTitle(names, splitAtBlanks, sample.isFirstRowUnderlined())
          && !rows.get(0).startsWith("\"")) {
        above.add(
            sample.isFirstRowUnderlined() || !splitAtBlanks
                ? Reason.CERTAIN_TITLE
                : Reason.POSSIBLE_TITLE);
      }
    }
    RowLayout lines = new RowLayout(separator, RowSplitter.Kind.NAMES, sample.skipping(above));
    AdjacencyLayout layout =
        new AdjacencyLayout(
            lines, form, List.copyOf(sample.rows.subList(above.size(), sample.rows.size())));
    return form == Form.PLAIN && layout.alternatesWith(DOUBLE.asMatchPredicate())
        ? new AdjacencyLayout(lines, Form.WEIGHTED, layout.sample())
        : layout;
  }

  private static Form formOf(List<String> rows, char separator, boolean marked) {
    if (TargetLines.areCounted(rows)) {
      return Form.COUNTED;
    } else if (TargetLines.areIndented(rows)) {
      return Form.INDENTED;
    } else if (marked) {
      return Form.MARKED;
    }
    boolean listed =
        separator != RowSplitter.BLANKS
            && rows.stream()
                .map(row -> AdjacencyRow.namesIn(row, separator, false))
                .allMatch(
                    names ->
                        names.size() <= 2
                            && AdjacencyRow.CELL_ITEMS.splitToList(Fields.at(names, 0)).size()
                                <= 1);
    return listed ? Form.LISTED : Form.PLAIN;
  }

  /**
   * Scores a candidate for the separator. The right one gives the most targets that are also
   * sources. If there are no such targets, the first candidate that splits any row wins, or blanks
   * if none does.
   */
  private static long score(List<String> sample, char candidate, boolean marked) {
    List<List<String>> rows =
        sample.stream().map(row -> AdjacencyRow.namesIn(row, candidate, marked)).toList();
    Set<String> sources = rows.stream().map(row -> Fields.at(row, 0)).collect(Collectors.toSet());
    long known =
        rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .flatMap(AdjacencyRow.CELL_ITEMS::splitToStream)
            .filter(sources::contains)
            .count();
    boolean splits = rows.stream().anyMatch(row -> row.size() > (marked ? 2 : 1));
    return splits
        ? 2 + 2 * known
        : marked
            ? 2 * known + (candidate == RowSplitter.BLANKS ? 1 : 0)
            : candidate == RowSplitter.BLANKS ? 1 : 0;
  }

  /**
   * Whether the first row is a title. A title shares no name with the other rows, and is either
   * underlined or looks like prose. It looks like prose if it starts with a capital and no name
   * below does, or if it is the only name with a blank.
   *
   * @param rows the names in each row
   * @param splitAtBlanks whether the words of a title would have been taken for several names
   */
  private static boolean startsWithTitle(
      List<List<String>> rows, boolean splitAtBlanks, boolean underlined) {
    if (rows.size() < 3 || rows.get(0).isEmpty()) {
      return false;
    }
    List<String> first = rows.get(0);
    List<String> others = rows.stream().skip(1).flatMap(List::stream).toList();
    boolean prose =
        splitAtBlanks
            ? first.size() > 1
                && isCapitalised(first.get(0))
                && others.stream().noneMatch(AdjacencySniffer::isCapitalised)
            : first.size() == 1
                && first.get(0).contains(" ")
                && others.stream().noneMatch(name -> name.contains(" "));
    return (prose || (underlined && (splitAtBlanks || first.size() == 1)))
        && Collections.disjoint(first, others);
  }

  private static boolean isCapitalised(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }
}
