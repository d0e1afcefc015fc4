package dev.fash.internal.search.construct;

import dev.fash.internal.collect.MinHeap;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;

/**
 * Orders a graph from both ends. The most lopsided vertex goes next: to the left end if its
 * remaining arcs mostly lead out, and to the right end if they mostly lead in.
 */
public final class Greedy {
  /**
   * Each vertex's key is raised by a random share of up to this. More is less greedy, and varies
   * more between seeds. No benchmark is sensitive to it.
   */
  private static final double NOISE = 0.1;

  private final WeightedDigraph graph;
  private final double keptWeight;
  private final double[] in;
  private final double[] out;
  private final float[] noise;

  /** Each vertex's current entry in the heap. Its other entries are stale. */
  private final long[] entry;

  private final MinHeap heap = new MinHeap();
  private final boolean[] placed;

  private Greedy(WeightedDigraph graph, SplitMix64 random) {
    int n = graph.vertexCount;
    this.graph = graph;
    keptWeight = graph.totalWeight() + 1.0;
    in = new double[n];
    out = new double[n];
    noise = new float[n];
    entry = new long[n];
    placed = new boolean[n];
    for (int a = 0; a < graph.arcCount; a++) {
      out[graph.tails[a]] += weight(a);
      in[graph.heads[a]] += weight(a);
    }
    for (int v = 0; v < n; v++) {
      noise[v] = (float) (1 + NOISE * random.nextDouble());
      entry[v] = entryOf(v);
      heap.add(entry[v]);
    }
  }

  /** An order that cuts no kept arc. */
  public static int[] order(WeightedDigraph graph, SplitMix64 random, Checkpoint checkpoint) {
    int[] order = new Greedy(graph, random).run(checkpoint);
    int[] kept = graph.arcsWhere(graph::isKept);
    return kept.length == 0 ? order : TopologicalOrder.nearest(graph.withArcs(kept), order);
  }

  private int[] run(Checkpoint checkpoint) {
    int[] order = new int[graph.vertexCount];
    int left = 0;
    int right = order.length;
    while (left < right) {
      long top = heap.poll();
      int v = (int) top;
      if (placed[v] || top != entry[v]) {
        continue;
      }
      entry[v] = entryOf(v);
      if (entry[v] > top) {
        heap.add(entry[v]);
        continue;
      }
      checkpoint.pass(right - left);
      placed[v] = true;
      order[in[v] <= out[v] ? left++ : --right] = v;
      release(v, graph.out(), in);
      release(v, graph.in(), out);
    }
    return order;
  }

  private void release(int v, Adjacency arcs, double[] remaining) {
    for (int slot = arcs.start[v]; slot < arcs.start[v + 1]; slot++) {
      int w = arcs.neighbor[slot];
      if (!placed[w]) {
        remaining[w] = Math.max(0, remaining[w] - weight(arcs.arc[slot]));
        long better = entryOf(w);
        if (better < entry[w]) {
          entry[w] = better;
          heap.add(better);
        }
      }
    }
  }

  private double weight(int arc) {
    return graph.isKept(arc) ? keptWeight : (double) graph.weights[arc];
  }

  /** The bits of a non-negative float sort as the float does. */
  private long entryOf(int v) {
    double lost = Math.min(in[v], out[v]);
    float key = lost == 0 ? 0 : (float) (noise[v] * lost / Math.max(in[v], out[v]));
    return ((long) Float.floatToIntBits(key) << 32) | v;
  }
}
