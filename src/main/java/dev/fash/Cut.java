package dev.fash;

import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.graph.Solution;

/**
 * The result of every algorithm.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
final class Cut<V, E> extends OrderedCut<V, E> implements FeedbackArcSet<V, E> {
  private static final long serialVersionUID = 1L;

  private final boolean ignoresWeights;

  /** A cut that was found without kept edges or layers. */
  Cut(Snapshot<V, E> snapshot, Solution solution, boolean ignoresWeights) {
    super(snapshot, solution, Layers.NONE);
    this.ignoresWeights = ignoresWeights;
  }

  Cut(Snapshot<V, E> snapshot, Solution solution, Layers layers, int[] keptArcs) {
    super(snapshot, solution, layers, keptArcs);
    ignoresWeights = false;
  }

  @Override
  public boolean ignoresWeights() {
    return ignoresWeights;
  }
}
