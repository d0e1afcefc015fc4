package dev.fash.internal.search.bound;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.MinHeap;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the demand by which a relaxation is split: on a short cycle of darts, or failing that on
 * one dart.
 *
 * <p>Moving the first vertex of an order to its end cuts other arcs, but leaves as many darts
 * pointing left on each cycle. Where vertices have as much weight coming in as going out, it does
 * not change the weight of the cut either. So there a demand on one dart rules out nothing, and one
 * on a cycle does.
 */
public final class Branching {
  /** For each arc, so many searches for a short cycle, each with other random lengths. */
  private static final int CYCLES_PER_ARC = 4;

  /** So many of the most undecided cycles are tried. */
  private static final int PROBED = 24;

  /** More trials make a smaller tree than longer ones do. */
  private static final int PROBE_UPDATES = 24;

  /** A sum of prices that is this near a whole number is taken for whole. */
  private static final double WHOLE = 0.02;

  private final List<int[]> cycles = new ArrayList<>();
  private final List<int[]> singles = new ArrayList<>();
  private long work;

  public Branching(
      WeightedDigraph darts, CycleFinder finder, SplitMix64 random, Checkpoint checkpoint) {
    CyclePool found = new CyclePool(darts);
    // No simple cycle reaches the length 1 without a dart that is given it.
    double step = 0.4 / darts.vertexCount;
    for (int round = 0; round < CYCLES_PER_ARC; round++) {
      for (int dart = 0; dart < darts.arcCount; dart++) {
        finder.setLength(dart, step * (1 + random.nextDouble()));
      }
      for (int arc = 0; Darts.along(arc) < darts.arcCount; arc++) {
        checkpoint.pass(arc);
        int dart = Darts.along(arc);
        if (!darts.isKept(dart)) {
          finder.setLength(Darts.opposite(dart), 1);
          if (found.add(finder.through(dart, 1))) {
            addCycle(found);
          }
          finder.setLength(Darts.opposite(dart), step * (1 + random.nextDouble()));
          if (round == 0) {
            singles.add(new int[] {dart});
          }
        }
      }
    }
  }

  /** The same cycle the other way round would make the same split, so that counts as found too. */
  private void addCycle(CyclePool found) {
    int[] cycle = found.arcsOf(found.size() - 1);
    cycles.add(cycle);
    IntList reversed = new IntList();
    for (int dart : cycle) {
      reversed.add(Darts.opposite(dart));
    }
    found.add(reversed);
  }

  public long work() {
    return work;
  }

  /** Tries both sides of some demands briefly. Null if all prices are whole. */
  public @Nullable Demand choose(OrderRelaxation node, Checkpoint checkpoint) {
    List<int[]> candidates = mostUndecided(cycles, PROBED, node);
    if (candidates.isEmpty()) {
      candidates = mostUndecided(singles, PROBED, node);
    }
    Demand best = null;
    double bestScore = -1;
    for (int[] darts : candidates) {
      double sum = node.lpSum(darts);
      Demand more = new Demand(darts, (int) sum + 1);
      // The product prefers a split that raises the bound on both sides.
      double score =
          gain(node, more, Math.ceil(sum) - sum, checkpoint)
              * gain(node, more.denial(), sum - Math.floor(sum), checkpoint);
      if (score > bestScore) {
        best = more;
        bestScore = score;
      }
    }
    return best;
  }

  private double gain(OrderRelaxation node, Demand demand, double lack, Checkpoint checkpoint) {
    OrderRelaxation probe = node.with(demand);
    probe.update(PROBE_UPDATES, checkpoint);
    work += PROBE_UPDATES * probe.size();
    return lack * (probe.amountOfLastDemand() + 1e-3);
  }

  /** Those whose price is farthest from a whole number, for their length. */
  private List<int[]> mostUndecided(List<int[]> all, int count, OrderRelaxation node) {
    MinHeap ranked = new MinHeap();
    for (int i = 0; i < all.size(); i++) {
      double sum = node.lpSum(all.get(i));
      double fraction = sum - Math.floor(sum);
      if (fraction > WHOLE && fraction < 1 - WHOLE && sum > 0 && sum < all.get(i).length) {
        float doubt = (float) (fraction * (1 - fraction) / all.get(i).length);
        // The bits of a positive float sort as it does.
        ranked.add(((long) -Float.floatToIntBits(doubt) << 32) | i);
      }
    }
    List<int[]> chosen = new ArrayList<>();
    while (chosen.size() < count && !ranked.isEmpty()) {
      chosen.add(all.get((int) ranked.poll()));
    }
    return chosen;
  }
}
