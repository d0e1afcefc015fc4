package dev.fash.internal.io.dot;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.model.WeightReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jgrapht.nio.Attribute;

/**
 * To Graphviz, {@code weight} pulls the ends of an edge together, and is summed in 32 bits. Weights
 * that would overflow there are written under another name, and read back from it.
 */
final class HeavyWeights {
  private static final String LAYOUT_NAME = "weight";
  private static final String OWN_NAME = "fash_weight";

  /** {@code dot} fails from a total of 2^31, after it has multiplied some weights by up to 8. */
  private static final double MOST_TOTAL = 1e8;

  private HeavyWeights() {}

  static boolean areIn(OutputGraph graph) {
    double total = 0;
    boolean costs = LAYOUT_NAME.equals(graph.weightName());
    for (OutputGraph.Edge edge : graph.edges()) {
      Attribute written = edge.attributes().get(LAYOUT_NAME);
      Double other = costs || written == null ? null : WeightReader.parse(written.getValue());
      total += Math.abs(costs ? edge.weight() : requireNonNullElse(other, 0.0));
    }
    return total > MOST_TOTAL || Double.isNaN(total);
  }

  static Map<String, Attribute> hide(Map<String, Attribute> attributes) {
    return renamed(attributes, LAYOUT_NAME, OWN_NAME);
  }

  static Map<String, Attribute> restore(Map<String, Attribute> attributes) {
    return renamed(attributes, OWN_NAME, LAYOUT_NAME);
  }

  private static Map<String, Attribute> renamed(
      Map<String, Attribute> attributes, String from, String to) {
    if (!attributes.containsKey(from)) {
      return attributes;
    }
    Map<String, Attribute> changed = new LinkedHashMap<>(attributes);
    changed.put(to, changed.remove(from));
    return ImmutableMap.copyOf(changed);
  }
}
