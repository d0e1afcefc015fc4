package dev.fash.internal.search;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.construct.Completion;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Restates layers and a preferred order in terms that the {@link Search} knows already.
 *
 * <ul>
 *   <li>Layers become extra vertices and kept arcs, as {@link Layers#withDividers(Digraph)}
 *       explains. Reductions, bounds and the exact algorithm then apply unchanged.
 *   <li>A preferred order becomes the numbering of the vertices, once {@link Completion} has added
 *       the vertices that it lacks. The reductions keep the numbering, so each kernel starts from
 *       the preferred order unless its greedy order is lighter. If the search then finds a lighter
 *       cut, {@link TieBreak} brings that cut as near to the preferred order as it can.
 * </ul>
 */
public final class GuidedSearch {
  private GuidedSearch() {}

  /**
   * Finds a light, minimal cut whose order obeys the layers.
   *
   * @param costs as for {@link Search#solve}. No path of kept arcs goes against the layers
   * @param preferred distinct vertices in the order to start from; it may lack some or all
   */
  public static Solution solve(
      Digraph graph,
      double[] costs,
      Layers layers,
      int[] preferred,
      @Nullable Prover prover,
      SearchContext context) {
    if (layers.isEmpty() && preferred.length == 0) {
      return Search.solve(graph, costs, prover, context);
    }
    Digraph divided = layers.withDividers(graph);
    double[] allCosts = Arrays.copyOf(costs, divided.arcCount);
    Arrays.fill(allCosts, costs.length, allCosts.length, Double.POSITIVE_INFINITY);
    boolean prefers = preferred.length > 0;
    int[] start =
        layers.withDividers(
            prefers
                ? layers.withoutDividers(Completion.of(divided, allCosts, preferred))
                : Permutations.identity(graph.vertexCount));
    context.passUnlessInterrupted();
    Digraph numbered = divided.renumbered(start);
    Preference preference = prefers ? Preference.of(numbered, start, preferred) : null;
    Solution found = Search.solve(numbered, allCosts, preference, prover, context);
    int[] own = layers.isEmpty() ? found.order : regrouped(numbered, graph.arcCount, found.order);
    int[] order = layers.withoutDividers(Permutations.gather(start, own));
    return new Solution(order, graph.leftwardArcs(order), found.lowerBound, found.optimal);
  }

  /**
   * Keeps each tangle together wherever the layers allow it. The search keeps its components
   * together, but one path against the layers joins all layers that it spans into one component.
   * Without the arcs that were cut for such paths alone, that component falls apart again.
   */
  private static int[] regrouped(Digraph divided, int realArcs, int[] order) {
    Partition tangles = Partition.of(divided.withArcs(Permutations.identity(realArcs)));
    int[] position = Permutations.inverse(order);
    Digraph rest =
        divided.withArcs(
            divided.arcsWhere(
                a ->
                    position[divided.tails[a]] < position[divided.heads[a]]
                        || tangles.holds(divided, a)));
    return Partition.of(rest).sort(rest, order);
  }
}
