package dev.fash.internal.search;

import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.ExactSum;
import dev.fash.internal.graph.Permutations;
import dev.fash.internal.graph.TopologicalOrder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One strongly connected component of the caller's graph, on the way from true weights and back.
 */
final class Component {
  /** Arc visits for leaning to the written order: so many in all, and so many more for each arc. */
  private static final long LEAN_WORK = 20_000;

  private static final long LEAN_WORK_PER_ARC = 4;

  /** Up to this size, the unreduced component is ordered, to get the first of all best orders. */
  private static final int TINY = 9;

  private final double[] costs;
  private final Scale scale;
  private final Network network;

  private final Merged net;
  private final Reduced reduced;

  /** A network with parallel arcs merged and opposite ones cancelled, and the weight that took. */
  private record Merged(Network network, long cancelled) {}

  /** The arcs that are cut, and a weight below which no cut lies. */
  static final class Outcome {
    final int[] cut;
    final BigDecimal bound;

    Outcome(int[] cut, BigDecimal bound) {
      this.cut = cut;
      this.bound = bound;
    }
  }

  /** A kept arc costs positive infinity. */
  Component(Digraph graph, double[] costs, Run run) {
    this.costs = costs;
    scale = Scale.of(graph, costs);
    network = new Network(graph.vertexCount, graph.tails, graph.heads, scale.weights);
    net = merged(network, run);
    reduced = new Reduced(net.network, run);
  }

  private static Merged merged(Network network, Run run) {
    ArcTable table = new ArcTable(network, run);
    Network merged =
        table.toNetwork(network.vertexCount, Permutations.identity(network.vertexCount));
    return new Merged(merged.arcCount == network.arcCount ? network : merged, table.cancelled());
  }

  List<Kernel> kernels() {
    return reduced.kernels;
  }

  /** For progress only: the true weight of the best cut may be a little more. */
  BigDecimal weightSoFar() {
    return scale.unit.multiply(BigDecimal.valueOf(net.cancelled + reduced.cost()));
  }

  BigDecimal bound() {
    return scale.unit.multiply(BigDecimal.valueOf(net.cancelled + reduced.bound()));
  }

  /**
   * Gives a minimal cut that is no heavier than that of the rival order, if that one is allowed.
   */
  Outcome finish(int[] rival, @Nullable Prover prover, Run run) {
    int directly = Math.min(run.settings.exactSize(), scale.faithful ? TINY : SubsetDp.LIMIT);
    if (network.vertexCount <= directly) {
      int[] cut =
          polish(
              scale.faithful
                  ? new SubsetDp(network).order()
                  : FineWeights.bestOrder(network, costs),
              true,
              run);
      return new Outcome(cut, weightOf(cut));
    }
    int[] written = Permutations.identity(network.vertexCount);
    int[] order = lighter(lighter(written, nearWrittenOrder(reduced.order())), rival);
    boolean solved = reduced.bound() >= reduced.cost();
    int[] cut = polish(order, solved && scale.faithful, run);
    boolean proven =
        scale.faithful
            ? wholeWeightOf(cut) == net.cancelled + reduced.bound()
            : FineWeights.isWorthTrying(reduced.cost(), reduced.bound())
                && FineWeights.isLightest(network, costs, scale, cut, prover, run);
    return new Outcome(cut, proven ? weightOf(cut) : bound());
  }

  /** Where opposite arcs weigh the same, either may be cut: this lets the numbering decide. */
  private int[] nearWrittenOrder(int[] order) {
    int[] position = Permutations.inverse(order);
    Network merged = net.network;
    return TopologicalOrder.lowestFirst(
        merged.withArcs(
            merged.arcsWhere(a -> position[merged.tails[a]] < position[merged.heads[a]])));
  }

  /** The first order, unless the second is allowed and lighter by the true weights. */
  private int[] lighter(int[] first, int[] second) {
    ExactSum one = ExactSum.of(costs, network.leftwardArcs(first));
    ExactSum other = ExactSum.of(costs, network.leftwardArcs(second));
    return other.isFinite() && (!one.isFinite() || other.exact().compareTo(one.exact()) < 0)
        ? second
        : first;
  }

  private int[] polish(int[] order, boolean optimal, Run run) {
    PutBack putBack = new PutBack(network, order, a -> costs[a], run);
    putBack.leanToNumbering(LEAN_WORK + LEAN_WORK_PER_ARC * network.arcCount);
    if (!optimal || Arrays.stream(costs).anyMatch(cost -> cost == 0)) {
      putBack.makeMinimal();
    }
    return putBack.cut();
  }

  private BigDecimal weightOf(int[] arcs) {
    return ExactSum.of(costs, arcs).exact();
  }

  private long wholeWeightOf(int[] arcs) {
    return Arrays.stream(arcs).mapToLong(a -> network.weights[a]).reduce(0, Network::sum);
  }
}
