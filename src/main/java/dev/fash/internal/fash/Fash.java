package dev.fash.internal.fash;

import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.DegreeView;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;

/**
 * Algorithm-FASH and Algorithm-SCFASH, as one loop.
 *
 * <p>The paper finishes one component before the next. What it picks in a component depends on that
 * component alone, so the components may take turns in any way. Here the best vertex of all
 * components goes next, which lets them share one {@link Obtain} however they split.
 */
public final class Fash {
  private Fash() {}

  /** Runs the whole algorithm. The weights serve only to state a lower bound. */
  public static Solution solve(Digraph graph, ArcWeights weights, Checkpoint checkpoint) {
    DegreeView view = new DegreeView(graph);
    Partition components = Dsc.decompose(graph, view, checkpoint);
    int[] order = order(view, components, checkpoint);
    return ComponentBound.judge(graph, weights, components, order);
  }

  /** The vertex sequence, for a caller that already has the components. */
  public static int[] order(Digraph graph, Partition components, Checkpoint checkpoint) {
    return order(new DegreeView(graph), components, checkpoint);
  }

  private static int[] order(DegreeView view, Partition first, Checkpoint checkpoint) {
    IncrementalDsc components = new IncrementalDsc(view, first);
    Obtain obtain = new Obtain(view);
    for (int v = obtain.next(); v != Obtain.NONE; v = obtain.next()) {
      checkpoint.pass();
      components.placeFirst(v);
    }
    return components.sequence();
  }
}
