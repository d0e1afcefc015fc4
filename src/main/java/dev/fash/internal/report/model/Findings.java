package dev.fash.internal.report.model;

import dev.fash.FeedbackArcSet;
import dev.fash.internal.graph.GroupGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a report can say about a graph and its cut, before it is put into any words. */
public final class Findings<V, E> {
  /**
   * What a baseline did in a check.
   *
   * @param frozen whether the edges stayed in the graph, instead of being set aside
   */
  public record Tolerance<E>(List<E> edges, List<String> unneededEntries, boolean frozen) {}

  public final RemainingGraph<V, E> remaining;
  public final FeedbackArcSet<V, E> cut;
  public final Witnesses witnesses;
  public final List<CutComponent> tangles;

  /** For each edge of the cut, or empty if they were not asked for. */
  public final Map<E, Price<E>> prices;

  private final @Nullable Tolerance<E> tolerance;

  public Findings(
      RemainingGraph<V, E> remaining,
      FeedbackArcSet<V, E> cut,
      Map<E, Price<E>> prices,
      @Nullable Tolerance<E> tolerance) {
    this.remaining = remaining;
    this.cut = cut;
    this.prices = prices;
    this.tolerance = tolerance;
    witnesses = new Witnesses(remaining, cut);
    tangles = CutComponent.largestFirst(remaining, witnesses.cutArcs);
  }

  public int[] cutArcs() {
    return witnesses.cutArcs;
  }

  public boolean isWeighted() {
    return Arrays.stream(remaining.snapshot.weights).anyMatch(weight -> weight != 1);
  }

  public boolean hasBaseline() {
    return tolerance != null;
  }

  public boolean isFrozen() {
    return tolerance != null && tolerance.frozen();
  }

  public List<E> toleratedEdges() {
    return tolerance == null ? List.of() : tolerance.edges();
  }

  /** As people count them: the references from one group to another are one. */
  public int toleratedCount() {
    return remaining.groups == null
        ? toleratedEdges().size()
        : GroupGraph.bundles(remaining.groups, toleratedEdges()).size();
  }

  public int ignoredCount() {
    return remaining.setAside.size() - (isFrozen() ? 0 : toleratedEdges().size());
  }

  public List<String> unneededEntries() {
    return tolerance == null ? List.of() : tolerance.unneededEntries();
  }
}
