package dev.fash;

import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Solution;

/** The result of every algorithm. */
final class Cut<V, E> extends OrderedCut<V, E> implements FeedbackArcSet<V, E> {
  Cut(Snapshot<V, E> snapshot, Solution solution, int... keptArcs) {
    super(snapshot, solution, keptArcs);
  }
}
