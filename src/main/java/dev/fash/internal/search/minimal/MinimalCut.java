package dev.fash.internal.search.minimal;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.Settings;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.minimal.AcyclicPart.Attempt;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * Puts back the cut arcs that close no cycle, the heaviest first.
 *
 * <p>It has two tools. {@link AcyclicPart} tries one arc with a search for a cycle, which is
 * usually short but can cross the whole graph. {@link BulkReach} rules out hundreds of arcs in one
 * pass, but puts none back. So each search gets a limit on its arc visits, called its
 * <em>patience</em>, and the arcs on which it gives up are tried again with more.
 *
 * <p>{@link #makeMinimal} goes on until every arc is decided, and is for the final cut. {@link
 * #quickly} stops after linear work, and is for use during the search.
 */
public final class MinimalCut {
  /**
   * The first round of {@link #makeMinimal} may make this many visits for each arc of the graph.
   */
  private static final int FIRST_VISITS = 2;

  /**
   * Each round of {@link #makeMinimal} multiplies the patience by this. More saves passes of {@link
   * BulkReach}, and wastes more on searches that find a cycle anyway, as on large random graphs.
   */
  private static final int GROWTH = 8;

  /** Arc visits between two looks at the clock, each of which costs as much as a short search. */
  private static final int WORK_BETWEEN_CHECKS = 10_000;

  /**
   * The time that {@link #makeMinimal} takes for each pair of a cut arc and an arc, as a share of
   * FASH's time for an arc. Measured on random graphs, where it is largest.
   */
  private static final double PAIR_COST = 1 / 100_000.0;

  private final WeightedDigraph graph;
  private final AcyclicPart part;
  private final IntToDoubleFunction weight;
  private final SearchContext context;
  private final BooleanSupplier mustStop;

  /** For the final cut, on which work goes on until the time for finishing is up. */
  public MinimalCut(AcyclicPart part, IntToDoubleFunction weight, SearchContext context) {
    this(part, weight, context, context::isOverdue);
  }

  private MinimalCut(
      AcyclicPart part,
      IntToDoubleFunction weight,
      SearchContext context,
      BooleanSupplier mustStop) {
    this.mustStop = mustStop;
    this.part = part;
    this.graph = part.graph;
    this.weight = weight;
    this.context = context;
  }

  /**
   * The loops, and those leftward arcs of an order that cannot be put back. It starts no thread.
   */
  public static int[] of(Digraph shape, int[] order) {
    Settings alone = new Settings(1, 0, 1, Settings.NO_LIMIT, (weight, bound, nanos) -> {});
    try (SearchContext context = new SearchContext(alone, System::nanoTime)) {
      // Putting arcs back reads no weight from the graph, and passes over its loops.
      AcyclicPart part =
          new AcyclicPart(
              new WeightedDigraph(
                  shape.vertexCount, shape.tails, shape.heads, new long[shape.arcCount]),
              order);
      new MinimalCut(part, a -> 1, context).makeMinimal();
      return shape.arcsWhere(a -> part.isCut(a) || shape.tails[a] == shape.heads[a]);
    }
  }

  /** An order without those cut arcs that are quickly seen to be needless, in linear time. */
  public static int[] quickly(WeightedDigraph graph, int[] order, SearchContext context) {
    if (context.isOver()) {
      return order;
    }
    MinimalCut minimal =
        new MinimalCut(
            new AcyclicPart(graph, order),
            a -> (double) graph.weights[a],
            context,
            context::isOver);
    int[] undecided =
        new BulkReach(minimal.part, order)
            .needless(
                minimal.part.cutArcs(),
                Tuning.BULK_VISITS * graph.arcCount,
                minimal.mustStop,
                context);
    if (undecided.length == 0) {
      return order;
    }
    // The searches that give up share the visits that the others have left over.
    for (long patience = 0; undecided.length > 0; ) {
      long visits = (long) (Tuning.PUT_BACK_VISITS * graph.arcCount) - minimal.part.work();
      if (visits / undecided.length <= 2 * patience) {
        break;
      }
      patience = visits / undecided.length;
      undecided = minimal.tryEach(undecided, patience);
    }
    return minimal.part.order();
  }

  /**
   * Leaves only arcs that close a cycle. Ever more patient searches put back what they can, and
   * between them {@link BulkReach} sorts out what is blocked. If it must stop, it leaves a cut that
   * is not minimal.
   */
  public void makeMinimal() {
    int[] undecided = part.distinctCutArcs(weight);
    for (long patience = 1 + (long) FIRST_VISITS * graph.arcCount / (undecided.length + 1);
        ;
        patience *= GROWTH) {
      undecided = tryEach(undecided, patience);
      if (undecided.length == 0 || mustStop.getAsBoolean()) {
        part.putBackRightwardArcs();
        return;
      }
      undecided =
          new BulkReach(part, part.order())
              .needless(undecided, Double.POSITIVE_INFINITY, mustStop, context);
    }
  }

  /** Roughly how long a cut takes to make minimal, if FASH takes so long for each arc. */
  public static double estimateNanos(int cutArcs, int arcs, double fashNanosPerArc) {
    return PAIR_COST * cutArcs * arcs * fashNanosPerArc;
  }

  /** Goes from the heaviest arc to the lightest, and returns those that it gave up on. */
  private int[] tryEach(int[] arcs, long patience) {
    int[] lightness =
        Arrays.stream(arcs).map(a -> descendingKey(weight.applyAsDouble(a))).toArray();
    IntList undecided = new IntList();
    long nextCheck = 0;
    for (int arc : Permutations.gather(arcs, Permutations.sortedBy(lightness))) {
      if (part.work() >= nextCheck) {
        if (mustStop.getAsBoolean()) {
          break;
        }
        nextCheck = part.work() + WORK_BETWEEN_CHECKS;
      }
      if (part.tryPutBack(arc, patience) == Attempt.GAVE_UP) {
        undecided.add(arc);
      }
    }
    return undecided.toArray();
  }

  /**
   * A key for the radix sort, which takes non-negative ints. The bits of a non-negative double sort
   * as the double does, and their high half has the exponent and 20 bits of the mantissa, which is
   * fine enough here. The complement turns the order round, and the mask clears the sign.
   */
  private static int descendingKey(double weight) {
    return ~(int) (Double.doubleToLongBits(weight) >> 32) & Integer.MAX_VALUE;
  }
}
