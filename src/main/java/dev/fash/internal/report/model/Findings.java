package dev.fash.internal.report.model;

import com.google.common.collect.ForwardingList;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackVertexSet;
import dev.fash.internal.adapter.FeedbackSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a report can say about a graph and its cut, before it is put into words. The text,
 * Markdown and HTML reports are all made from this one object.
 *
 * <p>It has the graph without the edges that are set aside ({@link #remaining}), what the algorithm
 * claims for its result ({@link #summary}), the edges or vertices to take out ({@link #removals}),
 * and the {@link #tangles} that they lie in. If the caller has asked for them, it also has the
 * {@link #prices} of keeping each cut edge, a {@link #plan} of moves, and what a baseline has
 * tolerated.
 */
public final class Findings<V, E> {
  /**
   * What a baseline did in a check.
   *
   * @param frozen whether the edges stayed in the graph, instead of being set aside
   * @param doubts the signs that the baseline is not that of this graph
   * @param debt null unless the baseline is a ratchet
   */
  public record Tolerance<E>(
      List<E> edges,
      List<String> unneededEntries,
      boolean frozen,
      List<String> doubts,
      @Nullable Debt debt) {}

  /**
   * What the algorithm says of its result, and what it was told to keep.
   *
   * @param order all vertices, with any that are to be removed first
   * @param ignoresWeights whether the weights of the edges played no part in the choice
   */
  public record Summary<V, E>(
      double weight,
      double lowerBound,
      boolean optimal,
      Supplier<List<V>> order,
      List<E> keptEdges,
      List<V> keptVertices,
      boolean ignoresWeights) {}

  /**
   * The list of tangles that a public report gives out. The command asks for the findings behind
   * it, so that they need not be public.
   */
  private static final class TangleList<T> extends ForwardingList<T> {
    private final Findings<?, ?> findings;
    private final List<T> tangles;

    TangleList(Findings<?, ?> findings, List<T> tangles) {
      this.findings = findings;
      this.tangles = tangles;
    }

    @Override
    protected List<T> delegate() {
      return tangles;
    }
  }

  public final RemainingGraph<V, E> remaining;
  public final Summary<V, E> summary;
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
      List<E> kept,
      Map<E, Price<E>> prices,
      @Nullable Plan<E> plan,
      @Nullable Tolerance<E> tolerance) {
    this(
        remaining,
        new Summary<>(
            cut.getWeight(),
            cut.getLowerBound(),
            cut.isOptimal(),
            cut::getVertexOrder,
            kept,
            List.of(),
            cut instanceof FeedbackSet<?, ?> own && own.ignoresWeights()),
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
            () -> Stream.concat(set.stream(), set.getVertexOrder().stream()).toList(),
            List.of(),
            set instanceof FeedbackSet<?, ?> own
                ? remaining.snapshot.verticesAt(remaining.snapshot.numbersOf(own.keptVertices()))
                : List.of(),
            true),
        new VertexRemovals(remaining, set),
        Map.of(),
        null,
        null);
  }

  private Findings(
      RemainingGraph<V, E> remaining,
      Summary<V, E> summary,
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

  /** The tangles as a public type. */
  public <T> List<T> tanglesAs(Function<CutComponent, T> type) {
    return new TangleList<>(this, tangles.stream().map(type).toList());
  }

  /** The findings of the report that has given out a list of tangles. */
  @SuppressWarnings("unchecked") // The caller knows the types of the graph that it has reported on.
  public static <V, E> Findings<V, E> behind(List<?> tangles) {
    return (Findings<V, E>) ((TangleList<?>) tangles).findings;
  }

  public boolean removesVertices() {
    return removals instanceof VertexRemovals;
  }

  public int[] cutArcs() {
    return removals.cutArcs();
  }

  public boolean hasBaseline() {
    return tolerance != null;
  }

  public @Nullable Debt debt() {
    return tolerance == null ? null : tolerance.debt();
  }

  public boolean isFrozen() {
    return tolerance != null && tolerance.frozen();
  }

  public List<E> toleratedEdges() {
    return tolerance == null ? List.of() : tolerance.edges();
  }

  /** Tolerated edges that are set aside come after the ignored ones. */
  public List<E> ignoredEdges() {
    List<E> aside = remaining.setAside;
    return aside.subList(0, aside.size() - (isFrozen() ? 0 : toleratedEdges().size()));
  }

  public List<String> unneededEntries() {
    return tolerance == null ? List.of() : tolerance.unneededEntries();
  }

  public List<String> doubts() {
    return tolerance == null ? List.of() : tolerance.doubts();
  }
}
