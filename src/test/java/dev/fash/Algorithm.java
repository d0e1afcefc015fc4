package dev.fash;

import org.jgrapht.Graph;

/** The three algorithms, for tests of what they have in common. */
enum Algorithm {
  FASH,
  SEARCH,
  EXACT;

  <V, E> FeedbackArcSet<V, E> run(Graph<V, E> graph) {
    return run(graph, FeedbackArcSetOptions.defaults());
  }

  <V, E> FeedbackArcSet<V, E> run(Graph<V, E> graph, FeedbackArcSetOptions<? super E> options) {
    FeedbackArcSetAlgorithm<V, E> algorithm =
        switch (this) {
          case FASH -> new FashFeedbackArcSetAlgorithm<>(graph);
          case SEARCH -> new LocalSearchFeedbackArcSetAlgorithm<>(graph, options);
          case EXACT -> new ExactFeedbackArcSetAlgorithm<>(graph, options);
        };
    return algorithm.getFeedbackArcSet();
  }
}
