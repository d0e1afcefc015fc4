package dev.fash.internal.io.rows;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.PlainNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Guesses what separates the fields of a table, from its first rows.
 *
 * <p>The first choice is the separator that splits the most rows into two names. That can be wrong,
 * since names may hold a separator too, as the coordinates in the row {@code 0,1 1,1} do. With the
 * right separator the rows usually <i>connect</i>, which means that some target is also a source.
 * If they do not, another separator wins if it makes an edge of every row and does connect them.
 */
public final class Separators {
  /** The candidates, best first. */
  public static final List<Character> ALL = List.of('\t', ';', ',', '|', RowSplitter.BLANKS);

  private Separators() {}

  public static char guess(List<String> lines) {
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
      if (isWholeGraph(split.getValue(), lines.size())) {
        return split.getKey();
      }
    }
    return best;
  }

  /**
   * Guesses the separator of a table that has at least the given number of columns. It is the one
   * that makes the most rows equally wide.
   */
  public static char ofTable(List<String> lines, int columns) {
    char best = guess(lines);
    int bestCount = evenRows(lines, best, columns);
    for (char separator : ALL) {
      int count = evenRows(lines, separator, columns);
      if (count > bestCount) {
        best = separator;
        bestCount = count;
      }
    }
    return best;
  }

  private static int evenRows(List<String> lines, char separator, int columns) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (String line : lines) {
      int width = RowSplitter.sample(line, separator, RowSplitter.Kind.COLUMNS).size();
      counts.merge(width, width >= columns ? 1 : 0, Integer::sum);
    }
    return counts.values().stream().max(Integer::compare).orElse(0);
  }

  /** Whether some separator makes an edge of every row, and one ends where another begins. */
  public static boolean anyConnects(List<String> lines) {
    return ALL.stream().anyMatch(separator -> isWholeGraph(split(lines, separator), lines.size()));
  }

  private static boolean isWholeGraph(List<List<String>> rows, int lines) {
    return count(rows, Fields::isEdge) == lines && connects(rows);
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
    int spacedEdges = count(spaced, Fields::isEdge);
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
  private static List<List<String>> split(List<String> lines, char separator) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      boolean splits = separator == RowSplitter.BLANKS || line.indexOf(separator) >= 0;
      List<String> row = splits ? RowSplitter.sample(line, separator) : List.of();
      if (Fields.hasTwoNames(row) && (line.startsWith("\"") || isWhole(row.get(0), separator))) {
        rows.add(row);
      }
    }
    return rows;
  }

  /**
   * Whether a split has left a first field whole. It has not if it fell inside quotes, brackets or
   * a comment.
   */
  private static boolean isWhole(String field, char separator) {
    if (PlainNames.has(field)) {
      return true;
    } else if (CharMatcher.is('"').countIn(field) % 2 != 0) {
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
