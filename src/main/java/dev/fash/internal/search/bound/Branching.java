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
 * Chooses the {@link Demand} on which a node of branch and cut branches. It uses strong branching:
 * it takes the {@link #PROBED} most undecided candidates, and <em>probes</em> each by a few updates
 * of the relaxation under the demand and under its denial. The candidate that raises the bound most
 * on both sides wins.
 *
 * <p>A candidate is a short cycle of {@link Darts}, and the branch decides how many of them point
 * left. Single darts are tried only if no cycle is undecided, because a branch on one dart can rule
 * out nothing. Suppose that every vertex has as much weight coming in as going out. Moving the
 * first vertex of an order to its end then leaves the weight of the cut as it is, and enough such
 * rotations turn any one dart round. So both branches would still hold a best order. But a rotation
 * never changes how many darts of a cycle point left, so a branch on that number does separate the
 * orders.
 */
public final class Branching {
  /** Searches for a short cycle through each arc, each with other random lengths. */
  private static final int CYCLES_PER_ARC = 4;

  /** How many of the most undecided cycles are probed at a node. */
  private static final int PROBED = 24;

  /** Updates in one probe. For the same work, more probes give a smaller tree than longer ones. */
  private static final int PROBE_UPDATES = 24;

  /** A sum of LP values that is this near a whole number counts as whole. */
  private static final double WHOLE = 0.02;

  private final List<int[]> cycles = new ArrayList<>();
  private final List<int[]> singles = new ArrayList<>();
  private long work;

  public Branching(
      WeightedDigraph darts, CycleFinder finder, SplitMix64 random, Checkpoint checkpoint) {
    CyclePool found = new CyclePool(darts);
    // Every simple cycle is shorter than 1, so giving a dart the length 1 bars it from the search.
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

  /** Also marks the reverse of the cycle as found, since it would give the same two branches. */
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

  /** The demand that does best in its probes, or null if all LP values are whole. */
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
      // The product prefers a demand that raises the bound on both sides.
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

  /** The dart sets whose LP sum is farthest from a whole number, relative to their size. */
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
