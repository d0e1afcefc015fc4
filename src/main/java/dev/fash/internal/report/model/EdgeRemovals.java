package dev.fash.internal.report.model;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Edges to cut. Those that are parallel are one item. */
final class EdgeRemovals implements Removals {
  private final RemainingGraph<?, ?> remaining;
  private final int[] cutArcs;
  private final Supplier<Witnesses> witnesses;

  EdgeRemovals(RemainingGraph<?, ?> remaining, int[] cutArcs) {
    this.remaining = remaining;
    this.cutArcs = cutArcs;
    witnesses =
        Suppliers.memoize(() -> new Witnesses(remaining.digraph, remaining::isOnCycle, cutArcs));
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
    return remaining.snapshot.weights.sumOf(arcs).nearest();
  }

  @Override
  public boolean areWeighted() {
    return !remaining.snapshot.weights.areAllOne();
  }

  @Override
  public int[] cycleOf(int[] item) {
    return witnesses.get().through(item[0]);
  }

  @Override
  public int markedArc(int[] cycle) {
    return cycle[0];
  }

  @Override
  public boolean isShared(int[] cycle) {
    return Arrays.stream(cycle).skip(1).anyMatch(witnesses.get()::isCut);
  }
}
