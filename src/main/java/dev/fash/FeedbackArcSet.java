package dev.fash;

import java.util.List;
import java.util.Set;

/**
 * Edges of a directed graph whose removal leaves no cycle: a cut, for short. Reversing them leaves
 * none either, apart from self-loops.
 *
 * <p>The set is unmodifiable. It holds the graph's own edge objects, in the order of {@code
 * edgeSet()}, and does not follow later changes to the graph. The sets of this library are safe to
 * read from any thread, and are {@link java.io.Serializable} if the vertices and edges are.
 * Serialize a set together with its graph, since JGraphT's default edges are equal only to
 * themselves.
 *
 * <pre>{@code
 * FeedbackArcSet<String, DefaultEdge> cut = FeedbackArcSets.find(graph);
 * System.out.println("Cut " + cut + (cut.isOptimal() ? ", the proven minimum" : ""));
 * graph.removeAllEdges(cut);
 * }</pre>
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public interface FeedbackArcSet<V, E> extends Set<E> {
  /**
   * Returns the total weight of the edges. In an unweighted graph that is their number. If the set
   * was found under {@link FeedbackArcSetOptions#withEdgeWeights}, those costs count in place of
   * the graph's weights.
   *
   * @return the sum of the weights over this set, computed exactly and rounded once
   */
  double getWeight();

  /**
   * Returns an order of all vertices in which the self-loops and the edges that point backwards are
   * exactly this set. It is a topological order of the graph without the set. The search and the
   * exact algorithm keep each strongly connected component together in it, as far as any layers
   * allow.
   *
   * @return an unmodifiable list of the graph's vertices
   */
  List<V> getVertexOrder();

  /**
   * Returns a weight that no feedback arc set of the graph is below. It may be far below the true
   * minimum, and is never above it. Where edges must be kept or layers are declared, it speaks of
   * the sets that obey those.
   *
   * @return the bound, which equals {@link #getWeight()} when the set is optimal
   */
  double getLowerBound();

  /**
   * Tells whether it is proven that no lighter set exists. False means only that there is no proof.
   *
   * @return true if the weight is the proven minimum
   */
  boolean isOptimal();
}
