package dev.fash.internal.adapter;

import dev.fash.internal.graph.Digraph;
import dev.fash.internal.run.SplitMix64;
import java.util.function.Predicate;

/**
 * What the bound and the proof of a cut rest on: the graph with its weights, and the arcs that were
 * kept. The graph is held as a 64-bit fingerprint, so that a result stays small.
 */
final class Premises {
  private final long fingerprint;
  private final int[] keptArcs;

  Premises(Snapshot<?, ?> graph, int[] keptArcs) {
    fingerprint = fingerprintOf(graph);
    this.keptArcs = keptArcs;
  }

  /** Keeping further edges only rules out other cuts, and so leaves a bound true. */
  <E> boolean holdIn(Snapshot<?, E> graph, Predicate<? super E> kept) {
    return fingerprint == fingerprintOf(graph) && graph.edgesAt(keptArcs).stream().allMatch(kept);
  }

  private static long fingerprintOf(Snapshot<?, ?> graph) {
    Digraph shape = graph.digraph;
    long hash = shape.arcCount;
    for (int a = 0; a < shape.arcCount; a++) {
      hash = SplitMix64.mix(hash + ((long) shape.tails[a] << 32 | shape.heads[a]));
      hash = SplitMix64.mix(hash + Double.doubleToRawLongBits(graph.weights.get(a)));
    }
    return hash;
  }
}
