package dev.fash.internal.search;

import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.IntList;
import dev.fash.internal.graph.Permutations;

/**
 * Splits a sweep over all vertices into phases, and each phase into batches that can run side by
 * side. No arc joins two batches of a phase, so the outcome does not depend on the threads.
 *
 * <p>A phase is a colour class. All classes that are too small to share form one last batch.
 */
final class SweepPlan {
  /** Arc ends in a batch: some tens of microseconds of work. */
  static final int BATCH_WORK = 2_000;

  /** The vertices in the order of the sweep. The indices below refer to this. */
  final int[] sequence;

  final IntList batchStart = new IntList();
  final IntList phaseStart = new IntList();

  SweepPlan(Network network) {
    int n = network.vertexCount;
    int[] colour = colours(network);
    int[] degree = new int[n];
    long[] work = new long[n];
    for (int v = 0; v < n; v++) {
      degree[v] = network.out().degree(v) + network.in().degree(v);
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
      boolean newPhase = i == 0 || colour[v] != colour[sequence[i - 1]];
      if (newPhase) {
        phaseStart.add(batchStart.size());
      }
      if (newPhase || (filled >= BATCH_WORK && colour[v] != n)) {
        batchStart.add(i);
        filled = 0;
      }
      filled += degree[v];
    }
    phaseStart.add(batchStart.size());
    batchStart.add(n);
  }

  /** The vertices before the last phase, which is the one that cannot be shared. */
  int sharedVertices() {
    return batchStart.get(phaseStart.get(phaseStart.size() - 2));
  }

  private static int[] colours(Network network) {
    int n = network.vertexCount;
    int[] colour = new int[n];
    int[] barredFor = new int[n];
    for (int v = 0; v < n; v++) {
      for (Adjacency arcs : new Adjacency[] {network.out(), network.in()}) {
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
