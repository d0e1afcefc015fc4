package dev.fash;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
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
 */
public final class FeedbackVertexSetOptions<V> {
  final ToDoubleFunction<? super V> weights;
  final Predicate<? super V> kept;
  final FeedbackArcSetOptions<?> search;

  private FeedbackVertexSetOptions(
      ToDoubleFunction<? super V> weights,
      Predicate<? super V> kept,
      FeedbackArcSetOptions<?> search) {
    this.weights = requireNonNull(weights, "weights");
    this.kept = requireNonNull(kept, "kept");
    this.search = search;
  }

  /**
   * Returns the defaults: every weight 1, no kept vertex, effort 1, seed 0, all processors, and no
   * time limit.
   *
   * @param <V> the vertex type
   * @return the options
   */
  public static <V> FeedbackVertexSetOptions<V> defaults() {
    return new FeedbackVertexSetOptions<>(
        vertex -> 1, vertex -> false, FeedbackArcSetOptions.defaults());
  }

  /**
   * Sets what it costs to remove each vertex.
   *
   * @param weights a finite number that is not negative; asked once for each vertex, on the calling
   *     thread
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withVertexWeights(ToDoubleFunction<? super V> weights) {
    return new FeedbackVertexSetOptions<>(weights, kept, search);
  }

  /**
   * Names the vertices that must stay, whatever that costs. If they form a cycle, the search throws
   * a {@link KeptCycleException}.
   *
   * @param kept true for a vertex to keep; asked once for each vertex, on the calling thread
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withKeptVertices(Predicate<? super V> kept) {
    return new FeedbackVertexSetOptions<>(weights, kept, search);
  }

  /**
   * Sets the effort, seed, threads, time limit and listener all at once, to those of a search for
   * edges. Its kept edges play no part, since no edge is cut.
   *
   * @param search the options of the search
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withSearchOptions(FeedbackArcSetOptions<?> search) {
    return new FeedbackVertexSetOptions<>(weights, kept, requireNonNull(search, "search"));
  }

  /**
   * Sets how long the search works on what it cannot prove, as {@link
   * FeedbackArcSetOptions#withEffort} does.
   *
   * @param effort a multiple of the default, at least 1
   * @return the changed options
   * @throws IllegalArgumentException if the effort is below 1
   */
  public FeedbackVertexSetOptions<V> withEffort(int effort) {
    return withSearchOptions(search.withEffort(effort));
  }

  /**
   * Sets the seed of the search's random choices, as {@link FeedbackArcSetOptions#withSeed} does.
   *
   * @param seed any number
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withSeed(long seed) {
    return withSearchOptions(search.withSeed(seed));
  }

  /**
   * Sets the most threads to use, as {@link FeedbackArcSetOptions#withThreads} does.
   *
   * @param threads at least 1, which is the calling thread alone
   * @return the changed options
   * @throws IllegalArgumentException if the number is below 1
   */
  public FeedbackVertexSetOptions<V> withThreads(int threads) {
    return withSearchOptions(search.withThreads(threads));
  }

  /**
   * Has the search go on until it has a proof or this time has passed, as {@link
   * FeedbackArcSetOptions#withTimeLimit} does.
   *
   * @param limit a positive time
   * @return the changed options
   * @throws IllegalArgumentException if the time is zero or negative
   */
  public FeedbackVertexSetOptions<V> withTimeLimit(Duration limit) {
    return withSearchOptions(search.withTimeLimit(limit));
  }

  /**
   * Sets who hears of the search's progress, as {@link FeedbackArcSetOptions#withProgressListener}
   * does.
   *
   * @param listener the listener
   * @return the changed options
   */
  public FeedbackVertexSetOptions<V> withProgressListener(ProgressListener listener) {
    return withSearchOptions(search.withProgressListener(listener));
  }
}
