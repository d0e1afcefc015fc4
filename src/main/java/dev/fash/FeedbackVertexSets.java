package dev.fash;

import dev.fash.internal.exact.CoverProver;
import dev.fash.internal.exact.OrTools;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

/**
 * Finds few or light vertices whose removal leaves no cycle. The weights of edges play no part, and
 * the graph is never changed. A result
 *
 * <ul>
 *   <li>has every vertex with a self-loop;
 *   <li>is minimal: no vertex can be put back without making a cycle, unless an interrupt or a
 *       tight time limit cut the work short;
 *   <li>is the same on every run and for any number of threads, unless there is a time limit.
 * </ul>
 *
 * <p>Interrupting the thread ends the work promptly and keeps the interrupt flag. The best set so
 * far is then returned, or a {@link java.util.concurrent.CancellationException} thrown if there is
 * none.
 *
 * <pre>{@code
 * FeedbackVertexSet<String> set = FeedbackVertexSets.find(graph);
 * set.getVertexOrder().forEach(System.out::println);
 * }</pre>
 */
public final class FeedbackVertexSets {
  private FeedbackVertexSets() {}

  /**
   * Finds a small set by a search in close to linear time, and says when it is the proven minimum.
   *
   * @param graph a directed graph
   * @param <V> the vertex type
   * @return the set
   * @throws IllegalArgumentException if the graph is undirected or mixed
   */
  public static <V> FeedbackVertexSet<V> find(Graph<V, ?> graph) {
    return find(graph, FeedbackVertexSetOptions.defaults());
  }

  /**
   * As {@link #find(Graph)}, with options.
   *
   * @param graph a directed graph
   * @param options the options
   * @param <V> the vertex type
   * @return the set
   * @throws IllegalArgumentException if the graph is undirected or mixed, or a weight is negative,
   *     infinite or NaN
   * @throws KeptCycleException if the vertices that must be kept form a cycle
   */
  public static <V> FeedbackVertexSet<V> find(
      Graph<V, ?> graph, FeedbackVertexSetOptions<? super V> options) {
    return WeightedProblem.solveVertices(GraphTests.requireDirected(graph), options, null);
  }

  /**
   * Finds a set of the least possible weight and proves it, as {@link ExactFeedbackArcSetAlgorithm}
   * does for edges. That can take exponential time, so give it a time limit unless you know your
   * graphs. With weights that cannot be restated as integers, a set that ties with another may not
   * be called optimal.
   *
   * <p>This method needs the optional dependency {@code com.google.ortools:ortools-java}.
   *
   * @param graph a directed graph
   * @param options the options
   * @param <V> the vertex type
   * @return the set
   * @throws IllegalArgumentException if the graph is undirected or mixed, or a weight is negative,
   *     infinite or NaN
   * @throws KeptCycleException if the vertices that must be kept form a cycle
   * @throws IllegalStateException if OR-Tools is missing, or is needed and cannot be loaded
   */
  public static <V> FeedbackVertexSet<V> findExact(
      Graph<V, ?> graph, FeedbackVertexSetOptions<? super V> options) {
    OrTools.require();
    return WeightedProblem.solveVertices(
        GraphTests.requireDirected(graph), options, new CoverProver());
  }
}
