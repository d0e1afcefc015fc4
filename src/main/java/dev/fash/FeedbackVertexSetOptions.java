package dev.fash;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.fash.internal.collect.Copyable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The options of {@link FeedbackVertexSets}. They are immutable: each {@code with} method returns a
 * changed copy.
 *
 * <pre>{@code
 * FeedbackVertexSetOptions<String> options =
 *     FeedbackVertexSetOptions.<String>defaults()
 *         .withVertexWeights(String::length)
 *         .withKeptVertices("core"::equals);
 * FeedbackVertexSet<String> set = FeedbackVertexSets.find(graph, options);
 * }</pre>
 *
 * @param <V> the vertex type
 * @since 0.2.0
 */
public final class FeedbackVertexSetOptions<V> {
  private final Choices<V> choices;

  private static final class Choices<V> extends Copyable<Choices<V>> {
    ToDoubleFunction<? super V> weights = vertex -> 1;
    Predicate<? super V> kept = vertex -> false;
    FeedbackArcSetOptions<?> search = FeedbackArcSetOptions.defaults();
  }

  private FeedbackVertexSetOptions(Choices<V> choices) {
    this.choices = choices;
  }

  private FeedbackVertexSetOptions<V> with(Consumer<Choices<V>> change) {
    return new FeedbackVertexSetOptions<>(choices.with(change));
  }

  /**
   * Returns the defaults: every weight 1, no kept vertex, effort 1, seed 0, all processors, and no
   * time limit.
   *
   * @param <V> the vertex type
   * @return the options
   */
  public static <V> FeedbackVertexSetOptions<V> defaults() {
    return new FeedbackVertexSetOptions<>(new Choices<V>());
  }

  /**
   * Sets what it costs to remove each vertex.
   *
   * @param weights a finite number that is not negative; asked once for each vertex, on the calling
   *     thread
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withVertexWeights(ToDoubleFunction<? super V> weights) {
    return with(copy -> copy.weights = requireNonNull(weights, "weights"));
  }

  /**
   * Names the vertices that must stay, whatever that costs. If they form a cycle, the search throws
   * a {@link KeptCycleException}.
   *
   * @param kept true for a vertex to keep; asked once for each vertex, on the calling thread
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withKeptVertices(Predicate<? super V> kept) {
    return with(copy -> copy.kept = requireNonNull(kept, "kept"));
  }

  /**
   * Sets the effort, seed, threads, time limit and listener all at once, to those of a search for
   * edges. Its kept edges, their weights and its preferred order play no part, since no edge is
   * cut.
   *
   * @param search the options of the search
   * @return the changed options
   * @throws IllegalArgumentException if those options have layers, which a vertex set cannot obey
   * @since 0.3.0
   */
  public FeedbackVertexSetOptions<V> withSearchOptions(FeedbackArcSetOptions<?> search) {
    checkArgument(search.getLayers().isEmpty(), "layers are about edges to cut, and not vertices");
    return with(copy -> copy.search = search);
  }

  /**
   * Sets how long the search works on what it cannot prove, as {@link
   * FeedbackArcSetOptions#withEffort} does.
   *
   * @param effort a multiple of the default, or 0 for the quickest good set
   * @return the changed options
   * @throws IllegalArgumentException if the effort is negative
   */
  public FeedbackVertexSetOptions<V> withEffort(int effort) {
    return withSearchOptions(choices.search.withEffort(effort));
  }

  /**
   * Sets the seed of the search's random choices, as {@link FeedbackArcSetOptions#withSeed} does.
   *
   * @param seed any number
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withSeed(long seed) {
    return withSearchOptions(choices.search.withSeed(seed));
  }

  /**
   * Sets the most threads to use, as {@link FeedbackArcSetOptions#withThreads} does.
   *
   * @param threads at least 1, which is the calling thread alone
   * @return the changed options
   * @throws IllegalArgumentException if the number is below 1
   */
  public FeedbackVertexSetOptions<V> withThreads(int threads) {
    return withSearchOptions(choices.search.withThreads(threads));
  }

  /**
   * Has the search go on until it has a proof or this time has passed, as {@link
   * FeedbackArcSetOptions#withTimeLimit} does. Where that promises a multiple of the time of FASH,
   * here it means the time of FASH on the graph with each vertex split into an edge.
   *
   * @param limit a positive time
   * @return the changed options
   * @throws IllegalArgumentException if the time is zero or negative
   */
  public FeedbackVertexSetOptions<V> withTimeLimit(Duration limit) {
    return withSearchOptions(choices.search.withTimeLimit(limit));
  }

  /**
   * Sets who hears of the search's progress, as {@link FeedbackArcSetOptions#withProgressListener}
   * does.
   *
   * @param listener the listener
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withProgressListener(ProgressListener listener) {
    return withSearchOptions(choices.search.withProgressListener(listener));
  }

  /**
   * {@return what it costs to remove each vertex}
   *
   * @since 0.3.0
   */
  public ToDoubleFunction<? super V> getVertexWeights() {
    return choices.weights;
  }

  /**
   * {@return the test that is true for a vertex to keep}
   *
   * @since 0.3.0
   */
  public Predicate<? super V> getKeptVertices() {
    return choices.kept;
  }

  /**
   * {@return the options that have the effort, seed, threads, time limit and listener}
   *
   * @since 0.3.0
   */
  public FeedbackArcSetOptions<?> getSearchOptions() {
    return choices.search;
  }

  /**
   * {@return the multiple of the default work}
   *
   * @since 0.3.0
   */
  public int getEffort() {
    return choices.search.getEffort();
  }

  /**
   * {@return the seed of the random choices}
   *
   * @since 0.3.0
   */
  public long getSeed() {
    return choices.search.getSeed();
  }

  /**
   * {@return the most threads to use}
   *
   * @since 0.3.0
   */
  public int getThreads() {
    return choices.search.getThreads();
  }

  /**
   * {@return the time limit, if there is one}
   *
   * @since 0.3.0
   */
  public Optional<Duration> getTimeLimit() {
    return choices.search.getTimeLimit();
  }

  /**
   * {@return who hears of the progress}
   *
   * @since 0.3.0
   */
  public ProgressListener getProgressListener() {
    return choices.search.getProgressListener();
  }
}
