package dev.fash.internal.report.model;

import com.google.common.base.Suppliers;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSets;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graph;

/** What is left of a graph once some edges are set aside, with its components. */
public final class RemainingGraph<V, E> {
  public final GivenGraph<V, E> whole;
  public final Graph<V, E> graph;
  public final Snapshot<V, E> snapshot;
  public final Digraph digraph;
  private final Supplier<Partition> parts;
  public final List<E> setAside;

  /** Sets nothing aside. */
  RemainingGraph(Graph<V, E> whole) {
    this(GivenGraph.of(whole), List.of());
  }

  public RemainingGraph(GivenGraph<V, E> whole, List<E> setAside) {
    this.whole = whole;
    this.setAside = setAside;
    graph = setAside.isEmpty() ? whole.graph() : FeedbackArcSets.without(whole.graph(), setAside);
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    snapshot = setAside.isEmpty() ? whole.snapshot(checkpoint) : new Snapshot<>(graph, checkpoint);
    digraph = snapshot.digraph;
    parts = Suppliers.memoize(() -> Partition.of(digraph));
  }

  Partition parts() {
    return parts.get();
  }

  int partOf(int arc) {
    return parts().componentOf[digraph.tails[arc]];
  }

  public boolean isOnCycle(int arc) {
    return parts().holds(digraph, arc);
  }

  /** The cut of an acyclic graph takes no algorithm, and so asks nothing of its weights. */
  public FeedbackArcSet<V, E> cutWith(Solver<V, E> solver) {
    int[] order = TopologicalOrder.lowestFirst(digraph);
    return order.length == digraph.vertexCount && digraph.loops().length == 0
        ? new EmptyCut<>(snapshot, order)
        : solver.cut(this);
  }

  private static final class EmptyCut<V, E> extends OrderedCut<V, E>
      implements FeedbackArcSet<V, E> {
    EmptyCut(Snapshot<V, E> graph, int[] topological) {
      super(graph, new Solution(topological, new int[0], 0, true));
    }
  }

  /** How many edges people count: the references from one group to another are one. */
  public int count(int[] arcs) {
    return whole.isGrouped() ? digraph.parallelArcs(arcs).size() : arcs.length;
  }

  public int[] arcsOf(Set<E> edges) {
    return snapshot.arcsIn(edges);
  }
}
