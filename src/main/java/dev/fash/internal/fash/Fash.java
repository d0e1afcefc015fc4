package dev.fash.internal.fash;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.DegreeView;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import org.jspecify.annotations.Nullable;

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
    int[] order = requireNonNull(order(view, components, Double.POSITIVE_INFINITY, checkpoint));
    return ComponentBound.judge(graph, weights, components, order);
  }

  /** The vertex sequence, for a caller that already has the components. */
  public static int[] order(Digraph graph, Partition components, Checkpoint checkpoint) {
    return requireNonNull(
        order(new DegreeView(graph), components, Double.POSITIVE_INFINITY, checkpoint));
  }

  /**
   * The vertex sequence of a strongly connected graph, or null as soon as it has cut more arcs than
   * are of interest.
   */
  public static int @Nullable [] orderWithin(
      Digraph graph, double mostCutArcs, Checkpoint checkpoint) {
    return order(
        new DegreeView(graph), Partition.whole(graph.vertexCount), mostCutArcs, checkpoint);
  }

  private static int @Nullable [] order(
      DegreeView view, Partition first, double mostCutArcs, Checkpoint checkpoint) {
    IncrementalDsc components = new IncrementalDsc(view, first);
    Obtain obtain = new Obtain(view);
    int cutArcs = 0;
    for (int v = obtain.next(); v != Obtain.NONE; v = obtain.next()) {
      checkpoint.pass();
      cutArcs += view.in.degree[v];
      if (cutArcs > mostCutArcs) {
        return null;
      }
      components.placeFirst(v);
    }
    return components.sequence();
  }
}
