package dev.fash;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Predicates;
import dev.fash.internal.adapter.DeclaredLayers;
import dev.fash.internal.collect.Copyable;
import dev.fash.internal.run.Settings;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The options of the local search and the exact algorithm. They are immutable: each {@code with}
 * method returns a changed copy. Threads may share them, if the functions in them allow that.
 *
 * <pre>{@code
 * FeedbackArcSetOptions<DefaultEdge> options =
 *     FeedbackArcSetOptions.<DefaultEdge>defaults()
 *         .withKeptEdges(edge -> graph.getEdgeTarget(edge).equals("core"))
 *         .withTimeLimit(Duration.ofSeconds(10));
 * FeedbackArcSet<String, DefaultEdge> cut = FeedbackArcSets.find(graph, options);
 * }</pre>
 *
 * @param <E> the edge type
 */
public final class FeedbackArcSetOptions<E> {
  private static final int ALL_PROCESSORS = 0;

  private final Choices<E> choices;

  /** Every option of the search is declared here. {@link FeedbackVertexSetOptions} shares them. */
  private static final class Choices<E> extends Copyable<Choices<E>> {
    @Nullable Predicate<? super E> kept;
    @Nullable ToDoubleFunction<? super E> weights;
    List<?> preferredOrder = List.of();
    DeclaredLayers layers = DeclaredLayers.NONE;
    int effort = 1;
    long seed;
    int threads = ALL_PROCESSORS;
    long limitNanos = Settings.NO_LIMIT;
    ProgressListener listener = (weight, bound, elapsed) -> {};
  }

  private FeedbackArcSetOptions(Choices<E> choices) {
    this.choices = choices;
  }

  private FeedbackArcSetOptions<E> with(Consumer<Choices<E>> change) {
    return new FeedbackArcSetOptions<>(choices.with(change));
  }

  /**
   * Returns the defaults: no kept edge, preferred order or layer, effort 1, seed 0, all processors,
   * and no time limit.
   *
   * @param <E> the edge type
   * @return the options
   */
  public static <E> FeedbackArcSetOptions<E> defaults() {
    return new FeedbackArcSetOptions<>(new Choices<E>());
  }

  /**
   * Names the edges that must not be cut, whatever that costs. If they form a cycle, the algorithm
   * throws a {@link KeptCycleException}.
   *
   * @param kept true for an edge to keep; asked once for each edge, on the calling thread
   * @return the changed options
   */
  public FeedbackArcSetOptions<E> withKeptEdges(Predicate<? super E> kept) {
    requireNonNull(kept, "kept");
    return with(copy -> copy.kept = kept);
  }

  /**
   * Sets what it costs to cut each edge, in place of the graph's weights. The weight and the bound
   * of the result are in these costs. Give a report the same options.
   *
   * @param weights a finite number that is not negative; the search asks once for each edge, on the
   *     calling thread
   * @return the changed options
   * @since 0.3.0
   */
  public FeedbackArcSetOptions<E> withEdgeWeights(ToDoubleFunction<? super E> weights) {
    return with(copy -> copy.weights = requireNonNull(weights, "weights"));
  }

  /**
   * Sets an order to start from, such as the {@linkplain FeedbackArcSet#getVertexOrder() order} of
   * the last answer. After a small change to the graph, the cut then changes little too.
   *
   * <ul>
   *   <li>The result is never heavier than the cut of this order, unless that has a kept edge or
   *       the order breaks the layers.
   *   <li>Of equally light cuts, the algorithm takes the one that differs from this order's cut in
   *       the fewest edges, as far as it can tell.
   *   <li>An order that the search or the exact algorithm gave comes back as it is, unless a
   *       lighter cut is found. In any other order, vertices may move so that each tangle stays
   *       together.
   * </ul>
   *
   * @param order vertices, which are copied. Those that the graph lacks are ignored. Each vertex
   *     that the list lacks starts where it cuts the least, and as late as it can. If the list has
   *     a vertex of the graph twice, the algorithm throws an {@link IllegalArgumentException}
   * @return the changed options
   * @since 0.4.0
   */
  public FeedbackArcSetOptions<E> withPreferredOrder(List<?> order) {
    List<?> vertices = List.copyOf(order);
    return with(copy -> copy.preferredOrder = vertices);
  }

  /**
   * Declares layers: in the order of the result, every vertex of a layer comes before every vertex
   * of the later layers. A vertex of no layer may go anywhere. The cut is the lightest that allows
   * such an order, and its bound and proof speak of such cuts.
   *
   * <p>So an edge from a layer up to an earlier one is cut although it is on no cycle. A path that
   * leads up through vertices of no layer is cut where that costs least. If such an edge or path
   * must be kept, the algorithm throws a {@link KeptCycleException}.
   *
   * @param layers the vertices of each layer, top first, which are copied. Those that the graph
   *     lacks are ignored, but if a layer has only such vertices, the algorithm throws an {@link
   *     IllegalArgumentException}. A layer may be empty
   * @return the changed options
   * @throws IllegalArgumentException if a vertex is in two layers
   * @since 0.4.0
   */
  public FeedbackArcSetOptions<E> withLayers(List<? extends Collection<?>> layers) {
    DeclaredLayers declared = new DeclaredLayers(layers);
    return with(copy -> copy.layers = declared);
  }

  /**
   * Sets how long the search works on what it cannot prove optimal. Effort is counted in steps and
   * not by the clock, so results repeat. More effort never gives a heavier cut than the default.
   *
   * <p>Effort 0, which is allowed since 0.4.0, is for callers in a loop. It gives the quickest good
   * cut: one that is minimal and heeds weights, kept edges, layers and a preferred order. No work
   * goes into its lower bound. At other efforts the search also runs FASH, and takes that cut if it
   * is lighter. Effort 0 skips this, so FASH can beat it on a single graph, although the cuts of
   * FASH are far heavier on average.
   *
   * <p>A {@linkplain #withTimeLimit time limit} takes the place of the effort, and the exact
   * algorithm ignores it.
   *
   * @param effort a multiple of the default, or 0
   * @return the changed options
   * @throws IllegalArgumentException if the effort is negative
   */
  public FeedbackArcSetOptions<E> withEffort(int effort) {
    checkArgument(effort >= 0, "effort must not be negative, but is %s", effort);
    return with(copy -> copy.effort = effort);
  }

  /**
   * Sets the seed of the search's random choices.
   *
   * @param seed any number
   * @return the changed options
   */
  public FeedbackArcSetOptions<E> withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Sets the most threads to use. Without a time limit, the result is the same for any number. A
   * call starts its own threads and ends them before it returns. A short call starts none. The
   * exact algorithm also runs OR-Tools on a thread of its own, while one of these waits for it.
   *
   * @param threads at least 1, which is the calling thread alone
   * @return the changed options
   * @throws IllegalArgumentException if the number is below 1
   */
  public FeedbackArcSetOptions<E> withThreads(int threads) {
    checkArgument(threads >= 1, "threads must be at least 1, but is %s", threads);
    return with(copy -> copy.threads = threads);
  }

  /**
   * Has the algorithm improve its cut until it is proven optimal or this time has passed. The
   * result may then differ from run to run. A call returns within 1.1 times the limit plus three
   * times what FASH takes on the graph.
   *
   * <p>Up to half of the limit is kept back to make the cut minimal. On a graph of up to 25,000
   * edges, that step is always finished. If the limit is too short for it on a larger graph, the
   * cut may have edges that could be put back, and its bound may be 0. It still breaks all cycles
   * and keeps the kept edges. It is also no heavier than the cut of FASH, unless FASH cuts a kept
   * edge or layers are declared.
   *
   * @param limit a positive time
   * @return the changed options
   * @throws IllegalArgumentException if the time is zero or negative
   */
  public FeedbackArcSetOptions<E> withTimeLimit(Duration limit) {
    checkArgument(
        limit.compareTo(Duration.ZERO) > 0, "the time limit must be positive, but is %s", limit);
    long nanos = Math.min(TimeUnit.NANOSECONDS.convert(limit), Settings.NO_LIMIT - 1);
    return with(copy -> copy.limitNanos = nanos);
  }

  /**
   * Sets who hears of the search's progress.
   *
   * @param listener the listener
   * @return the changed options
   */
  public FeedbackArcSetOptions<E> withProgressListener(ProgressListener listener) {
    requireNonNull(listener, "listener");
    return with(copy -> copy.listener = listener);
  }

  /**
   * Returns what {@link #withKeptEdges} has set. An algorithm of your own must cut none of them.
   *
   * @return true for an edge to keep
   * @since 0.2.0
   */
  public Predicate<? super E> getKeptEdges() {
    return choices.kept != null ? choices.kept : Predicates.alwaysFalse();
  }

  /**
   * Returns what {@link #withEffort} has set.
   *
   * @return a multiple of the default work, or 0
   * @since 0.2.0
   */
  public int getEffort() {
    return choices.effort;
  }

  /**
   * Returns what {@link #withSeed} has set.
   *
   * @return the seed
   * @since 0.2.0
   */
  public long getSeed() {
    return choices.seed;
  }

  /**
   * Returns the most threads to use.
   *
   * @return what {@link #withThreads} has set, or else the number of processors
   * @since 0.2.0
   */
  public int getThreads() {
    return choices.threads == ALL_PROCESSORS
        ? Runtime.getRuntime().availableProcessors()
        : choices.threads;
  }

  /**
   * Returns what {@link #withTimeLimit} has set.
   *
   * @return the limit, if there is one
   * @since 0.2.0
   */
  public Optional<Duration> getTimeLimit() {
    return choices.limitNanos == Settings.NO_LIMIT
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(choices.limitNanos));
  }

  /**
   * Returns what {@link #withProgressListener} has set.
   *
   * @return the listener, or one that does nothing
   * @since 0.2.0
   */
  public ProgressListener getProgressListener() {
    return choices.listener;
  }

  /**
   * {@return what it costs to cut each edge, unless the graph's weights count}
   *
   * @since 0.3.0
   */
  public Optional<ToDoubleFunction<? super E>> getEdgeWeights() {
    return Optional.ofNullable(choices.weights);
  }

  /**
   * {@return what {@link #withPreferredOrder} has set, or else an empty list}
   *
   * @since 0.4.0
   */
  public List<?> getPreferredOrder() {
    return choices.preferredOrder;
  }

  /**
   * {@return what {@link #withLayers} has set, which an algorithm of your own must obey}
   *
   * @since 0.4.0
   */
  public List<Set<?>> getLayers() {
    return choices.layers.sets;
  }

  DeclaredLayers layers() {
    return choices.layers;
  }

  /** Null if no edge is kept, which spares asking about each edge of a large graph. */
  @Nullable Predicate<? super E> keptOrNull() {
    return choices.kept;
  }

  /** A search that goes on until a proof or a time limit has no use for an effort. */
  Settings toSettings(boolean goesOnUntilProven) {
    return new Settings(
        goesOnUntilProven || choices.limitNanos != Settings.NO_LIMIT ? 1 : choices.effort,
        choices.seed,
        getThreads(),
        choices.limitNanos,
        (weight, bound, nanos) ->
            choices.listener.onProgress(weight, bound, Duration.ofNanos(nanos)));
  }
}
