package dev.fash.internal.adapter;

import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import java.io.Serializable;
import java.util.function.Predicate;

/**
 * The problem for which a cut was found: the graph, its weights, its layers and its kept arcs. The
 * cut's lower bound and proof hold only for that problem. A caller may pass the cut to a report
 * with other weights or a changed graph, and {@link #holdIn} notices that.
 *
 * <p>The graph is held only as a 64-bit fingerprint, so that a result stays small.
 */
final class Premises implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With well-mixed bits. Multiplying by an odd number loses nothing. */
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final long fingerprint;
  private final int[] keptArcs;

  Premises(Snapshot<?, ?> graph, Layers layers, int[] keptArcs) {
    fingerprint = fingerprintOf(graph, layers);
    this.keptArcs = keptArcs;
  }

  /** Keeping further edges only rules out other cuts, and so leaves a bound true. */
  <E> boolean holdIn(Snapshot<?, E> graph, Layers layers, Predicate<? super E> kept) {
    return fingerprint == fingerprintOf(graph, layers)
        && graph.edgesAt(keptArcs).stream().allMatch(kept);
  }

  private static long fingerprintOf(Snapshot<?, ?> graph, Layers layers) {
    Digraph shape = graph.digraph;
    long hash = shape.arcCount;
    for (int a = 0; a < shape.arcCount; a++) {
      // One multiplication and a rotation keep this loop cheap in a cold JVM.
      hash = Long.rotateLeft(hash * ODD, 29) + ((long) shape.tails[a] << 32 | shape.heads[a]);
    }
    for (int a = 0, end = graph.weights.areAllOne() ? 0 : shape.arcCount; a < end; a++) {
      hash = Long.rotateLeft(hash * ODD, 29) + Double.doubleToRawLongBits(graph.weights.get(a));
    }
    for (int v = 0, end = layers.isEmpty() ? 0 : shape.vertexCount; v < end; v++) {
      hash = Long.rotateLeft(hash * ODD, 29) + layers.of(v);
    }
    return hash;
  }
}
