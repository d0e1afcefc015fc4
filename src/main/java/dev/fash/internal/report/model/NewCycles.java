package dev.fash.internal.report.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.internal.adapter.DeclaredLayers;
import dev.fash.internal.adapter.DerivedGraph;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.ShortestCycles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;

/**
 * Restates "break only the new cycles" as a plain feedback arc set problem. The <em>frozen</em>
 * edges are the old ones that a baseline lists, and must not be cut. A cycle is new if it has an
 * edge that is not frozen.
 *
 * <p>The frozen edges cannot simply be kept, because they form cycles of their own. So each
 * strongly connected component of the frozen edges is contracted to one vertex. The frozen edges
 * that are left form no cycle, and are kept.
 *
 * <p>Every cycle of the contracted graph then has a new edge, and can be completed inside the
 * components to a cycle of the original graph through that edge. The converse holds too, so the
 * same sets of new edges break the new cycles of both graphs.
 */
public final class NewCycles<V, E> {
  public final RemainingGraph<V, E> contracted;
  public final Solver<V, E> solver;

  private final RemainingGraph<V, E> whole;
  private final Partition frozenParts;

  private final Map<V, Integer> numbers = new HashMap<>();

  public NewCycles(RemainingGraph<V, E> whole, int[] frozenArcs, Solver<V, E> given) {
    this.whole = whole;
    Snapshot<V, E> snapshot = whole.snapshot;
    Set<E> frozen = ImmutableSet.copyOf(snapshot.edgesAt(frozenArcs));
    frozenParts = Partition.of(whole.digraph.withArcs(frozenArcs));
    for (int v = 0; v < whole.digraph.vertexCount; v++) {
      numbers.put(snapshot.vertices.get(v), v);
    }
    Graph<V, E> graph = whole.graph;
    int[] arcs =
        whole.digraph.arcsWhere(
            a -> !frozenParts.holds(whole.digraph, a) || !frozen.contains(snapshot.edges.get(a)));
    contracted =
        new RemainingGraph<>(
            new DerivedGraph<>(
                Lists.transform(snapshot.vertices, this::leaderOf),
                snapshot.edgeSetAt(arcs),
                edge -> leaderOf(graph.getEdgeSource(edge)),
                edge -> leaderOf(graph.getEdgeTarget(edge)),
                graph::getEdgeWeight),
            DeclaredLayers.NONE);
    // An algorithm such as FASH ignores kept edges. If it cuts a frozen one, the search takes over.
    solver =
        new Solver<V, E>(
                (part, options) ->
                    () -> {
                      FeedbackArcSet<V, E> cut =
                          given.algorithm().apply(part, options).getFeedbackArcSet();
                      return Collections.disjoint(frozen, cut)
                          ? cut
                          : FeedbackArcSets.find(part, options);
                    },
                given.options())
            .alsoKeeping(frozen::contains);
    refuseKeptCycle(frozen);
  }

  /** The first member of each component stands for it. */
  private V leaderOf(V vertex) {
    return whole.snapshot.vertices.get(frozenParts.leaderOf(requireNonNull(numbers.get(vertex))));
  }

  /** Left to the algorithm, the exception would show a cycle of the contracted graph. */
  private void refuseKeptCycle(Set<E> frozen) {
    List<E> edges = whole.snapshot.edges;
    int[] staying = whole.digraph.arcsWhere(a -> whole.isOnCycle(a) && solver.isKept(edges.get(a)));
    Digraph graph = whole.digraph.withArcs(staying);
    Partition parts = Partition.of(graph);
    int[] closing =
        graph.arcsWhere(a -> parts.holds(graph, a) && !frozen.contains(edges.get(staying[a])));
    if (closing.length > 0) {
      int[] cycle =
          Permutations.gather(staying, new ShortestCycles(graph).through(closing[0], a -> true));
      // Only a search can throw that exception, so it gets this one cycle with all its edges kept.
      FeedbackArcSets.find(
          DerivedGraph.partOf(
              whole.graph,
              whole.snapshot.vertices,
              Maps.toMap(whole.snapshot.edgesAt(cycle), edge -> 1.0)),
          FeedbackArcSetOptions.defaults().withKeptEdges(edge -> true));
    }
  }

  /** A cut of the contracted graph, with all members in the place of each component. */
  public FeedbackArcSet<V, E> expand(FeedbackArcSet<V, E> cut) {
    List<V> order = new ArrayList<>();
    for (V leader : cut.getVertexOrder()) {
      int part = frozenParts.componentOf[requireNonNull(numbers.get(leader))];
      order.addAll(whole.snapshot.verticesAt(frozenParts.membersOf(part)));
    }
    return CheckedCut.restated(cut, order, cut.getWeight());
  }
}
