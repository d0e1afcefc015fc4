package dev.fash.internal.io.arrows;

import com.google.common.base.Splitter;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides for a whole file how to read the text after the last arrow of a row, which can be
 * ambiguous. "Room 2" may be a name, or the name "Room" with the weight 2. "a, b" may be one target
 * or two.
 *
 * <p>The names before the arrows have only one reading, so they serve as evidence. If "Room 2" also
 * stands before an arrow, it is a name, and if "Room" does, the 2 is a weight. The reading wins
 * under which more edges end where another begins.
 */
final class ArrowStyle {
  static final Splitter ITEMS = Splitter.on(", ").trimResults();

  /** The names that stand before an arrow. */
  final Set<String> sources = new HashSet<>();

  /** Whether any of those has a blank and no quotes. */
  final boolean spacedNames;

  final boolean commasMakeLists;
  private final boolean numbersAreWeights;

  ArrowStyle(List<ArrowRow> rows) {
    rows.forEach(row -> row.sources().forEach(name -> sources.add(name.text())));
    spacedNames =
        rows.stream().flatMap(row -> row.sources().stream()).anyMatch(ArrowRow.Name::hasBlanks);
    List<String> targets =
        rows.stream()
            .map(ArrowRow::last)
            .filter(name -> !name.isQuoted())
            .map(ArrowRow.Name::text)
            .toList();
    numbersAreWeights =
        !spacedNames
            || targets.stream().mapToInt(this::evidenceOfWeight).sum() > 0
            || (rows.stream().noneMatch(row -> numberAtEnd(row.last().text()).isEmpty())
                && sources.stream().allMatch(name -> numberAtEnd(name).isEmpty()));
    commasMakeLists =
        sources.stream().noneMatch(name -> name.contains(", "))
            && targets.stream()
                .filter(text -> text.contains(", "))
                .flatMap(ITEMS::splitToStream)
                .anyMatch(sources::contains);
  }

  /** 1 if a target is a source only without its last number, and -1 if it is one with it. */
  private int evidenceOfWeight(String target) {
    String number = numberAtEnd(target);
    if (number.isEmpty()) {
      return 0;
    }
    return sources.contains(target) ? -1 : sources.contains(without(target, number)) ? 1 : 0;
  }

  /** The text of the weight after the last name of a row, or the empty string. */
  String weightAfter(ArrowRow.Name last) {
    if (last.rest() != null) {
      return last.rest();
    }
    return numbersAreWeights && !sources.contains(last.text()) ? numberAtEnd(last.text()) : "";
  }

  static String numberAtEnd(String text) {
    int blank = ArrowRow.BLANK.lastIndexIn(text);
    return blank > 0 && text.charAt(blank - 1) != ',' && Fields.isNumber(text.substring(blank + 1))
        ? text.substring(blank + 1)
        : "";
  }

  static String without(String text, String end) {
    return Line.trim(text.substring(0, text.length() - end.length()));
  }
}
