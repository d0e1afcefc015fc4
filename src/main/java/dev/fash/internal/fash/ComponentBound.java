package dev.fash.internal.fash;

import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import java.util.Arrays;

/**
 * The weak lower bound that FASH reports, which takes no search. Every cut has all loops, and at
 * least one arc of each strongly connected component that has several vertices. So it weighs at
 * least the loops plus the lightest arc of each such component.
 */
public final class ComponentBound {
  private ComponentBound() {}

  /** The cut of any order, with this bound. */
  public static Solution judge(
      Digraph graph, ArcWeights weights, Partition components, int[] order) {
    int[] cut = graph.leftwardArcs(order);
    ExactSum bound = weights.sumOf(graph.loops());
    if (weights.areAllOne()) {
      for (int c = 0; c < components.count; c++) {
        if (components.size(c) > 1) {
          bound.add(1);
        }
      }
    } else if (!addLightestArcs(graph, weights, components, bound)) {
      // FASH accepts any weights. If one is negative or not finite, only an empty cut is optimal.
      ExactSum negative = weights.sumOf(graph.arcsWhere(a -> !(weights.get(a) >= 0)));
      return new Solution(order, cut, negative.roundedDown(), cut.length == 0);
    }
    boolean optimal = weights.sumOf(cut).exact().compareTo(bound.exact()) == 0;
    return new Solution(order, cut, bound.roundedDown(), optimal);
  }

  /** Returns false if a weight is negative or not finite. */
  private static boolean addLightestArcs(
      Digraph graph, ArcWeights weights, Partition components, ExactSum bound) {
    double[] lightest = new double[components.count];
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    for (int a = 0; a < graph.arcCount; a++) {
      double weight = weights.get(a);
      if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
        return false;
      }
      int component = components.componentOf[graph.tails[a]];
      if (weight < lightest[component]
          && graph.tails[a] != graph.heads[a]
          && components.holds(graph, a)) {
        lightest[component] = weight;
      }
    }
    Arrays.stream(lightest).filter(Double::isFinite).forEach(bound::add);
    return true;
  }
}
