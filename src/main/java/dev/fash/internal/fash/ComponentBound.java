package dev.fash.internal.fash;

import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import java.util.Arrays;

/** The bound that comes free with FASH: every loop, and the lightest arc of each component. */
final class ComponentBound {
  private ComponentBound() {}

  static Solution judge(Digraph graph, double[] weights, Partition components, int[] order) {
    ExactSum bound = new ExactSum();
    double[] lightest = new double[components.count];
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    for (int a = 0; a < graph.arcCount; a++) {
      if (!(weights[a] >= 0 && weights[a] < Double.POSITIVE_INFINITY)) {
        return withoutCosts(graph, weights, order);
      }
      int component = components.componentOf[graph.tails[a]];
      if (graph.tails[a] == graph.heads[a]) {
        bound.add(weights[a]);
      } else if (weights[a] < lightest[component] && components.holds(graph, a)) {
        lightest[component] = weights[a];
      }
    }
    Arrays.stream(lightest).filter(Double::isFinite).forEach(bound::add);
    ExactSum weight = ExactSum.of(weights, graph.leftwardArcs(order));
    return new Solution(order, bound.roundedDown(), weight.exact().compareTo(bound.exact()) == 0);
  }

  /** FASH accepts any weights. Where they are no costs, only an empty cut is called optimal. */
  private static Solution withoutCosts(Digraph graph, double[] weights, int[] order) {
    ExactSum negative = ExactSum.of(weights, graph.arcsWhere(a -> !(weights[a] >= 0)));
    return new Solution(order, negative.roundedDown(), graph.leftwardArcs(order).length == 0);
  }
}
