package dev.fash.internal.report.model;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.internal.adapter.DeclaredLayers;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Breaches;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgrapht.Graph;

/**
 * The graph that a report is about: the caller's graph without the edges that are <em>set
 * aside</em>, because the caller ignores them or a baseline tolerates them. It has that graph both
 * as a JGraphT view and as int arrays, together with its layers, and it finds the tangles when they
 * are first asked for.
 */
public final class RemainingGraph<V, E> {
  public final GivenGraph<V, E> whole;
  public final Graph<V, E> graph;
  public final Snapshot<V, E> snapshot;
  public final Digraph digraph;
  public final DeclaredLayers declared;
  public final Layers layers;
  public final List<E> setAside;
  private final Supplier<Partition> components;
  private final Supplier<Breaches> breaches;

  /** Sets nothing aside. */
  RemainingGraph(Graph<V, E> whole, DeclaredLayers declared) {
    this(GivenGraph.of(whole), List.of(), declared);
  }

  public RemainingGraph(GivenGraph<V, E> whole, List<E> setAside, DeclaredLayers declared) {
    this.whole = whole;
    this.setAside = setAside;
    this.declared = declared;
    graph = setAside.isEmpty() ? whole.graph() : FeedbackArcSets.without(whole.graph(), setAside);
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    snapshot = setAside.isEmpty() ? whole.snapshot(checkpoint) : new Snapshot<>(graph, checkpoint);
    digraph = snapshot.digraph;
    layers = declared.in(snapshot);
    components = Suppliers.memoize(() -> Partition.of(digraph));
    breaches = Suppliers.memoize(() -> new Breaches(digraph, layers, a -> true));
  }

  /** The same with more edges set aside, which come after those that are already. */
  public RemainingGraph<V, E> without(List<E> more) {
    return more.isEmpty()
        ? this
        : new RemainingGraph<>(
            whole, Stream.concat(setAside.stream(), more.stream()).toList(), declared);
  }

  /**
   * The tangles, and each vertex outside them as a part of its own. A tangle is held together by
   * arcs on cycles and on breaches of the layers, so each can be mended on its own. Without layers,
   * these parts are the strongly connected components.
   */
  Partition tangles() {
    if (layers.isEmpty()) {
      return components.get();
    }
    Digraph tangled = digraph.withArcs(digraph.arcsWhere(this::isTangled));
    return Partition.of(
        new Digraph(
            digraph.vertexCount,
            Ints.concat(tangled.tails, tangled.heads),
            Ints.concat(tangled.heads, tangled.tails)));
  }

  public boolean isOnCycle(int arc) {
    return components.get().holds(digraph, arc);
  }

  /** Whether an arc is on a cycle or on a breach of the layers. No other arc is worth cutting. */
  public boolean isTangled(int arc) {
    return isOnCycle(arc) || (!layers.isEmpty() && breaches.get().has(arc));
  }

  Breaches breaches() {
    return breaches.get();
  }

  /** A graph without tangles takes no algorithm, and so is asked nothing about its weights. */
  public FeedbackArcSet<V, E> cutWith(Solver<V, E> solver) {
    Digraph divided = layers.withDividers(digraph);
    int[] order = TopologicalOrder.lowestFirst(divided);
    if (order.length < divided.vertexCount || divided.loops().length > 0) {
      return blamingCulprits(solver.cut(this), solver);
    }
    List<?> preferred = solver.options().getPreferredOrder();
    if (layers.isEmpty() && preferred.isEmpty()) {
      return new EmptyCut<>(snapshot, order);
    }
    // With nothing to cut, the search only sorts, and gives the order that it would in any call.
    return FeedbackArcSets.find(
        graph,
        FeedbackArcSetOptions.defaults()
            .withEdgeWeights(edge -> 1)
            .withLayers(declared.sets)
            .withPreferredOrder(preferred));
  }

  /**
   * Only a cut that is proven is solved again, since that is quick. The caller's order comes first.
   */
  private FeedbackArcSet<V, E> blamingCulprits(FeedbackArcSet<V, E> cut, Solver<V, E> solver) {
    if (whole.members() == null
        || !cut.isOptimal()
        || !solver.options().getPreferredOrder().isEmpty()) {
      return cut;
    }
    List<V> order = Culprit.orderBlamingCulprits(this, cut);
    if (order.isEmpty()) {
      return cut;
    }
    FeedbackArcSetOptions<E> again =
        solver
            .options()
            .withPreferredOrder(order)
            .withProgressListener((weight, bound, time) -> {});
    FeedbackArcSet<V, E> other = new Solver<>(solver.algorithm(), again).cut(this);
    return other.isOptimal() ? other : cut;
  }

  private static final class EmptyCut<V, E> extends OrderedCut<V, E>
      implements FeedbackArcSet<V, E> {
    private static final long serialVersionUID = 1L;

    EmptyCut(Snapshot<V, E> graph, int[] topological) {
      super(graph, new Solution(topological, new int[0], 0, true), Layers.NONE);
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
