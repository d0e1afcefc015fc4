package dev.fash.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jgrapht.Graph;

/** The true minimum, in exact arithmetic, by methods that share no code with the library. */
public final class Optimum {
  private final int size;
  private final int scale;
  private final BigInteger[][] weight;

  /** For each vertex, the set of vertices that a kept edge leads to. */
  private final int[] keptTo;

  private <V, E> Optimum(Graph<V, E> graph, Set<E> kept) {
    List<V> vertices = List.copyOf(graph.vertexSet());
    size = vertices.size();
    scale = CutChecks.weightOf(graph, graph.edgeSet()).scale();
    weight = new BigInteger[size][size];
    keptTo = new int[size];
    for (E edge : graph.edgeSet()) {
      int u = vertices.indexOf(graph.getEdgeSource(edge));
      int v = vertices.indexOf(graph.getEdgeTarget(edge));
      BigInteger own = new BigDecimal(graph.getEdgeWeight(edge)).setScale(scale).unscaledValue();
      weight[u][v] = weight[u][v] == null ? own : weight[u][v].add(own);
      keptTo[u] |= kept.contains(edge) ? 1 << v : 0;
    }
  }

  /** Tries every order. Null if none keeps the kept edges. */
  public static <V, E> BigDecimal byAllOrders(Graph<V, E> graph, Set<E> kept) {
    Optimum optimum = new Optimum(graph, kept);
    BigInteger least = optimum.everyOrder(0);
    return least == null ? null : new BigDecimal(least, optimum.scale);
  }

  /** The same, by the best way to finish from each set of placed vertices. */
  public static <V, E> BigDecimal bySubsets(Graph<V, E> graph, Set<E> kept) {
    Optimum optimum = new Optimum(graph, kept);
    BigInteger[] rest = new BigInteger[1 << optimum.size];
    for (int placed = rest.length - 1; placed >= 0; placed--) {
      rest[placed] = optimum.bestNext(placed, next -> rest[next]);
    }
    return rest[0] == null ? null : new BigDecimal(rest[0], optimum.scale);
  }

  private BigInteger everyOrder(int placed) {
    return bestNext(placed, this::everyOrder);
  }

  private BigInteger bestNext(int placed, IntFunction<BigInteger> rest) {
    BigInteger best = Integer.bitCount(placed) == size ? BigInteger.ZERO : null;
    for (int v = 0; v < size; v++) {
      int next = placed | 1 << v;
      BigInteger sum = next == placed || (keptTo[v] & next) != 0 ? null : rest.apply(next);
      if (sum != null) {
        for (int u = 0; u < size; u++) {
          sum = (next >> u & 1) == 0 || weight[v][u] == null ? sum : sum.add(weight[v][u]);
        }
        best = best == null ? sum : best.min(sum);
      }
    }
    return best;
  }
}
