package dev.fash.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.fash.Fash;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.search.minimal.AcyclicPart;
import dev.fash.internal.search.minimal.MinimalCut;
import dev.fash.internal.search.minimal.WrittenOrder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One strongly connected component of the caller's graph, with the caller's own weights. {@link
 * Search} takes each component through these steps:
 *
 * <ol>
 *   <li>{@link #reduce} shrinks it by rules that keep its optimum, which leaves the pieces called
 *       {@link Kernel}s. {@link #solveSmall} solves it outright if it is tiny.
 *   <li>The {@link Schedule} improves the {@link #kernels}.
 *   <li>{@link #finish} joins the kernels' orders into one. It compares that with two other orders
 *       and takes the one with the lightest cut: the vertices as they are numbered, and the order
 *       of FASH, the greedy heuristic. It then breaks ties by {@link WrittenOrder}, and puts back
 *       each cut arc that closes no cycle.
 *   <li>{@link #bound} tells what is proven about the finished cut.
 * </ol>
 *
 * <p>Time may run out in any step. The component then still has a cut, since it can always fall
 * back on FASH's order. So under a time limit, that order is computed first.
 *
 * <p>Without a limit, FASH's order is needed only for the comparison, which is skipped at effort 0
 * and for a component that is solved. If the component has most of the arcs, FASH may run on
 * another thread during the search. Otherwise it runs in {@link #finish}, and is given up as soon
 * as it has cut so many arcs that its cut cannot be the lighter one.
 */
final class Component {
  /** Arc visits that {@link WrittenOrder} may spend: enough for a graph that people would read. */
  private static final long LEAN_WORK = 20_000;

  /** It gets this many more visits for each arc, which keeps its time linear on large graphs. */
  private static final long LEAN_WORK_PER_ARC = 4;

  private final Digraph shape;
  private final double[] costs;
  private final @Nullable Preference preference;

  /** Null until {@link #reduce} has finished. It stays null if time runs out before that. */
  private volatile @Nullable ReducedComponent reduced;

  private int @Nullable [] fashOrder;
  private int @Nullable [] lightestOrder;
  private @Nullable TieBreak tieBreak;

  /** The lightest cut that {@link #finish} has made, and the kernels' weight when it last ran. */
  private int @Nullable [] cut;

  private BigDecimal weightWhenFinished = BigDecimal.ZERO;
  private boolean isFinished;

  /** A kept arc costs positive infinity. */
  Component(Digraph shape, double[] costs, @Nullable Preference preference) {
    this.shape = shape;
    this.costs = costs;
    this.preference = preference;
  }

  void reduce(SearchContext context) {
    reduced = new ReducedComponent(shape, costs, preference != null, context);
  }

  void solveSmall(SearchContext context) {
    if (reduced != null) {
      reduced.solveSmall(context);
    }
  }

  /** Runs FASH, unless it has run already or the component is solved. */
  void runFash(Checkpoint checkpoint) {
    if (!isSolved()) {
      fashOrder(checkpoint);
    }
  }

  private int[] fashOrder(Checkpoint checkpoint) {
    if (fashOrder == null) {
      fashOrder = runFash(Double.POSITIVE_INFINITY, checkpoint);
    }
    return requireNonNull(fashOrder);
  }

  /**
   * FASH's order, or null once that has cut more than so many arcs. Its ties depend on how the
   * vertices are numbered, so it gets them as the caller wrote them, whatever order is preferred.
   */
  private int @Nullable [] runFash(double mostCutArcs, Checkpoint checkpoint) {
    if (preference == null) {
      return Fash.orderWithin(shape, mostCutArcs, checkpoint);
    }
    int[] written = preference.writtenOrder();
    int[] order = Fash.orderWithin(shape.renumbered(written), mostCutArcs, checkpoint);
    return order == null ? null : Permutations.gather(written, order);
  }

  int arcCount() {
    return shape.arcCount;
  }

  private boolean isSolved() {
    ReducedComponent known = reduced;
    return known != null && (known.bestOrder() != null || known.isSolved());
  }

  List<Kernel> kernels() {
    return reduced == null ? List.of() : reduced.kernels();
  }

  BigDecimal weightSoFar() {
    return reduced == null ? BigDecimal.ZERO : reduced.weightSoFar();
  }

  BigDecimal boundSoFar() {
    return reduced == null ? BigDecimal.ZERO : reduced.bound();
  }

  /** Sets up the search for an equally light cut that is nearer to the preferred order. */
  void beginTieBreak(SearchContext context) {
    if (preference != null && reduced != null && !isFinished) {
      tieBreak =
          TieBreak.of(
              reduced.graph, preference.leanings(), lightestOrder(context), isSolved(), context);
    }
  }

  List<Kernel> tieBreakKernels() {
    return tieBreak == null ? List.of() : tieBreak.kernels();
  }

  /** The best order once the search for a light cut has ended. */
  private int[] lightestOrder(SearchContext context) {
    if (lightestOrder == null) {
      int[] best = reduced == null ? null : reduced.bestOrder();
      int[] order = best != null ? best : ownOrder(context);
      if (!isSolved() && !context.settings.isQuick()) {
        order = againstFash(order);
      }
      // A preferred order is promised to count even when there is no time left to try it.
      lightestOrder =
          preference == null ? order : lighter(Permutations.identity(shape.vertexCount), order);
    }
    return lightestOrder;
  }

  /**
   * Makes a cut that is no heavier than FASH's, unless FASH cuts a kept arc or the effort is 0. The
   * cut is minimal unless the time for finishing runs out.
   */
  void finish(SearchContext context) {
    if (!isFinished) {
      int[] found = minimalCut(context);
      if (cut == null || isLighter(found, cut)) {
        cut = found;
      }
      weightWhenFinished = weightSoFar();
      isFinished = true;
      lightestOrder = null;
      tieBreak = null;
    }
  }

  /** Lets {@link #finish} run again if the search has found a lighter order since. */
  void reopenIfImproved() {
    isFinished = weightSoFar().compareTo(weightWhenFinished) >= 0;
  }

  int[] cut() {
    return requireNonNull(cut);
  }

  private int[] minimalCut(SearchContext context) {

    int[] order =
        tieBreak == null
            ? lightestOrder(context)
            : lighter(tieBreak.order(), lightestOrder(context));
    if (context.isOverdue()) {
      return shape.leftwardArcs(order);
    }
    WeightedDigraph graph = reduced != null ? reduced.graph : withoutWeights();
    AcyclicPart part = new AcyclicPart(graph, order);
    new WrittenOrder(part, a -> costs[a], LEAN_WORK + LEAN_WORK_PER_ARC * graph.arcCount)
        .prefer(context);
    // A lightest cut is minimal already, unless an arc weighs 0.
    if (!isSolved() || Doubles.min(costs) == 0) {
      new MinimalCut(part, a -> costs[a], context).makeMinimal();
    }
    return part.cutArcs();
  }

  /** A lower bound on every cut. It is the weight of {@link #cut} if that is proven lightest. */
  BigDecimal bound(@Nullable Prover prover, SearchContext context) {
    return reduced != null && reduced.proves(cut(), prover, context)
        ? ExactSum.of(costs, cut()).exact()
        : boundSoFar();
  }

  /** The lighter of an order and FASH's, which is given up once it has cut too many arcs to win. */
  private int[] againstFash(int[] own) {
    int[] fash = fashOrder;
    if (fash == null) {
      double weight = ExactSum.of(costs, shape.leftwardArcs(own)).nearest();
      // A cut of more arcs than this is heavier than ours. The 1 allows for rounding.
      fash = runFash(weight / Doubles.min(costs) + 1, Checkpoint.NEVER);
    }
    return fash == null ? own : lighter(own, fash);
  }

  /** An order that cuts no kept arc. */
  private int[] ownOrder(SearchContext context) {
    if (reduced == null) {
      int[] fash = fashOrder(Checkpoint.NEVER);
      int[] kept = shape.arcsWhere(a -> Double.isInfinite(costs[a]));
      return kept.length == 0 ? fash : TopologicalOrder.nearest(shape.withArcs(kept), fash);
    }
    return context.isOverdue()
        ? reduced.order()
        : lighter(Permutations.identity(shape.vertexCount), reduced.nearWrittenOrder());
  }

  /** The first order, unless the second cuts no kept arc and is lighter by the true weights. */
  private int[] lighter(int[] first, int[] second) {
    return !Arrays.equals(first, second)
            && isLighter(shape.leftwardArcs(second), shape.leftwardArcs(first))
        ? second
        : first;
  }

  /** Whether some arcs have no kept one, and weigh less than the others. */
  private boolean isLighter(int[] arcs, int[] others) {
    ExactSum one = ExactSum.of(costs, arcs);
    ExactSum other = ExactSum.of(costs, others);
    return one.isFinite() && (!other.isFinite() || one.exact().compareTo(other.exact()) < 0);
  }

  /**
   * The graph with a weight of 1 on each arc that is not kept. That is enough for putting arcs
   * back, which is given the true weights separately.
   */
  private WeightedDigraph withoutWeights() {
    long[] weights =
        Arrays.stream(costs)
            .mapToLong(cost -> Double.isInfinite(cost) ? WeightedDigraph.KEPT : 1)
            .toArray();
    return new WeightedDigraph(shape.vertexCount, shape.tails, shape.heads, weights);
  }
}
