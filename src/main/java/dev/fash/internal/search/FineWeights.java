package dev.fash.internal.search;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.Stopped;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.search.weights.IntegerWeights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proves cuts in a component whose weights had to be rounded down, because {@link IntegerWeights}
 * found no 64-bit integers that rank its cuts as the true weights do. A cut that is lightest by
 * rounded weights may be slightly heavier than another in truth, so the search's own proof is not
 * enough.
 *
 * <p>For a small component, {@link #bestOrder} settles the near-ties in exact arithmetic. For a
 * larger one, {@link #isLightest} searches again, with the rounding turned against the cut.
 */
final class FineWeights {
  /** A packing comes within about 2^-24 of the cut's weight, so finer weights do not help it. */
  private static final int PROOF_BITS = 24;

  private FineWeights() {}

  /** Whether cost and bound are close enough that {@link #isLightest} may succeed. */
  static boolean isWorthTrying(long cost, long bound) {
    return cost - bound <= cost >> PROOF_BITS;
  }

  /** The best order of a small graph by the true weights. */
  static int[] bestOrder(WeightedDigraph graph, double[] costs, Checkpoint checkpoint) {
    int lowestBit = Integer.MAX_VALUE;
    int[] arcs = graph.arcsWhere(a -> !graph.isKept(a) && costs[a] > 0);
    for (int a : arcs) {
      lowestBit = Math.min(lowestBit, IntegerWeights.lowestBit(costs[a]));
    }
    BigInteger[][] exact = new BigInteger[graph.vertexCount][graph.vertexCount];
    Arrays.stream(exact).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    for (int a : arcs) {
      BigInteger weight =
          BigInteger.valueOf(IntegerWeights.oddPart(costs[a]))
              .shiftLeft(IntegerWeights.lowestBit(costs[a]) - lowestBit);
      BigInteger[] row = exact[graph.tails[a]];
      row[graph.heads[a]] = row[graph.heads[a]].add(weight);
    }
    return new SubsetDp(graph, checkpoint).order(exact, arcs.length);
  }

  /**
   * Tries to prove a cut lightest by the true weights. Its own arcs are rounded up, and all others
   * down. That favours every other cut, so a cut that is lightest then is lightest in truth. A cut
   * that ties with another is not proven this way.
   */
  static boolean isLightest(
      WeightedDigraph graph,
      double[] costs,
      IntegerWeights integers,
      int[] cut,
      @Nullable Prover prover,
      SearchContext context) {
    if (context.isOver() || context.settings.isQuick()) {
      return false;
    }
    long weight =
        Arrays.stream(cut).mapToLong(a -> graph.weights[a]).reduce(0, WeightedDigraph::sum);
    if (weight == WeightedDigraph.KEPT) {
      return false;
    }
    int coarse = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(weight) - PROOF_BITS);
    try {
      for (int shift : new int[] {coarse, 0}) {
        long[] skewed = graph.weights.clone();
        Arrays.setAll(skewed, a -> graph.isKept(a) ? WeightedDigraph.KEPT : skewed[a] >> shift);
        long target = 0;
        for (int a : cut) {
          BigDecimal rounded = integers.unit.multiply(BigDecimal.valueOf(skewed[a] << shift));
          skewed[a] += rounded.compareTo(new BigDecimal(costs[a])) < 0 ? 1 : 0;
          target += skewed[a];
        }
        KernelSet kernelSet =
            new KernelSet(graph.withWeights(skewed), /* startsAsNumbered= */ false, context);
        Schedule schedule = new Schedule(kernelSet.kernels, prover, context);
        schedule.run(false);
        schedule.runFurther();
        if (kernelSet.bound() >= target) {
          return true;
        }
      }
      return false;
    } catch (Stopped abandoned) {
      return false;
    }
  }
}
