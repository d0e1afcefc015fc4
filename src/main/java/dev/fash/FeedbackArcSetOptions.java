package dev.fash;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.fash.internal.adapter.NoEdges;
import dev.fash.internal.run.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * The options of the local search and the exact algorithm. They are immutable: each {@code with}
 * method returns a changed copy.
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

  private final Predicate<? super E> kept;

  private final int effort;
  private final long seed;
  private final int threads;
  private final long limitNanos;
  private final ProgressListener listener;

  private FeedbackArcSetOptions(
      Predicate<? super E> kept,
      int effort,
      long seed,
      int threads,
      long limitNanos,
      ProgressListener listener) {
    this.kept = kept;
    this.effort = effort;
    this.seed = seed;
    this.threads = threads;
    this.limitNanos = limitNanos;
    this.listener = listener;
  }

  /**
   * Returns the defaults: no kept edge, effort 1, seed 0, all processors, and no time limit.
   *
   * @param <E> the edge type
   * @return the options
   */
  public static <E> FeedbackArcSetOptions<E> defaults() {
    return new FeedbackArcSetOptions<>(
        NoEdges.TEST, 1, 0, ALL_PROCESSORS, Settings.NO_LIMIT, (weight, bound, elapsed) -> {});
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
    return new FeedbackArcSetOptions<>(kept, effort, seed, threads, limitNanos, listener);
  }

  /**
   * Sets how long the search works on what it cannot prove optimal. Effort is counted in steps and
   * not by the clock, so results repeat.
   *
   * @param effort a multiple of the default, at least 1
   * @return the changed options
   * @throws IllegalArgumentException if the effort is below 1
   */
  public FeedbackArcSetOptions<E> withEffort(int effort) {
    checkArgument(effort >= 1, "effort must be at least 1, but is %s", effort);
    return new FeedbackArcSetOptions<>(kept, effort, seed, threads, limitNanos, listener);
  }

  /**
   * Sets the seed of the search's random choices.
   *
   * @param seed any number
   * @return the changed options
   */
  public FeedbackArcSetOptions<E> withSeed(long seed) {
    return new FeedbackArcSetOptions<>(kept, effort, seed, threads, limitNanos, listener);
  }

  /**
   * Sets the most threads to use. Without a time limit, the result is the same for any number.
   *
   * @param threads at least 1, which is the calling thread alone
   * @return the changed options
   * @throws IllegalArgumentException if the number is below 1
   */
  public FeedbackArcSetOptions<E> withThreads(int threads) {
    checkArgument(threads >= 1, "threads must be at least 1, but is %s", threads);
    return new FeedbackArcSetOptions<>(kept, effort, seed, threads, limitNanos, listener);
  }

  /**
   * Has the algorithm improve its cut until it is proven optimal or this time has passed. The
   * result may then differ from run to run. A call returns within 1.1 times the limit plus three
   * times what FASH takes on the graph. Time is kept back to make the cut minimal. If the limit is
   * too short for that on a large graph, the cut still breaks all cycles and keeps the kept edges,
   * but may have edges that could be put back, and its bound may be 0.
   *
   * @param limit a positive time
   * @return the changed options
   * @throws IllegalArgumentException if the time is zero or negative
   */
  public FeedbackArcSetOptions<E> withTimeLimit(Duration limit) {
    checkArgument(
        limit.compareTo(Duration.ZERO) > 0, "the time limit must be positive, but is %s", limit);
    long nanos = Math.min(TimeUnit.NANOSECONDS.convert(limit), Settings.NO_LIMIT - 1);
    return new FeedbackArcSetOptions<>(kept, effort, seed, threads, nanos, listener);
  }

  /**
   * Sets who hears of the search's progress.
   *
   * @param listener the listener
   * @return the changed options
   */
  public FeedbackArcSetOptions<E> withProgressListener(ProgressListener listener) {
    requireNonNull(listener, "listener");
    return new FeedbackArcSetOptions<>(kept, effort, seed, threads, limitNanos, listener);
  }

  /**
   * Returns what {@link #withKeptEdges} has set. An algorithm of your own must cut none of them.
   *
   * @return true for an edge to keep
   */
  public Predicate<? super E> getKeptEdges() {
    return kept;
  }

  /**
   * Returns what {@link #withEffort} has set.
   *
   * @return a multiple of the default work, at least 1
   */
  public int getEffort() {
    return effort;
  }

  /**
   * Returns what {@link #withSeed} has set.
   *
   * @return the seed
   */
  public long getSeed() {
    return seed;
  }

  /**
   * Returns the most threads to use.
   *
   * @return what {@link #withThreads} has set, or else the number of processors
   */
  public int getThreads() {
    return threads == ALL_PROCESSORS ? Runtime.getRuntime().availableProcessors() : threads;
  }

  /**
   * Returns what {@link #withTimeLimit} has set.
   *
   * @return the limit, if there is one
   */
  public Optional<Duration> getTimeLimit() {
    return limitNanos == Settings.NO_LIMIT
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(limitNanos));
  }

  /**
   * Returns what {@link #withProgressListener} has set.
   *
   * @return the listener, or one that does nothing
   */
  public ProgressListener getProgressListener() {
    return listener;
  }

  Settings toSettings() {
    return new Settings(
        effort,
        seed,
        getThreads(),
        limitNanos,
        (weight, bound, nanos) -> listener.onProgress(weight, bound, Duration.ofNanos(nanos)));
  }
}
