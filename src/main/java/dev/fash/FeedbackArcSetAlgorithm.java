package dev.fash;

/**
 * Finds a feedback arc set of a directed graph: edges whose removal leaves no cycle. Finding the
 * lightest one is NP-hard.
 *
 * <p>Every implementation takes the graph in its constructor, accepts any directed {@link
 * org.jgrapht.Graph}, and never changes it. Without a time limit, the same graph in the same
 * iteration order gives the same result on every run.
 *
 * <p>An instance keeps nothing between calls, so threads may share it while nobody changes the
 * graph. The graph is read on the calling thread alone. The search and the exact algorithm may
 * start threads of their own, and end them all before they return.
 *
 * <pre>{@code
 * FeedbackArcSetAlgorithm<String, DefaultEdge> algorithm = new FashFeedbackArcSetAlgorithm<>(graph);
 * FeedbackArcSet<String, DefaultEdge> cut = algorithm.getFeedbackArcSet();
 * }</pre>
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public interface FeedbackArcSetAlgorithm<V, E> {
  /**
   * Computes a feedback arc set of the graph as it is now. Each call computes afresh.
   *
   * <p>Interrupting the thread ends the work promptly and keeps the interrupt flag. The best set so
   * far is then returned, if there is one. That takes at most three times what FASH takes on the
   * graph. The set may have edges that could be put back, and its bound may be 0. It can be
   * checked, reported and written while the flag is set, but no baseline is updated from it. FASH
   * has no set before its end, so it throws.
   *
   * @return the set
   * @throws java.util.concurrent.CancellationException if interrupted before there was a set
   */
  FeedbackArcSet<V, E> getFeedbackArcSet();
}
