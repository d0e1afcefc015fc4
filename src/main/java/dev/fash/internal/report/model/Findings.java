package dev.fash.internal.report.model;

import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackVertexSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a report can say about a graph and its cut, before it is put into any words. */
public final class Findings<V, E> {
  /**
   * What a baseline did in a check.
   *
   * @param frozen whether the edges stayed in the graph, instead of being set aside
   * @param doubts the signs that the baseline is not that of this graph
   */
  public record Tolerance<E>(
      List<E> edges, List<String> unneededEntries, boolean frozen, List<String> doubts) {}

  /**
   * What the algorithm says of its result.
   *
   * @param order all vertices, with any that are to be removed first
   */
  public record Summary<V>(
      double weight, double lowerBound, boolean optimal, Supplier<List<V>> order) {}

  public final RemainingGraph<V, E> remaining;
  public final Summary<V> summary;
  public final Removals removals;
  public final List<CutComponent> tangles;

  /** For each edge of the cut, or empty if they were not asked for. */
  public final Map<E, Price<E>> prices;

  /** Null if no moves were asked for. */
  public final @Nullable Plan<E> plan;

  private final @Nullable Tolerance<E> tolerance;

  public Findings(
      RemainingGraph<V, E> remaining,
      FeedbackArcSet<V, E> cut,
      Map<E, Price<E>> prices,
      @Nullable Plan<E> plan,
      @Nullable Tolerance<E> tolerance) {
    this(
        remaining,
        new Summary<>(cut.getWeight(), cut.getLowerBound(), cut.isOptimal(), cut::getVertexOrder),
        new EdgeRemovals(remaining, remaining.arcsOf(cut)),
        prices,
        plan,
        tolerance);
  }

  /** Refuses a set that is not one of this graph. */
  public Findings(RemainingGraph<V, E> remaining, FeedbackVertexSet<V> set) {
    this(
        remaining,
        new Summary<>(
            set.getWeight(),
            set.getLowerBound(),
            set.isOptimal(),
            () -> Stream.concat(set.stream(), set.getVertexOrder().stream()).toList()),
        new VertexRemovals(remaining, set),
        Map.of(),
        null,
        null);
  }

  private Findings(
      RemainingGraph<V, E> remaining,
      Summary<V> summary,
      Removals removals,
      Map<E, Price<E>> prices,
      @Nullable Plan<E> plan,
      @Nullable Tolerance<E> tolerance) {
    this.remaining = remaining;
    this.summary = summary;
    this.removals = removals;
    this.prices = prices;
    this.plan = plan;
    this.tolerance = tolerance;
    tangles = CutComponent.largestFirst(remaining, removals.cutArcs());
  }

  public int[] cutArcs() {
    return removals.cutArcs();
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
    return remaining.whole.countBundles(toleratedEdges());
  }

  public int ignoredCount() {
    return remaining.setAside.size() - (isFrozen() ? 0 : toleratedEdges().size());
  }

  public List<String> unneededEntries() {
    return tolerance == null ? List.of() : tolerance.unneededEntries();
  }

  public List<String> doubts() {
    return tolerance == null ? List.of() : tolerance.doubts();
  }
}
