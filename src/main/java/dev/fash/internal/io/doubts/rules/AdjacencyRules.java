package dev.fash.internal.io.doubts.rules;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.adjacency.AdjacencyLayout;
import dev.fash.internal.io.adjacency.AdjacencyLayout.Form;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Line;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Doubts an adjacency list whose rows may hold something other than a vertex and its targets. There
 * are two signs. In {@code a,b,5,c,2}, the numbers were read as targets but may be weights. In
 * {@code a:b,c}, the colon was read as part of a name but may end the source.
 */
final class AdjacencyRules {
  private static final Splitter NAMES = Splitter.on(CharMatcher.anyOf(",;| \t"));

  private AdjacencyRules() {}

  static void check(Evidence evidence) {
    if (!(evidence.input().layout instanceof AdjacencyLayout layout) || layout.sample().isEmpty()) {
      return;
    } else if (layout.form() == Form.PLAIN || layout.form() == Form.LISTED) {
      checkGluedColons(layout.sample(), evidence);
    }
    if (layout.form() != Form.WEIGHTED
        && layout.form() != Form.COUNTED
        && (layout.alternatesWith(Fields::isNumber)
            || (layout.form() == Form.MARKED && hasPrintedValues(evidence)))) {
      evidence.doubt(
          Doubt.LAYOUT,
          evidence.input().lineOf(0),
          "a value follows each target and was read as a name or a part of one, but may be its"
              + " weight",
          quote(layout.sample().get(0)),
          "if so, write rows such as a,b,5.0,c,2.0");
    }
  }

  /** Java prints a map of maps as "a={b=5}", in which "b=5" leads nowhere. */
  private static boolean hasPrintedValues(Evidence evidence) {
    ParsedGraph input = evidence.input();
    return input.edgeCount() > 0
        && IntStream.range(0, input.edgeCount())
            .mapToObj(e -> input.name(input.head(e)))
            .allMatch(name -> name.indexOf('=') > 0 && !evidence.roles().isSource(name));
  }

  /** In "a:b,c" the colon may end the source, as it does before a blank, or be part of a name. */
  private static void checkGluedColons(List<String> sample, Evidence evidence) {
    List<List<String>> halves =
        sample.stream()
            .map(row -> Splitter.on(':').splitToList(Line.trim(row)))
            .filter(parts -> parts.size() > 1)
            .toList();
    Set<String> sources = halves.stream().map(parts -> parts.get(0)).collect(Collectors.toSet());
    if (halves.stream().allMatch(parts -> parts.size() == 2 && !parts.get(0).contains(" "))
        && halves.stream()
            .anyMatch(
                parts ->
                    NAMES
                        .splitToStream(parts.get(1))
                        .anyMatch(name -> sources.contains(name) && !name.equals(parts.get(0))))) {
      evidence.doubt(
          Doubt.LAYOUT,
          evidence.input().lineOf(0),
          "a colon was read as part of a name, but may stand between a vertex and its targets",
          quote(String.join(":", halves.get(0))),
          "if so, put a space after it");
    }
  }
}
