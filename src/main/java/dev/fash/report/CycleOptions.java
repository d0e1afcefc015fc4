package dev.fash.report;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.fash.FeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.LocalSearchFeedbackArcSetAlgorithm;
import dev.fash.internal.adapter.DeclaredLayers;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.collect.Copyable;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.Solver;
import dev.fash.internal.report.moves.MoveRequest;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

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
  private final Choices<V, E> choices;

  private static final class Choices<V, E> extends Copyable<Choices<V, E>> {
    @Nullable Predicate<? super E> ignored;
    @Nullable Predicate<? super E> kept;
    @Nullable ToDoubleFunction<? super E> weights;
    @Nullable Function<? super E, String> references;
    Function<? super V, String> names = String::valueOf;
    @Nullable DeclaredLayers layers;
    FeedbackArcSetOptions<? super E> search = FeedbackArcSetOptions.defaults();
    BiFunction<Graph<V, E>, FeedbackArcSetOptions<E>, FeedbackArcSetAlgorithm<V, E>> algorithm =
        LocalSearchFeedbackArcSetAlgorithm::new;
    boolean full;
    boolean alternatives;
    int moves;
    boolean widening;
    List<MoveRequest.Tried> tried = List.of();
    Predicate<String> pinned = member -> false;
  }

  private CycleOptions(Choices<V, E> choices) {
    this.choices = choices;
  }

  private CycleOptions<V, E> with(Consumer<Choices<V, E>> change) {
    return new CycleOptions<>(choices.with(change));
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
    return new CycleOptions<>(new Choices<V, E>());
  }

  /**
   * Names the edges to treat as absent. An edge that is both ignored and kept is ignored.
   *
   * @param ignored true for an edge to leave out
   * @return the changed options
   */
  public CycleOptions<V, E> withIgnoredEdges(Predicate<? super E> ignored) {
    return with(copy -> copy.ignored = requireNonNull(ignored, "ignored"));
  }

  /**
   * Names the edges that no cut may have, and that an update never writes to a baseline of version
   * 1 or 3. {@link FeedbackArcSetOptions#withKeptEdges} in the {@linkplain #withSearchOptions
   * search options} does the same.
   *
   * @param kept true for an edge to keep
   * @return the changed options
   */
  public CycleOptions<V, E> withKeptEdges(Predicate<? super E> kept) {
    return with(copy -> copy.kept = requireNonNull(kept, "kept"));
  }

  /**
   * Sets what it costs to cut each edge, in place of the graph's weights and of those in the search
   * options.
   *
   * @param weights gives the same cost whenever it is asked about an edge
   * @return the changed options
   * @since 0.3.0
   */
  public CycleOptions<V, E> withEdgeWeights(ToDoubleFunction<? super E> weights) {
    return with(copy -> copy.weights = requireNonNull(weights, "weights"));
  }

  /**
   * Declares {@linkplain FeedbackArcSetOptions#withLayers layers}, in place of any in the search
   * options. A check then also fails on an edge or a path from one layer up to an earlier one. A
   * check refuses an empty layer, which would let it pass on less than was meant.
   *
   * @param layers the vertices of each layer, top first; for a graph of {@link Groups}, its groups
   * @return the changed options
   * @throws IllegalArgumentException if a vertex is in two layers
   * @since 0.4.0
   */
  public CycleOptions<V, E> withLayers(List<? extends Collection<? extends V>> layers) {
    DeclaredLayers declared = new DeclaredLayers(layers);
    return with(copy -> copy.layers = declared);
  }

  /**
   * Sets what vertices are called. A baseline needs names that are distinct, and the same on every
   * run.
   *
   * @param names gives the name of a vertex
   * @return the changed options
   */
  public CycleOptions<V, E> withVertexNames(Function<? super V, String> names) {
    return with(copy -> copy.names = requireNonNull(names, "names"));
  }

  /**
   * Says that the vertices are groups, and the edges the references between their members. A report
   * then shows those from one group to another as one edge, and lists them under it. A graph of
   * {@link Groups} says so itself, but a view or a copy of one does not.
   *
   * @param describe gives the line that a report shows for a reference, such as {@code
   *     file::describe}
   * @return the changed options
   * @since 0.3.0
   */
  public CycleOptions<V, E> withGroups(Function<? super E, String> describe) {
    return with(copy -> copy.references = requireNonNull(describe, "describe"));
  }

  /**
   * Sets the effort, seed, threads, time limit and listener of the search. Edges that these options
   * keep are kept too, and their edge weights, layers and preferred order count. {@link
   * #withKeptEdges} is the direct way to keep edges.
   *
   * @param search the options that the algorithm gets
   * @return the changed options
   * @since 0.2.0
   */
  public CycleOptions<V, E> withSearchOptions(FeedbackArcSetOptions<? super E> search) {
    return with(copy -> copy.search = requireNonNull(search, "search"));
  }

  /**
   * Sets how cuts are found, for example by {@code ExactFeedbackArcSetAlgorithm::new}. A cut that
   * has a kept or foreign edge, or leaves a cycle or a path against the layers, is refused with an
   * {@link IllegalArgumentException}.
   *
   * @param algorithm makes an algorithm from a graph, and from options that name the kept edges
   * @return the changed options
   */
  public CycleOptions<V, E> withAlgorithm(
      BiFunction<Graph<V, E>, FeedbackArcSetOptions<E>, FeedbackArcSetAlgorithm<V, E>> algorithm) {
    return with(copy -> copy.algorithm = requireNonNull(algorithm, "algorithm"));
  }

  /**
   * Sets whether the text of a report leaves nothing out. It then costs a search for a cycle for
   * each edge of the cut.
   *
   * @param full true for the whole report, false for one that fits a screen
   * @return the changed options
   */
  public CycleOptions<V, E> withFullReport(boolean full) {
    return with(copy -> copy.full = full);
  }

  /**
   * Sets whether a report tells the {@linkplain Alternative price of keeping} each edge of its cut.
   * The tangle of each edge is solved again for that, as far as a few seconds' work for each unit
   * of effort allow, or else the time limit once more. The other edges get an estimate. A check
   * against a ratchet gives no prices.
   *
   * @param alternatives true for the prices; the algorithm must heed kept edges
   * @return the changed options
   * @since 0.2.0
   */
  public CycleOptions<V, E> withAlternatives(boolean alternatives) {
    return with(copy -> copy.alternatives = alternatives);
  }

  /**
   * Has a report on a graph from {@link Groups#of} suggest {@linkplain Move moves} of members that
   * make the cut lighter and no tangle larger. If the members are the graph of a {@code GraphFile}
   * of classes, each step compiles. The tests for kept and ignored edges are then also asked about
   * the references inside a group.
   *
   * <p>The local search finds the cut after each step. Under a time limit, the moves get that time
   * once more. That limit or an interrupt leaves the steps so far. A check against a baseline
   * suggests none. A report on any other graph is refused with an {@link IllegalArgumentException}.
   *
   * @param most how many members may move in all, or 0 for no suggestions
   * @return the changed options
   * @throws IllegalArgumentException if the number is negative
   * @since 0.3.0
   */
  public CycleOptions<V, E> withMoves(int most) {
    checkArgument(most >= 0, "the number of members to move must be zero or more, but is %s", most);
    return with(copy -> copy.moves = most);
  }

  /**
   * Sets whether {@linkplain #withMoves moves} may also be those for which a few classes, fields or
   * methods must become public. {@link Move#getWiden()} names them.
   *
   * @param widen true to allow such steps
   * @return the changed options
   * @since 0.4.0
   */
  public CycleOptions<V, E> withWiden(boolean widen) {
    return with(copy -> copy.widening = widen);
  }

  /**
   * Adds a move of the caller's own, which a report on a graph from {@link Groups#of} prices as a
   * {@link Move} for each group that the members leave. It is made after those that were added
   * before it, and before the {@linkplain #withMoves suggested} ones. A report refuses a move of no
   * member with an {@link IllegalArgumentException}, and also one after which no cut would exist.
   *
   * @param members true for the {@code toString()} of a member that moves, even if it is pinned
   * @param group the name that the report has for a group; any other name makes a new group
   * @return the changed options
   * @since 0.4.0
   */
  public CycleOptions<V, E> withTryMove(Predicate<String> members, String group) {
    var move =
        new MoveRequest.Tried(requireNonNull(members, "members"), requireNonNull(group, "group"));
    return with(copy -> copy.tried = Stream.concat(copy.tried.stream(), Stream.of(move)).toList());
  }

  /**
   * Names the members that no {@linkplain #withMoves move} may take from their group.
   *
   * @param pinned true for the {@code toString()} of a member that must stay
   * @return the changed options
   * @since 0.3.0
   */
  public CycleOptions<V, E> withPinnedMembers(Predicate<String> pinned) {
    return with(copy -> copy.pinned = requireNonNull(pinned, "pinned"));
  }

  /**
   * Returns what a vertex is called.
   *
   * @param vertex a vertex
   * @return its name, with nothing escaped
   */
  public String getVertexName(V vertex) {
    return requireNonNull(choices.names.apply(vertex), () -> "the name of " + vertex + " is null");
  }

  /** Null if no moves are asked for. */
  @Nullable MoveRequest<E> moveRequest() {
    return choices.moves == 0 && choices.tried.isEmpty()
        ? null
        : new MoveRequest<>(
            choices.tried,
            choices.moves,
            choices.widening,
            getIgnoredEdges(),
            solver()::isKept,
            choices.pinned,
            choices.search);
  }

  /** The graph as these options see it: named, perhaps grouped, and without its ignored edges. */
  RemainingGraph<V, E> applyTo(Graph<V, E> graph) {
    DeclaredLayers layers = new DeclaredLayers(getLayers());
    layers.refuseEmptyLayer();
    GivenGraph<V, E> named = GivenGraph.of(graph).withNames(this::getVertexName);
    GivenGraph<V, E> given = getEdgeWeights().map(named::withWeights).orElse(named);
    Predicate<? super E> ignored = choices.ignored;
    return new RemainingGraph<>(
        choices.references == null ? given : given.withReferences(choices.references),
        ignored == null ? List.of() : graph.edgeSet().stream().filter(ignored).toList(),
        layers);
  }

  @SuppressWarnings("unchecked") // Options only take edges in, so those for a supertype serve.
  Solver<V, E> solver() {
    Solver<V, E> solver =
        new Solver<>(choices.algorithm, (FeedbackArcSetOptions<E>) choices.search);
    return choices.kept == null ? solver : solver.alsoKeeping(choices.kept);
  }

  /**
   * {@return the test that is true for an edge to leave out}
   *
   * @since 0.3.0
   */
  public Predicate<? super E> getIgnoredEdges() {
    return choices.ignored != null ? choices.ignored : edge -> false;
  }

  /**
   * {@return the test that is true for an edge which these options or those of the search keep}
   *
   * @since 0.3.0
   */
  public Predicate<? super E> getKeptEdges() {
    return solver()::isKept;
  }

  /**
   * {@return what it costs to cut each edge, unless the graph's weights count}
   *
   * @since 0.3.0
   */
  public Optional<ToDoubleFunction<? super E>> getEdgeWeights() {
    return Optional.ofNullable(
        choices.weights != null ? choices.weights : choices.search.getEdgeWeights().orElse(null));
  }

  /**
   * {@return the layers of these options, or else those of the search}
   *
   * @since 0.4.0
   */
  public List<Set<?>> getLayers() {
    return choices.layers != null ? choices.layers.sets : choices.search.getLayers();
  }

  /**
   * {@return what gives the name of a vertex}
   *
   * @since 0.3.0
   */
  public Function<? super V, String> getVertexNames() {
    return choices.names;
  }

  /**
   * {@return what describes a reference, if {@link #withGroups} has set it}
   *
   * @since 0.3.0
   */
  public Optional<Function<? super E, String>> getGroups() {
    return Optional.ofNullable(choices.references);
  }

  /**
   * {@return the options of the search}
   *
   * @since 0.3.0
   */
  public FeedbackArcSetOptions<? super E> getSearchOptions() {
    return choices.search;
  }

  /**
   * {@return what makes the algorithm}
   *
   * @since 0.3.0
   */
  public BiFunction<Graph<V, E>, FeedbackArcSetOptions<E>, FeedbackArcSetAlgorithm<V, E>>
      getAlgorithm() {
    return choices.algorithm;
  }

  /**
   * {@return whether a report leaves nothing out}
   *
   * @since 0.3.0
   */
  public boolean isFullReport() {
    return choices.full;
  }

  /**
   * {@return whether a report tells the price of keeping each edge}
   *
   * @since 0.3.0
   */
  public boolean hasAlternatives() {
    return choices.alternatives;
  }

  /**
   * {@return how many members may move, or 0}
   *
   * @since 0.3.0
   */
  public int getMoves() {
    return choices.moves;
  }

  /**
   * {@return whether a move may need a few members to become public}
   *
   * @since 0.4.0
   */
  public boolean isWiden() {
    return choices.widening;
  }

  /**
   * {@return whether a move of the caller's own has been added}
   *
   * @since 0.4.0
   */
  public boolean hasTryMove() {
    return !choices.tried.isEmpty();
  }

  /**
   * {@return the test that is true for a member that must stay}
   *
   * @since 0.3.0
   */
  public Predicate<String> getPinnedMembers() {
    return choices.pinned;
  }
}
