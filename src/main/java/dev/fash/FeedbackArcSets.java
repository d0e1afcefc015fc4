package dev.fash;

import org.jgrapht.Graph;

/**
 * The place to start: finds a feedback arc set.
 *
 * <pre>{@code
 * FeedbackArcSet<String, DefaultEdge> cut = FeedbackArcSets.find(graph);
 * }</pre>
 */
public final class FeedbackArcSets {
  private FeedbackArcSets() {}

  /**
   * Finds a light feedback arc set with {@link LocalSearchFeedbackArcSetAlgorithm}.
   *
   * @param graph a directed graph, whose weights are the costs of cutting
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the set
   * @throws IllegalArgumentException if the graph is undirected or mixed, or a weight is negative,
   *     infinite or NaN
   */
  public static <V, E> FeedbackArcSet<V, E> find(Graph<V, E> graph) {
    return new LocalSearchFeedbackArcSetAlgorithm<>(graph).getFeedbackArcSet();
  }

  /**
   * As {@link #find(Graph)}, with options.
   *
   * @param graph a directed graph, whose weights are the costs of cutting
   * @param options the options
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the set
   * @throws KeptCycleException if the edges that must be kept form a cycle
   */
  public static <V, E> FeedbackArcSet<V, E> find(
      Graph<V, E> graph, FeedbackArcSetOptions<? super E> options) {
    return new LocalSearchFeedbackArcSetAlgorithm<>(graph, options).getFeedbackArcSet();
  }
}
