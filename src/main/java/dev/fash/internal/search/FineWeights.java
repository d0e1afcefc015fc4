package dev.fash.internal.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Proofs for weights that were rounded down, because no faithful {@link Scale} fits a long. */
final class FineWeights {
  /** A packing closes its gap to about this many bits of the weight, so finer steps are no use. */
  private static final int PROOF_BITS = 24;

  private FineWeights() {}

  /** Whether the gap that is left is too fine to matter for {@link #isLightest}. */
  static boolean isWorthTrying(long cost, long bound) {
    return cost - bound <= cost >> PROOF_BITS;
  }

  /** The best order of a small network by the true weights. */
  static int[] bestOrder(Network network, double[] costs) {
    int lowestBit = Integer.MAX_VALUE;
    int[] arcs = network.arcsWhere(a -> !network.isKept(a) && costs[a] > 0);
    for (int a : arcs) {
      lowestBit = Math.min(lowestBit, Scale.lowestBit(costs[a]));
    }
    BigInteger[][] exact = new BigInteger[network.vertexCount][network.vertexCount];
    Arrays.stream(exact).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    for (int a : arcs) {
      BigInteger weight =
          BigInteger.valueOf(Scale.oddPart(costs[a]))
              .shiftLeft(Scale.lowestBit(costs[a]) - lowestBit);
      BigInteger[] row = exact[network.tails[a]];
      row[network.heads[a]] = row[network.heads[a]].add(weight);
    }
    return new SubsetDp(network).order(exact, arcs.length);
  }

  /**
   * Tries to prove a cut lightest by the true weights. Its own arcs are rounded up, and all others
   * down. That favours every rival, so a cut that is lightest then is lightest in truth. A cut that
   * ties with another is not proven this way.
   */
  static boolean isLightest(
      Network network, double[] costs, Scale scale, int[] cut, @Nullable Prover prover, Run run) {
    long weight = Arrays.stream(cut).mapToLong(a -> network.weights[a]).reduce(0, Network::sum);
    if (weight == Network.KEPT) {
      return false;
    }
    int coarse = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(weight) - PROOF_BITS);
    try {
      for (int shift : new int[] {coarse, 0}) {
        long[] skewed = network.weights.clone();
        Arrays.setAll(skewed, a -> network.isKept(a) ? Network.KEPT : skewed[a] >> shift);
        long target = 0;
        for (int a : cut) {
          BigDecimal rounded = scale.unit.multiply(BigDecimal.valueOf(skewed[a] << shift));
          skewed[a] += rounded.compareTo(new BigDecimal(costs[a])) < 0 ? 1 : 0;
          target += skewed[a];
        }
        Reduced reduced = new Reduced(network.withWeights(skewed), run);
        Schedule.start(reduced.kernels, prover, run);
        if (reduced.bound() >= target) {
          return true;
        }
      }
      return false;
    } catch (CancellationException interrupted) {
      return false;
    }
  }
}
