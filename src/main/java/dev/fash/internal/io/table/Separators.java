package dev.fash.internal.io.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Guesses what separates the fields of an edge list that has no header. */
final class Separators {
  /** The candidates, best first. */
  static final List<Character> ALL = List.of('\t', ';', ',', '|', RowSplitter.BLANKS);

  private Separators() {}

  static char guess(List<String> lines) throws IOException {
    Map<Character, List<List<String>>> splits = new LinkedHashMap<>();
    for (char separator : ALL) {
      splits.put(separator, split(lines, separator));
    }
    List<List<String>> spaced = requireNonNull(splits.get(RowSplitter.BLANKS));
    char best = likeliest(splits, spaced, lines.size());
    if (connects(requireNonNull(splits.get(best)))) {
      return best;
    }
    // If names hold a separator, the wrong split shows in that no target is ever a source.
    for (Map.Entry<Character, List<List<String>>> split : splits.entrySet()) {
      if (count(split.getValue(), EdgeListLayout::isEdge) == lines.size()
          && connects(split.getValue())) {
        return split.getKey();
      }
    }
    return best;
  }

  /** A separator that splits most rows wins over spaces, so that the other rows become errors. */
  private static char likeliest(
      Map<Character, List<List<String>>> splits, List<List<String>> spaced, int lines) {
    char best = RowSplitter.BLANKS;
    int bestCount = 0;
    for (Map.Entry<Character, List<List<String>>> split : splits.entrySet()) {
      if (split.getKey() != RowSplitter.BLANKS && split.getValue().size() > bestCount) {
        best = split.getKey();
        bestCount = split.getValue().size();
      }
    }
    int spacedEdges = count(spaced, EdgeListLayout::isEdge);
    boolean tabsAndSpaces = best == '\t' && spacedEdges == lines && bestCount < lines;
    boolean commasInWeights =
        best == ','
            && spacedEdges == lines
            && count(spaced, row -> row.size() == 3 && !(row.get(0) + row.get(1)).contains(","))
                == lines;
    boolean separated = 2 * bestCount > lines || bestCount >= spacedEdges;
    return separated && !tabsAndSpaces && !commasInWeights ? best : RowSplitter.BLANKS;
  }

  /** The rows in which the separator yields two names. */
  private static List<List<String>> split(List<String> lines, char separator) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      List<String> row = RowSplitter.sample(line, separator);
      if (EdgeListLayout.hasTwoNames(row)
          && (line.startsWith("\"") || isWhole(row.get(0), separator))) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** A comma inside quotes, brackets or a comment separates no fields. */
  private static boolean isWhole(String field, char separator) {
    if (CharMatcher.is('"').countIn(field) % 2 != 0) {
      return false;
    }
    return separator == '\t'
        || (!field.contains(" # ")
            && !field.contains("\t#")
            && CharMatcher.anyOf("([{<").countIn(field)
                <= CharMatcher.anyOf(")]}>").countIn(field));
  }

  private static boolean connects(List<List<String>> rows) {
    Set<String> sources = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
    return rows.stream().anyMatch(row -> sources.contains(row.get(1)));
  }

  private static int count(List<List<String>> rows, Predicate<List<String>> test) {
    return (int) rows.stream().filter(test).count();
  }
}
