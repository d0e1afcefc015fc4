package dev.fash.internal.search.anneal;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.WeightedDigraph;

/**
 * Splits a sweep over all vertices into batches that threads can work on side by side.
 *
 * <p>The vertices are first divided into <em>colour classes</em>, which are sets with no arc inside
 * them. The move of a vertex reads only the positions of its neighbours, so the vertices of one
 * class can move at the same time, and the outcome does not depend on the threads. Each class is
 * cut into batches, and the classes follow one another. All classes that are too small to share
 * between threads form one last batch.
 */
final class SweepPlan {
  /** Arc ends in a batch: some tens of microseconds of work. */
  static final int BATCH_WORK = 2_000;

  /** The vertices in the order of the sweep. The indices below refer to this. */
  final int[] sequence;

  final IntList batchStart = new IntList();
  final IntList classStart = new IntList();

  SweepPlan(WeightedDigraph graph) {
    int n = graph.vertexCount;
    // A small graph has no class that is large enough to share, whatever its colours.
    int[] colour = graph.arcCount < BATCH_WORK ? new int[n] : colours(graph);
    int[] degree = new int[n];
    long[] work = new long[n];
    for (int v = 0; v < n; v++) {
      degree[v] = graph.out().degree(v) + graph.in().degree(v);
      work[colour[v]] += degree[v];
    }
    for (int v = 0; v < n; v++) {
      colour[v] = work[colour[v]] < 2 * BATCH_WORK ? n : colour[v];
    }
    // Runs of equal degree let the processor predict the lengths of loops.
    int[] byDegree = Permutations.sortedBy(degree);
    sequence =
        Permutations.gather(byDegree, Permutations.sortedBy(Permutations.gather(colour, byDegree)));
    long filled = 0;
    for (int i = 0; i < n; i++) {
      int v = sequence[i];
      boolean newClass = i == 0 || colour[v] != colour[sequence[i - 1]];
      if (newClass) {
        classStart.add(batchStart.size());
      }
      if (newClass || (filled >= BATCH_WORK && colour[v] != n)) {
        batchStart.add(i);
        filled = 0;
      }
      filled += degree[v];
    }
    classStart.add(batchStart.size());
    batchStart.add(n);
  }

  private static int[] colours(WeightedDigraph graph) {
    int n = graph.vertexCount;
    int[] colour = new int[n];
    int[] barredFor = new int[n];
    for (int v = 0; v < n; v++) {
      for (Adjacency arcs : new Adjacency[] {graph.out(), graph.in()}) {
        for (int slot = arcs.start[v]; slot < arcs.start[v + 1]; slot++) {
          if (arcs.neighbor[slot] < v) {
            barredFor[colour[arcs.neighbor[slot]]] = v + 1;
          }
        }
      }
      while (barredFor[colour[v]] == v + 1) {
        colour[v]++;
      }
    }
    return colour;
  }
}
