package dev.fash.internal.report.model;

import com.google.common.base.Suppliers;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Breaches;
import java.util.List;
import java.util.function.Supplier;

/**
 * The {@link Removals} of a report that tells its reader to cut edges. Parallel edges are listed
 * together, as one item.
 */
final class EdgeRemovals implements Removals {
  private final RemainingGraph<?, ?> remaining;
  private final int[] cutArcs;
  private final Supplier<Witnesses> witnesses;
  private final Supplier<Breaches> uncutBreaches;

  EdgeRemovals(RemainingGraph<?, ?> remaining, int[] cutArcs) {
    this.remaining = remaining;
    this.cutArcs = cutArcs;
    witnesses =
        Suppliers.memoize(() -> new Witnesses(remaining.digraph, remaining::isOnCycle, cutArcs));
    uncutBreaches =
        Suppliers.memoize(
            () ->
                new Breaches(remaining.digraph, remaining.layers, a -> !witnesses.get().isCut(a)));
  }

  @Override
  public int[] cutArcs() {
    return cutArcs;
  }

  @Override
  public List<int[]> items(int[] arcs) {
    return remaining.digraph.parallelArcs(arcs);
  }

  @Override
  public int count(int[] arcs) {
    return remaining.count(arcs);
  }

  @Override
  public double weight(int[] arcs) {
    ArcWeights weights = remaining.snapshot.weights;
    return arcs.length == 1 ? weights.get(arcs[0]) : weights.sumOf(arcs).nearest();
  }

  @Override
  public boolean areWeighted() {
    return !remaining.snapshot.weights.areAllOne();
  }

  @Override
  public int[] routeOf(int[] item) {
    int arc = item[0];
    if (uncutBreaches.get().has(arc)) {
      return uncutBreaches.get().through(arc);
    }
    return remaining.isOnCycle(arc)
        ? witnesses.get().through(arc)
        : remaining.breaches().through(arc);
  }

  @Override
  public int markedArc(int[] item, int[] route) {
    return item[0];
  }
}
