package dev.fash.internal.report.model;

import dev.fash.FeedbackArcSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a report can say about a graph and its cut, before it is put into any words. */
public final class Findings<V, E> {
  /** What a baseline did in a check. */
  public record Tolerance<E>(List<E> edges, List<String> unneededEntries) {}

  public final RemainingGraph<V, E> remaining;
  public final FeedbackArcSet<V, E> cut;
  public final Witnesses witnesses;
  public final List<CutComponent> tangles;

  private final @Nullable Tolerance<E> tolerance;

  public Findings(
      RemainingGraph<V, E> remaining, FeedbackArcSet<V, E> cut, @Nullable Tolerance<E> tolerance) {
    this.remaining = remaining;
    this.cut = cut;
    this.tolerance = tolerance;
    witnesses = new Witnesses(remaining, cut);
    tangles = CutComponent.largestFirst(remaining, witnesses.cutArcs);
  }

  public boolean hasBaseline() {
    return tolerance != null;
  }

  public List<E> toleratedEdges() {
    return tolerance == null ? List.of() : tolerance.edges();
  }

  public List<String> unneededEntries() {
    return tolerance == null ? List.of() : tolerance.unneededEntries();
  }
}
