package dev.fash.bench;

import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackVertexSet;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Something to time on a graph. */
@FunctionalInterface
interface Contestant {
  /** Does what is not to be timed, and returns what is. The result serves for one run. */
  Supplier<Cut> prepare(Graph<String, DefaultWeightedEdge> graph);

  /** What a run found. */
  record Cut(int size, double weight, double bound, boolean optimal) {
    static final Cut NONE = new Cut(-1, Double.NaN, Double.NaN, false);

    static Cut of(FeedbackVertexSet<?> set) {
      return new Cut(set.size(), set.getWeight(), set.getLowerBound(), set.isOptimal());
    }

    static Cut of(FeedbackArcSet<?, ?> set) {
      return new Cut(set.size(), set.getWeight(), set.getLowerBound(), set.isOptimal());
    }
  }
}
