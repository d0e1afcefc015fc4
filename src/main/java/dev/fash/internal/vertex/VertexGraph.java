package dev.fash.internal.vertex;

import com.google.common.base.Suppliers;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A graph whose vertices have whole weights, the costs of removing them. Those that weigh {@link
 * WeightedDigraph#KEPT} must stay, and form no cycle.
 */
public final class VertexGraph extends Digraph {
  public final long[] weights;
  private final Supplier<Lists> lists = Suppliers.memoize(this::sortArcs);

  private record Lists(Adjacency out, Adjacency in, Adjacency rivals) {}

  public VertexGraph(Digraph shape, long[] weights) {
    super(shape.vertexCount, shape.tails, shape.heads);
    this.weights = weights;
  }

  public boolean isKept(int v) {
    return weights[v] == WeightedDigraph.KEPT;
  }

  /** The same problem as one about arcs: see {@link Split}. */
  public WeightedDigraph split() {
    Digraph split = Split.of(this);
    long[] arcWeights = Arrays.copyOf(weights, split.arcCount);
    Arrays.fill(arcWeights, vertexCount, arcWeights.length, WeightedDigraph.KEPT);
    return new WeightedDigraph(split.vertexCount, split.tails, split.heads, arcWeights);
  }

  /** The successors of each vertex that are not its rivals. */
  public Adjacency out() {
    return lists.get().out();
  }

  /** The predecessors of each vertex that are not its rivals. */
  public Adjacency in() {
    return lists.get().in();
  }

  /** For each vertex, those with which it forms a cycle of two. */
  public Adjacency rivals() {
    return lists.get().rivals();
  }

  /** The vertices that are not among the removed ones, in a topological order. */
  public int[] without(int[] removed) {
    boolean[] isRemoved = new boolean[vertexCount];
    for (int v : removed) {
      isRemoved[v] = true;
    }
    return TopologicalOrder.among(this, v -> !isRemoved[v]);
  }

  private Lists sortArcs() {
    Adjacency out = Adjacency.outgoing(this);
    Adjacency in = Adjacency.neighborsOnly(vertexCount, heads, tails);
    int[] leadsTo = new int[vertexCount];
    boolean[] mutual = new boolean[arcCount];
    for (int v = 0; v < vertexCount; v++) {
      for (int slot = in.start[v]; slot < in.start[v + 1]; slot++) {
        leadsTo[in.neighbor[slot]] = v + 1;
      }
      for (int slot = out.start[v]; slot < out.start[v + 1]; slot++) {
        mutual[out.arc[slot]] = leadsTo[out.neighbor[slot]] == v + 1;
      }
    }
    Digraph pairs = withArcs(arcsWhere(a -> mutual[a]));
    Digraph oneWay = withArcs(arcsWhere(a -> !mutual[a]));
    return new Lists(
        Adjacency.neighborsOnly(vertexCount, oneWay.tails, oneWay.heads),
        Adjacency.neighborsOnly(vertexCount, oneWay.heads, oneWay.tails),
        Adjacency.neighborsOnly(vertexCount, pairs.tails, pairs.heads));
  }
}
