package dev.fash.internal.io.doubts.rules;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.table.TableLayout;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.nio.Attribute;

/**
 * Doubts a graph without weights whose edges have numbers that were probably meant as weights. The
 * numbers must stand under a name such as {@code value}, {@code cost}, {@code count} or {@code
 * flow}, or be the third item of a JSON list. They must also differ among the edges on cycles,
 * since otherwise they could not change the cut.
 *
 * <p>Two weaker signs get only a notice: every edge's label is a number, or a table has an unused
 * column of numbers.
 */
final class UnusedWeights {
  /** What tools call a weight, perhaps inside an object. The third item of a JSON list is "2". */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)2|(.*[._ ])?(weight|wt|w|value|cost|count|flow|amount|strength|freq|frequency)s?");

  private UnusedWeights() {}

  static void check(Evidence evidence) {
    ParsedGraph part = evidence.input();
    if (part.edgeAttributes().end() > 0
        && !part.weights.areFound()
        && !part.settings.unweighted()
        && !part.settings.allowed().contains(Doubt.UNUSED_WEIGHT)) {
      hintAtLabels(part);
      hintAtColumns(part);
      if (!part.settings.settles(Doubt.UNUSED_WEIGHT)) {
        checkCycles(part, evidence);
      }
    }
  }

  /** Tools that count references often write the count as the label. */
  private static void hintAtLabels(ParsedGraph part) {
    if (IntStream.range(0, part.edgeCount())
        .mapToObj(e -> Attributes.find(part.edgeAttributes(e), "label"))
        .allMatch(label -> label != null && WeightReader.parse(label.getValue()) != null)) {
      part.diagnostics.notice(
          0,
          Message.of(
              "every edge's label is a number; to take those as weights, use %s",
              Remedy.WEIGHT_LABEL),
          "");
    }
  }

  private static void hintAtColumns(ParsedGraph part) {
    if (part.layout instanceof TableLayout table
        && !table.byPosition()
        && table.columns().weight() < 0) {
      boolean named = !table.columns().names().isEmpty();
      // A column named "id" is an index, and so is one without a name, or the first without a
      // header.
      String index = named ? "(?i)id|column\\d+" : "column1";
      part.edgeAttributes(0)
          .forEach(
              (name, value) -> {
                if (Fields.isWeight(value.getValue()) && !name.matches(index)) {
                  part.diagnostics.notice(
                      part.lineOf(part.tail(0)),
                      Message.of(
                          "a column of numbers is not used as weights unless %s names it",
                          named ? Remedy.WEIGHT_ATTRIBUTE : Remedy.COLUMNS),
                      quote(name));
                }
              });
    }
  }

  private static void checkCycles(ParsedGraph part, Evidence evidence) {
    Set<String> names = new LinkedHashSet<>();
    for (int edge = 0; edge < part.edgeCount(); edge++) {
      names.addAll(part.edgeAttributes(edge).keySet());
    }
    // Each name costs a pass over the edges, and a real file has no more than these.
    for (String name :
        names.stream().filter(each -> NAME.matcher(each).matches()).limit(10).toList()) {
      if (differsOnCycles(part, name, evidence.roles())) {
        evidence.doubt(
            Doubt.UNUSED_WEIGHT,
            0,
            "the edges have numbers that look like weights, but each counts as 1",
            quote(name),
            "to take them as weights, name them with %s, and otherwise use %s",
            Remedy.WEIGHT_ATTRIBUTE,
            Remedy.UNWEIGHTED);
        return;
      }
    }
  }

  /**
   * Whether the edges on cycles have different numbers under this name. It is false if any edge has
   * a value there that cannot be a weight, such as text or a negative number.
   */
  private static boolean differsOnCycles(ParsedGraph part, String name, Roles roles) {
    DoubleSummaryStatistics onCycles = new DoubleSummaryStatistics();
    for (int edge = 0; edge < part.edgeCount(); edge++) {
      Attribute value = part.edgeAttributes(edge).get(name);
      Double number = value == null ? Double.valueOf(1) : WeightReader.parse(value.getValue());
      if (number == null || !(number >= 0)) {
        return false;
      } else if (roles.isOnCycle(part, edge)) {
        onCycles.accept(number);
      }
    }
    return onCycles.getMin() < onCycles.getMax();
  }
}
