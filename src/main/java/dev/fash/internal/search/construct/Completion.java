package dev.fash.internal.search.construct;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import java.util.Arrays;

/**
 * Completes an order that lacks some vertices, without moving the vertices that it has. Each
 * missing vertex goes into the gap where it cuts the least weight. Among equally good gaps it takes
 * the last.
 *
 * <p>The missing vertices are sorted topologically by the arcs between them, as far as cycles
 * allow, and are placed from the last to the first. Each thus stands as late as it can, which
 * leaves the most room for its predecessors. So if all of them can be placed without cutting an
 * arc, they are.
 */
public final class Completion {
  private static final int UNPLACED = -1;

  private final double[] costs;
  private final Adjacency out;
  private final Adjacency in;

  /** Gap {@code g} lies just before the listed vertex {@code g}, which counts as its last. */
  private final int[] gapOf;

  private final int lastGap;

  /** What a kept arc counts as: more than all others together. */
  private final double keptCost;

  private Completion(Digraph graph, double[] costs, int[] listed) {
    this.costs = costs;
    out = Adjacency.outgoing(graph);
    in = Adjacency.incoming(graph);
    gapOf = new int[graph.vertexCount];
    Arrays.fill(gapOf, UNPLACED);
    for (int i = 0; i < listed.length; i++) {
      gapOf[listed[i]] = i;
    }
    lastGap = listed.length;
    keptCost = 1 + 2 * Arrays.stream(costs).filter(Double::isFinite).sum();
  }

  /**
   * An order of all vertices.
   *
   * @param costs by arc, with positive infinity for a kept one
   * @param listed distinct vertices, in their order
   */
  public static int[] of(Digraph graph, double[] costs, int[] listed) {
    if (listed.length == graph.vertexCount) {
      return listed;
    }
    Completion completion = new Completion(graph, costs, listed);
    int[] gapOf = completion.gapOf;
    Digraph between =
        graph.withArcs(
            graph.arcsWhere(
                a -> gapOf[graph.tails[a]] == UNPLACED && gapOf[graph.heads[a]] == UNPLACED));
    int[] missing =
        Partition.of(between).sort(between, Permutations.others(graph.vertexCount, listed));
    for (int i = missing.length - 1; i >= 0; i--) {
      gapOf[missing[i]] = completion.bestGap(missing[i]);
    }
    int[] all = Arrays.copyOf(missing, graph.vertexCount);
    System.arraycopy(listed, 0, all, missing.length, listed.length);
    return Permutations.gather(all, Permutations.sortedBy(Permutations.gather(gapOf, all)));
  }

  /** The vertex will stand first in its gap, so it comes before every vertex of that gap. */
  private int bestGap(int v) {
    int[] gaps = new int[out.degree(v) + in.degree(v)];
    double[] gains = new double[gaps.length];
    int count = 0;
    for (Adjacency lists : new Adjacency[] {out, in}) {
      for (int slot = lists.start[v]; slot < lists.start[v + 1]; slot++) {
        if (gapOf[lists.neighbor[slot]] != UNPLACED) {
          double cost = Math.min(costs[lists.arc[slot]], keptCost);
          gaps[count] = gapOf[lists.neighbor[slot]];
          gains[count++] = lists == out ? cost : -cost;
        }
      }
    }
    // From the very end, the vertex passes its neighbours one gap after another.
    int[] byGap = Permutations.sortedBy(Arrays.copyOf(gaps, count));
    int best = lastGap;
    double gain = 0;
    double bestGain = 0;
    for (int i = count - 1; i >= 0; i--) {
      int gap = gaps[byGap[i]];
      gain += gains[byGap[i]];
      if (i == 0 || gaps[byGap[i - 1]] < gap) {
        // It cannot stand after the vertices of the last gap, so that gap is where it starts.
        if (gap == lastGap || gain > bestGain) {
          best = gap;
          bestGain = gain;
        }
      }
    }
    return best;
  }
}
