package dev.fash.internal.report.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.adapter.FeedbackSet;
import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Breaches;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.text.TerminalText;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Checks a cut before a report relies on it, since it may come from the caller or from the caller's
 * own algorithm. {@link #of} checks all that linear time allows: that the edges belong to the
 * graph, that none must be kept, and that no cycle and no path against the layers is left.
 *
 * <p>An instance is a corrected copy of a cut. It has the weight that its edges really have in the
 * graph, and no lower bound or proof that was claimed for other weights.
 */
public final class CheckedCut<V, E> extends FeedbackSet<V, E> implements FeedbackArcSet<V, E> {
  private static final long serialVersionUID = 1L;

  /** A weight that is this near the true one differs only by the order of summing. */
  private static final double ROUNDING = 1e-9;

  private CheckedCut(Set<E> edges, List<V> order, double weight, double bound, boolean optimal) {
    super(ImmutableSet.copyOf(edges), () -> order, weight, bound, optimal);
  }

  /** A bound or a proof that was claimed in other weights says nothing about these. */
  static <V, E> FeedbackArcSet<V, E> restated(
      FeedbackArcSet<?, E> claimed, List<V> order, double weight) {
    boolean believable =
        Math.abs(claimed.getWeight() - weight) <= ROUNDING * Math.abs(weight)
            && claimed.getLowerBound() <= claimed.getWeight();
    double bound =
        believable ? Math.min(claimed.getLowerBound(), weight) : Double.NEGATIVE_INFINITY;
    return new CheckedCut<>(
        claimed, List.copyOf(order), weight, bound, believable && claimed.isOptimal());
  }

  /** Some edges that are known to be a cut, and that were not chosen for their weight. */
  public static <V, E> FeedbackArcSet<V, E> chosen(
      RemainingGraph<V, E> graph, List<E> edges, Solver<V, E> solver) {
    List<V> order = graph.without(edges).cutWith(solver).getVertexOrder();
    return new CheckedCut<>(
        ImmutableSet.copyOf(edges),
        order,
        graph.whole.weightOf(edges),
        Double.NEGATIVE_INFINITY,
        false);
  }

  /** The cut without any claim to be near the minimum. */
  public static <V, E> FeedbackArcSet<V, E> withoutBound(FeedbackArcSet<V, E> cut) {
    return new CheckedCut<>(
        cut, cut.getVertexOrder(), cut.getWeight(), Double.NEGATIVE_INFINITY, false);
  }

  /**
   * The cut itself, unless it misstates its weight or its bound.
   *
   * @throws IllegalArgumentException if it has a foreign or kept edge, or leaves a cycle or a
   *     breach of the layers
   */
  public static <V, E> FeedbackArcSet<V, E> of(
      RemainingGraph<V, E> remaining, FeedbackArcSet<V, E> cut, Predicate<? super E> kept) {
    Snapshot<V, E> graph = remaining.snapshot;
    Digraph digraph = graph.digraph;
    int[] arcs = remaining.arcsOf(cut);
    checkArgument(arcs.length == cut.size(), "the cut has a foreign or an ignored edge");
    for (int arc : arcs) {
      if (kept.test(graph.edges.get(arc))) {
        throw new IllegalArgumentException(
            "the cut has the edge "
                + TerminalText.escape(graph.describe(arc))
                + ", which must be kept; an algorithm must heed FeedbackArcSetOptions.getKeptEdges()");
      }
    }
    checkArgument(
        OrderedCut.arcsOf(cut, digraph) != null
            || TopologicalOrder.isAcyclic(
                digraph.withArcs(Permutations.others(digraph.arcCount, arcs))),
        "the cut leaves a cycle in the graph");
    checkArgument(
        remaining.layers.isEmpty()
            || Breaches.any(
                        digraph.withArcs(Permutations.others(digraph.arcCount, arcs)),
                        remaining.layers)
                    .length
                == 0,
        "the cut leaves a path against the layers; an algorithm must heed FeedbackArcSetOptions.getLayers()");
    double weight = graph.weights.sumOf(arcs).nearest();
    boolean truthful =
        Double.compare(cut.getWeight(), weight) == 0 && !(cut.getLowerBound() > weight);
    return truthful ? cut : restated(cut, cut.getVertexOrder(), weight);
  }
}
