package dev.fash.internal.report.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.text.TerminalText;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A cut that came from the caller or from the caller's algorithm, restated in the true weights.
 * Nothing is taken on trust that linear time can check.
 */
public final class CheckedCut<V, E> extends ForwardingSet<E> implements FeedbackArcSet<V, E> {
  /** A weight that is this near the true one differs only by the order of summing. */
  private static final double ROUNDING = 1e-9;

  private final Set<E> edges;
  private final List<V> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  /** A claim that was made in other weights says nothing about these. */
  CheckedCut(FeedbackArcSet<?, E> claimed, List<V> order, double weight) {
    boolean sameWeights = Math.abs(claimed.getWeight() - weight) <= ROUNDING * Math.abs(weight);
    edges = ImmutableSet.copyOf(claimed);
    this.order = List.copyOf(order);
    this.weight = weight;
    boolean believable = sameWeights && claimed.getLowerBound() <= claimed.getWeight();
    optimal = believable && claimed.isOptimal();
    lowerBound =
        optimal
            ? weight
            : believable ? Math.min(claimed.getLowerBound(), weight) : Double.NEGATIVE_INFINITY;
  }

  /**
   * The cut itself, unless it misstates its weight or its bound.
   *
   * @throws IllegalArgumentException if it has a foreign or kept edge, or leaves a cycle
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
    double weight = graph.weights.sumOf(arcs).nearest();
    boolean truthful =
        Double.compare(cut.getWeight(), weight) == 0 && !(cut.getLowerBound() > weight);
    return truthful ? cut : new CheckedCut<>(cut, cut.getVertexOrder(), weight);
  }

  @Override
  protected Set<E> delegate() {
    return edges;
  }

  @Override
  public double getWeight() {
    return weight;
  }

  @Override
  public List<V> getVertexOrder() {
    return order;
  }

  @Override
  public double getLowerBound() {
    return lowerBound;
  }

  @Override
  public boolean isOptimal() {
    return optimal;
  }
}
