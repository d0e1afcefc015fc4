package dev.fash.internal.search;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.vertex.CliquePacking;
import dev.fash.internal.vertex.GreedyRemoval;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A strongly connected piece of the graph that the reductions have left, with the best order and
 * the best lower bound that are known for it. The lightest cut of the whole graph weighs a known
 * offset plus the lightest cuts of its kernels, so each kernel is solved on its own. Any thread may
 * use a kernel.
 */
public class Kernel {

  public final WeightedDigraph graph;

  /** For a kernel of a vertex set problem, the graph of which {@link #graph} is the split one. */
  final @Nullable VertexGraph vertices;

  private int[] order;
  private volatile long cost;
  private final AtomicLong bound = new AtomicLong();

  public Kernel(WeightedDigraph graph, int[] order) {
    this(graph, null, order, graph.cost(order));
  }

  private Kernel(WeightedDigraph graph, @Nullable VertexGraph vertices, int[] order, long cost) {
    this.graph = graph;
    this.vertices = vertices;
    this.order = order;
    this.cost = cost;
  }

  /** A kernel of a vertex set problem. The bounds and proofs for arcs apply to its split graph. */
  static Kernel ofVertices(VertexGraph vertices, Checkpoint checkpoint) {
    int[] order = Split.order(vertices.vertexCount, GreedyRemoval.staying(vertices, checkpoint));
    WeightedDigraph split = vertices.split();
    Kernel kernel = new Kernel(split, vertices, order, split.cost(order));
    checkpoint.pass();
    kernel.raiseBound(CliquePacking.bound(vertices));
    return kernel;
  }

  synchronized Kernel copy() {
    Kernel copy = new Kernel(graph, vertices, order, cost);
    copy.raiseBound(bound());
    return copy;
  }

  /** Takes over what was found on a {@linkplain #copy copy}. */
  void adopt(Kernel copy) {
    if (copy.cost < cost) {
      offer(copy.order());
    }
    raiseBound(copy.bound());
  }

  /** Whether {@link #solveBySubsets} may be called. */
  boolean isSmall() {
    return vertices == null && graph.vertexCount <= SubsetDp.LIMIT;
  }

  /** The work of {@link #solveBySubsets}, in arc visits. */
  double subsetWork() {
    return SubsetDp.work(graph.vertexCount);
  }

  void solveBySubsets(SearchContext context) {
    settle(new SubsetDp(graph, context).order());
  }

  public synchronized int[] order() {
    return order;
  }

  public long cost() {
    return cost;
  }

  public long bound() {
    return bound.get();
  }

  public boolean isProven() {
    return bound() >= cost;
  }

  /** The gap between cut and bound, counted in cut arcs of average weight. */
  double gapInArcs() {
    return (1 - (double) bound() / cost) * graph.leftwardArcs(order()).length;
  }

  /** Near 1 while that gap is small enough to be closed arc by arc, and soon near 0 beyond that. */
  double narrowness() {
    double width = gapInArcs() / Tuning.NEAR_GAP_ARCS;
    return 1 / (1 + width * width);
  }

  /** Takes the order if it is better than the best. */
  public synchronized void offer(int[] candidate) {
    long candidateCost = graph.cost(candidate);
    if (candidateCost < cost) {
      order = candidate;
      cost = candidateCost;
    }
  }

  /** Takes an order that is known to be best, even in place of one that is as good. */
  synchronized void settle(int[] best) {
    order = best;
    cost = graph.cost(best);
    raiseBound(cost);
  }

  public void raiseBound(long candidate) {
    bound.accumulateAndGet(candidate, Math::max);
  }
}
