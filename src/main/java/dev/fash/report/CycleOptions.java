package dev.fash.report;

import static java.util.Objects.requireNonNull;

import dev.fash.FeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.LocalSearchFeedbackArcSetAlgorithm;
import dev.fash.internal.adapter.NoEdges;
import dev.fash.internal.report.model.Solver;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;

/**
 * The options of reports, baselines and assertions. They are immutable: each {@code with} method
 * returns a changed copy.
 *
 * <pre>{@code
 * CycleOptions<Class<?>, DefaultEdge> options =
 *     CycleOptions.<Class<?>, DefaultEdge>defaults()
 *         .withVertexNames(Class::getName)
 *         .withIgnoredEdges(edge -> graph.getEdgeTarget(edge).isAnnotation());
 * }</pre>
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CycleOptions<V, E> {
  final Predicate<? super E> ignored;
  private final Predicate<? super E> kept;
  private final FeedbackArcSetOptions<? super E> search;
  final boolean full;
  final boolean alternatives;

  private final Function<? super V, String> names;
  private final BiFunction<Graph<V, E>, FeedbackArcSetOptions<E>, FeedbackArcSetAlgorithm<V, E>>
      algorithm;

  private CycleOptions(
      Predicate<? super E> ignored,
      Predicate<? super E> kept,
      Function<? super V, String> names,
      BiFunction<Graph<V, E>, FeedbackArcSetOptions<E>, FeedbackArcSetAlgorithm<V, E>> algorithm,
      FeedbackArcSetOptions<? super E> search,
      boolean full,
      boolean alternatives) {
    this.alternatives = alternatives;
    this.search = requireNonNull(search, "search");
    this.ignored = requireNonNull(ignored, "ignored");
    this.kept = requireNonNull(kept, "kept");
    this.names = requireNonNull(names, "names");
    this.algorithm = requireNonNull(algorithm, "algorithm");
    this.full = full;
  }

  /**
   * Returns the defaults: no ignored or kept edge, names from {@code toString()}, the local search,
   * and a report that fits a screen.
   *
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the options
   */
  public static <V, E> CycleOptions<V, E> defaults() {
    return new CycleOptions<V, E>(
        NoEdges.TEST,
        NoEdges.TEST,
        String::valueOf,
        LocalSearchFeedbackArcSetAlgorithm::new,
        FeedbackArcSetOptions.defaults(),
        false,
        false);
  }

  /**
   * Names the edges to treat as absent. An edge that is both ignored and kept is ignored.
   *
   * @param ignored true for an edge to leave out
   * @return the changed options
   */
  public CycleOptions<V, E> withIgnoredEdges(Predicate<? super E> ignored) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Names the edges that no cut may have, and that an update never writes to a baseline of version
   * 1.
   *
   * @param kept true for an edge to keep
   * @return the changed options
   */
  public CycleOptions<V, E> withKeptEdges(Predicate<? super E> kept) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Sets what vertices are called. A baseline needs names that are distinct, and the same on every
   * run.
   *
   * @param names gives the name of a vertex
   * @return the changed options
   */
  public CycleOptions<V, E> withVertexNames(Function<? super V, String> names) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Sets the effort, seed, threads, time limit and listener of the search. Edges that these options
   * keep are kept too.
   *
   * @param search the options that the algorithm gets
   * @return the changed options
   */
  public CycleOptions<V, E> withSearchOptions(FeedbackArcSetOptions<? super E> search) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Sets how cuts are found, for example by {@code ExactFeedbackArcSetAlgorithm::new}. A cut that
   * has a kept or foreign edge, or leaves a cycle, is refused with an {@link
   * IllegalArgumentException}.
   *
   * @param algorithm makes an algorithm from a graph, and from options that name the kept edges
   * @return the changed options
   */
  public CycleOptions<V, E> withAlgorithm(
      BiFunction<Graph<V, E>, FeedbackArcSetOptions<E>, FeedbackArcSetAlgorithm<V, E>> algorithm) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Sets whether the text of a report leaves nothing out. It then costs a search for a cycle for
   * each edge of the cut.
   *
   * @param full true for the whole report, false for one that fits a screen
   * @return the changed options
   */
  public CycleOptions<V, E> withFullReport(boolean full) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Sets whether a report tells the {@linkplain Alternative price of keeping} each edge of its cut.
   * The tangle of each edge is solved again for that, as far as a few seconds' work for each unit
   * of effort allow, or else the time limit once more. The other edges get an estimate.
   *
   * @param alternatives true for the prices; the algorithm must heed kept edges
   * @return the changed options
   */
  public CycleOptions<V, E> withAlternatives(boolean alternatives) {
    return new CycleOptions<>(ignored, kept, names, algorithm, search, full, alternatives);
  }

  /**
   * Returns what a vertex is called.
   *
   * @param vertex a vertex
   * @return its name, with nothing escaped
   */
  public String getVertexName(V vertex) {
    return requireNonNull(names.apply(vertex), () -> "the name of " + vertex + " is null");
  }

  boolean isKept(E edge) {
    return kept.test(edge) || search.getKeptEdges().test(edge);
  }

  @SuppressWarnings("unchecked") // Options only take edges in, so those for a supertype serve.
  Solver<V, E> solver() {
    FeedbackArcSetOptions<E> options = (FeedbackArcSetOptions<E>) search;
    return new Solver<>(
        algorithm, NoEdges.is(kept) ? options : options.withKeptEdges(this::isKept));
  }
}
