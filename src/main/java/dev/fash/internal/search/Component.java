package dev.fash.internal.search;

import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.search.minimal.AcyclicPart;
import dev.fash.internal.search.minimal.MinimalCut;
import dev.fash.internal.search.minimal.WrittenOrder;
import dev.fash.internal.search.reduce.ArcTable;
import dev.fash.internal.search.weights.IntegerWeights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One strongly connected component of the caller's graph, on the way from true weights and back.
 */
final class Component {

  /** Arc visits for leaning to the written order: enough to finish on a graph that people read. */
  private static final long LEAN_WORK = 20_000;

  /** So many more for each arc, which keeps the pass linear on large graphs. */
  private static final long LEAN_WORK_PER_ARC = 4;

  /**
   * Up to this size, the unreduced component is ordered, to get the first of all best orders. The
   * time for that doubles with each vertex.
   */
  private static final int TINY = 9;

  private final double[] costs;
  private final IntegerWeights integers;
  private final WeightedDigraph graph;

  private final Merged merged;
  private final KernelSet kernelSet;

  /** A graph with parallel arcs merged and opposite ones cancelled, and the weight that took. */
  private record Merged(WeightedDigraph graph, long cancelled) {}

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
  Component(Digraph shape, double[] costs, SearchContext context) {
    this.costs = costs;
    integers = IntegerWeights.of(shape, costs);
    graph = new WeightedDigraph(shape.vertexCount, shape.tails, shape.heads, integers.weights);
    merged = merge(graph, context);
    kernelSet = new KernelSet(merged.graph, context);
  }

  private static Merged merge(WeightedDigraph graph, SearchContext context) {
    ArcTable table = new ArcTable(graph, context);
    WeightedDigraph merged =
        table.toGraph(graph.vertexCount, Permutations.identity(graph.vertexCount));
    return new Merged(merged.arcCount == graph.arcCount ? graph : merged, table.cancelled());
  }

  List<Kernel> kernels() {
    return kernelSet.kernels;
  }

  /** For progress only: the true weight of the best cut may be a little more. */
  BigDecimal weightSoFar() {
    return integers.unit.multiply(BigDecimal.valueOf(merged.cancelled + kernelSet.cost()));
  }

  BigDecimal bound() {
    return integers.unit.multiply(BigDecimal.valueOf(merged.cancelled + kernelSet.bound()));
  }

  /**
   * Gives a minimal cut that is no heavier than that of the rival order, if that one is allowed.
   */
  Outcome finish(int[] rival, @Nullable Prover prover, SearchContext context) {
    int directly = integers.faithful ? TINY : SubsetDp.LIMIT;
    if (graph.vertexCount <= directly) {
      int[] cut =
          polish(
              integers.faithful ? new SubsetDp(graph).order() : FineWeights.bestOrder(graph, costs),
              true,
              context);
      return new Outcome(cut, weightOf(cut));
    }
    int[] written = Permutations.identity(graph.vertexCount);
    int[] order = lighter(lighter(written, nearWrittenOrder(kernelSet.order())), rival);
    boolean solved = kernelSet.bound() >= kernelSet.cost();
    int[] cut = polish(order, solved && integers.faithful, context);
    boolean proven =
        integers.faithful
            ? wholeWeightOf(cut) == merged.cancelled + kernelSet.bound()
            : FineWeights.isWorthTrying(kernelSet.cost(), kernelSet.bound())
                && FineWeights.isLightest(graph, costs, integers, cut, prover, context);
    return new Outcome(cut, proven ? weightOf(cut) : bound());
  }

  /** Where opposite arcs weigh the same, either may be cut: this lets the numbering decide. */
  private int[] nearWrittenOrder(int[] order) {
    int[] position = Permutations.inverse(order);
    WeightedDigraph net = merged.graph;
    return TopologicalOrder.lowestFirst(
        net.withArcs(net.arcsWhere(a -> position[net.tails[a]] < position[net.heads[a]])));
  }

  /** The first order, unless the second is allowed and lighter by the true weights. */
  private int[] lighter(int[] first, int[] second) {
    ExactSum one = ExactSum.of(costs, graph.leftwardArcs(first));
    ExactSum other = ExactSum.of(costs, graph.leftwardArcs(second));
    return other.isFinite() && (!one.isFinite() || other.exact().compareTo(one.exact()) < 0)
        ? second
        : first;
  }

  private int[] polish(int[] order, boolean optimal, SearchContext context) {
    AcyclicPart part = new AcyclicPart(graph, order);
    new WrittenOrder(part, a -> costs[a], LEAN_WORK + LEAN_WORK_PER_ARC * graph.arcCount)
        .prefer(context);
    if (!optimal || Arrays.stream(costs).anyMatch(cost -> cost == 0)) {
      new MinimalCut(part, a -> costs[a], context).makeMinimal();
    }
    return part.cutArcs();
  }

  private BigDecimal weightOf(int[] arcs) {
    return ExactSum.of(costs, arcs).exact();
  }

  private long wholeWeightOf(int[] arcs) {
    return Arrays.stream(arcs).mapToLong(a -> graph.weights[a]).reduce(0, WeightedDigraph::sum);
  }
}
