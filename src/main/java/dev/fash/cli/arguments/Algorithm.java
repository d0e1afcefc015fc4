package dev.fash.cli.arguments;

import dev.fash.ExactFeedbackArcSetAlgorithm;
import dev.fash.FashFeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.LocalSearchFeedbackArcSetAlgorithm;
import org.jgrapht.Graph;

/** The values of {@code --algorithm}. */
public enum Algorithm {
  FASH,
  SEARCH,
  EXACT;

  public <V, E> FeedbackArcSetAlgorithm<V, E> on(
      Graph<V, E> graph, FeedbackArcSetOptions<E> options) {
    return switch (this) {
      case FASH -> new FashFeedbackArcSetAlgorithm<>(graph);
      case SEARCH -> new LocalSearchFeedbackArcSetAlgorithm<>(graph, options);
      case EXACT -> new ExactFeedbackArcSetAlgorithm<>(graph, options);
    };
  }
}
