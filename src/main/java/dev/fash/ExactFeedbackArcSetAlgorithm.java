package dev.fash;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.exact.CoverProver;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

/**
 * Finds a feedback arc set of the least possible weight, and proves it. That is NP-hard and can
 * take exponential time, so give it a time limit unless you know your graphs.
 *
 * <p>It runs the methods of {@link LocalSearchFeedbackArcSetAlgorithm}, and keeps that algorithm's
 * promises, but does not stop when the effort is spent. Bounds, dives, branch and cut and annealing
 * go on taking turns of growing length. Once the turns are long enough, the cycle-cover integer
 * program joins them, with its cycles added as they are needed. At the time limit, or on an
 * interrupt, it returns the best cut and the best bound, and {@link FeedbackArcSet#isOptimal()} is
 * false unless they meet.
 *
 * <p>Proofs are about the exact values of the weights. Given time, a strongly connected component
 * is proven if it has at most 16 vertices, or if its weights can be restated as integers that rank
 * all cuts alike and sum to less than 10^18. That holds for whole numbers with such a sum, and
 * usually for short decimals, simple fractions, and weights of two far-apart sizes such as 1e18 and
 * 1. With any other weights, a cut that ties with another, or is within about 10^-17 of the total
 * weight for each of its edges, may be returned with a bound just below it, and is then not called
 * optimal.
 *
 * <p>The integer program needs the optional dependency {@code com.google.ortools:ortools-java}.
 * That is looked for only if the other methods have found no proof by its first turn.
 *
 * <ul>
 *   <li>The native jars of OR-Tools are not valid modules, so they stay on the class path. A named
 *       module adds {@code requires ortools.java}.
 *   <li>The native library is unpacked to {@code java.io.tmpdir} when it is first needed. If that
 *       fails, the next call tries again. Loading takes about a second and cannot be cut short, so
 *       it is not begun when less than a second of the time limit is left.
 *   <li>From Java 24 on, the JVM warns about the native library and about Protocol Buffers. To
 *       silence it, pass {@code --enable-native-access=ALL-UNNAMED} (on the module path, {@code
 *       --enable-native-access=ortools.java}) and {@code --sun-misc-unsafe-memory-access=allow}.
 *   <li>On Windows, OR-Tools can crash a JVM whose JDK ships an old {@code msvcp140.dll}. See "A
 *       crash on Windows" in docs/library.md.
 * </ul>
 *
 * <pre>{@code
 * FeedbackArcSetOptions<DefaultEdge> options =
 *     FeedbackArcSetOptions.<DefaultEdge>defaults().withTimeLimit(Duration.ofSeconds(60));
 * FeedbackArcSet<String, DefaultEdge> cut =
 *     new ExactFeedbackArcSetAlgorithm<>(graph, options).getFeedbackArcSet();
 * }</pre>
 *
 * <p>Reference: Baharev, Schichl, Neumaier and Achterberg, "An Exact Method for the Minimum
 * Feedback Arc Set Problem".
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class ExactFeedbackArcSetAlgorithm<V, E> implements FeedbackArcSetAlgorithm<V, E> {
  private final Graph<V, E> graph;
  private final FeedbackArcSetOptions<? super E> options;

  /**
   * Prepares the algorithm for a graph, with the default options.
   *
   * @param graph a directed graph
   * @throws IllegalArgumentException if the graph is undirected or mixed
   */
  public ExactFeedbackArcSetAlgorithm(Graph<V, E> graph) {
    this(graph, FeedbackArcSetOptions.defaults());
  }

  /**
   * Prepares the algorithm for a graph.
   *
   * @param graph a directed graph
   * @param options the options
   * @throws IllegalArgumentException if the graph is undirected or mixed
   */
  public ExactFeedbackArcSetAlgorithm(Graph<V, E> graph, FeedbackArcSetOptions<? super E> options) {
    this.graph = GraphTests.requireDirected(graph);
    this.options = requireNonNull(options, "options");
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a weight is negative, infinite or NaN
   * @throws KeptCycleException if the edges that must be kept form a cycle or go against the layers
   * @throws IllegalStateException if OR-Tools is needed, and is missing or cannot be loaded
   */
  @Override
  public FeedbackArcSet<V, E> getFeedbackArcSet() {
    return WeightedProblem.solve(graph, options, new CoverProver());
  }
}
