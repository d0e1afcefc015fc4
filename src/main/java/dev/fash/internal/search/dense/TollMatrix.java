package dev.fash.internal.search.dense;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Tuning;

/**
 * A dense graph as a matrix of tolls. The <em>toll</em> of u and v is the change in the order's
 * cost when u passes v from left to right: the weight of the arc from u to v, less that of the arc
 * from v to u. The costs of all places for one vertex are then running sums over its row, with no
 * neighbours to sort.
 *
 * <p>Tolls are ints, which keeps the matrix in the cache. Larger weights lose their low bits, so
 * the caller weighs each order that is found here again.
 */
public final class TollMatrix {

  final int size;
  final int[][] tolls;

  /** The low bits that the weights have lost. */
  final int shift;

  /**
   * By vertex: how far the cost may rise above that of its present place before a move looks no
   * further.
   */
  final long[] margin;

  public TollMatrix(WeightedDigraph graph) {
    size = graph.vertexCount;
    tolls = new int[size][size];
    long largest = 0;
    for (long weight : graph.weights) {
      largest = Math.max(largest, weight);
    }
    shift = Math.max(0, Integer.SIZE + 1 - Long.numberOfLeadingZeros(largest));
    for (int a = 0; a < graph.arcCount; a++) {
      int weight = (int) (graph.weights[a] >> shift);
      tolls[graph.tails[a]][graph.heads[a]] += weight;
      tolls[graph.heads[a]][graph.tails[a]] -= weight;
    }
    margin = new long[size];
    for (int v = 0; v < size; v++) {
      double squares = 0;
      for (int toll : tolls[v]) {
        squares += (double) toll * toll;
      }
      margin[v] = (long) (Tuning.SCAN_MARGIN * Math.sqrt(squares));
    }
  }

  /** The weight of the leftward arcs within a stretch of an order. */
  long cost(int[] order, int from, int to) {
    long cost = 0;
    for (int i = from + 1; i < to; i++) {
      int[] row = tolls[order[i]];
      for (int j = from; j < i; j++) {
        cost += Math.max(0, row[order[j]]);
      }
    }
    return cost;
  }
}
