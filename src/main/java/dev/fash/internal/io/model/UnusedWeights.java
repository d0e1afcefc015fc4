package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/** Doubts a graph without weights whose cycles have different numbers that look like weights. */
final class UnusedWeights {
  /** What tools call a weight, perhaps inside an object. The third item of a JSON list is "2". */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)2|(.*[._ ])?(weight|wt|w|value|cost|count|flow|amount|strength|freq|frequency)s?");

  private UnusedWeights() {}

  static void check(ParsedGraph part, Roles roles) {
    if (part.weights.areFound() || part.diagnostics.isSettled(Doubt.UNUSED_WEIGHT)) {

      return;
    }
    Set<String> names = new LinkedHashSet<>();
    for (int edge = 0; edge < part.edgeCount(); edge++) {
      names.addAll(part.edgeAttributes(edge).keySet());
    }
    // Each name costs a pass over the edges, and a real file has no more than these.
    for (String name :
        names.stream().filter(each -> NAME.matcher(each).matches()).limit(10).toList()) {
      if (differsOnCycles(part, name, roles)) {
        part.diagnostics.doubt(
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

  /** False too if some value is no cost. */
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
