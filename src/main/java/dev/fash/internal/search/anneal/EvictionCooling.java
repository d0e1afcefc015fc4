package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.minimal.MinimalCut;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import java.util.Arrays;

/**
 * The annealing of vertex sets, by {@link Eviction}. Its orders are those of the split graph.
 *
 * <p>Along one-way arcs it takes heat to move the order. Among rivals there is no order to move,
 * and the same heat would only melt the set. So each constant has a value for either kind of graph,
 * and a kernel gets their mean by its share of rivals.
 */
public final class EvictionCooling extends Cooling {
  /**
   * Temperatures, as shares of a removed vertex's weight. A third more or less costs random graphs
   * up to 0.5%.
   */
  private static final Blend HOT = new Blend(0.35, 0.14);

  private static final Blend COLD = new Blend(0.18, 0.08);

  /**
   * The heat goes by a heavy vertex of the set, at this quantile. By the median, sets with weights
   * from 1 to 100 are 3% heavier.
   */
  private static final double HEAVY = 0.85;

  /**
   * Visits for each arc in a sweep, which then takes about as long as one of {@link Reinsertion}.
   */
  private static final Blend VISITS = new Blend(10, 4);

  /**
   * Small kernels get up to so many times as much: random ones gain 0.3% from it, and still take
   * under a second.
   */
  private static final double SMALL_BOOST = 0.7;

  /** The arcs of a kernel that count for that boost. */
  private static final int SMALL_ARCS = 6_000;

  /** A pause takes as long as several sweeps and seldom gains, so only one in so many is taken. */
  private static final int PAUSES_PER_POLISH = 4;

  private record Blend(double oneWay, double rivals) {
    double of(VertexGraph graph) {
      return oneWay + (rivals - oneWay) * graph.rivals().neighbor.length / graph.arcCount;
    }
  }

  private final VertexGraph graph;
  private final WeightedDigraph split;
  private final int[] start;
  private final long visitsPerSweep;
  private final double hot;
  private final double cold;

  public EvictionCooling(
      VertexGraph graph, WeightedDigraph split, int[] start, SearchContext context) {
    super(context);
    this.graph = graph;
    this.split = split;
    this.start = start;
    visitsPerSweep =
        (long)
            (VISITS.of(graph)
                * (graph.arcCount + SMALL_BOOST * Math.min(graph.arcCount, SMALL_ARCS)));
    context.pass();
    long[] removed =
        Arrays.stream(split.leftwardArcs(start))
            .mapToLong(a -> split.weights[a])
            .sorted()
            .toArray();
    hot = HOT.of(graph) * removed[(int) (removed.length * HEAVY)];
    cold = COLD.of(graph) * removed[removed.length / 2];
  }

  /** On a large kernel, two walks end too alike for the better one to matter. */
  @Override
  public boolean gainsFromSecondWalk() {
    return graph.arcCount <= 5 * SMALL_ARCS;
  }

  @Override
  double temperature(double left) {
    return cold + (hot - cold) * left;
  }

  @Override
  Walk start(WorkBudget budget, SplitMix64 random) {
    return new EvictionWalk(random);
  }

  private final class EvictionWalk implements Walk {
    private final Eviction eviction;
    private long sweeps;
    private int pauses;

    EvictionWalk(SplitMix64 random) {
      eviction = new Eviction(graph, random);
      eviction.jumpTo(Split.staying(start));
    }

    @Override
    public void sweep(double temperature) {
      sweeps++;
      while (eviction.work() < sweeps * visitsPerSweep) {
        eviction.insertEach(temperature);
      }
    }

    @Override
    public void pause() {
      if (++pauses % PAUSES_PER_POLISH == 0) {
        eviction.jumpTo(Split.staying(polish(Split.order(graph.vertexCount, eviction.staying()))));
      }
    }

    @Override
    public long bestCost() {
      return eviction.bestCost();
    }

    @Override
    public int[] bestOrder() {
      return Split.order(graph.vertexCount, graph.without(eviction.bestRemoved()));
    }

    @Override
    public int[] polish(int[] best) {
      return MinimalCut.quickly(split, best, context);
    }
  }
}
