package dev.fash.internal.search.anneal;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.minimal.MinimalCut;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.VertexGraph;
import java.util.Arrays;

/**
 * Anneals a kernel of a vertex set problem, with the move of {@link Eviction}. The orders that it
 * takes and gives are orders of the {@link Split} graph.
 *
 * <p>The right temperature depends on the arcs. An arc is <em>one-way</em> if no arc leads back,
 * and otherwise its ends are <em>rivals</em>. A graph of one-way arcs needs a high temperature, or
 * the order of its vertices never changes. In a graph of rivals the order does not matter, and such
 * heat would only spoil the set. So each {@code Blend} has a value for either kind of graph, and a
 * kernel mixes the two values by the share of its arcs that join rivals.
 */
public final class EvictionCooling extends Cooling {
  /**
   * The first and last temperatures, as shares of a removed vertex's weight. A third more or less
   * makes sets of random graphs up to 0.5% larger.
   */
  private static final Blend HOT = new Blend(0.35, 0.14);

  private static final Blend COLD = new Blend(0.18, 0.08);

  /**
   * The first temperature follows the weight at this quantile of the removed vertices. With the
   * median instead, sets are 3% heavier where weights range from 1 to 100.
   */
  private static final double HEAVY = 0.85;

  /** Arc visits for each arc in a sweep, chosen to take as long as one of {@link Reinsertion}. */
  private static final Blend VISITS = new Blend(10, 4);

  /**
   * Small kernels get this share of extra visits. Random ones get 0.3% smaller sets from it, and
   * still take under a second.
   */
  private static final double SMALL_BOOST = 0.7;

  /** At most this many arcs of a kernel earn the extra visits. */
  private static final int SMALL_ARCS = 6_000;

  /**
   * Only one pause in this many is taken, since a walk that evicts leaves few vertices needless.
   */
  private static final int PAUSES_PER_POLISH = 3;

  private record Blend(double oneWay, double rivals) {
    double of(VertexGraph graph) {
      return oneWay + (rivals - oneWay) * graph.rivals().neighbor.length / graph.arcCount;
    }
  }

  private final VertexGraph vertices;
  private final long visitsPerSweep;

  public EvictionCooling(VertexGraph graph, WeightedDigraph split, SearchContext context) {
    super(split, context);
    vertices = graph;
    visitsPerSweep =
        (long)
            (VISITS.of(graph)
                * (graph.arcCount + SMALL_BOOST * Math.min(graph.arcCount, SMALL_ARCS)));
  }

  @Override
  Walk start(int[] order, double sweeps, SplitMix64 random) {
    return new EvictionWalk(order, random);
  }

  private final class EvictionWalk implements Walk {
    private final Eviction eviction;
    private final double hot;
    private final double cold;
    private long sweeps;
    private int pauses;

    EvictionWalk(int[] start, SplitMix64 random) {
      long[] removed =
          Arrays.stream(graph.leftwardArcs(start))
              .mapToLong(a -> graph.weights[a])
              .sorted()
              .toArray();
      hot = HOT.of(vertices) * removed[(int) (removed.length * HEAVY)];
      cold = COLD.of(vertices) * removed[removed.length / 2];
      context.pass();
      eviction = new Eviction(vertices, random);
      eviction.jumpTo(Split.staying(start));
    }

    @Override
    public void sweep(double left) {
      double temperature = left == 0 ? 0 : cold + (hot - cold) * left;
      sweeps++;
      while (eviction.work() < sweeps * visitsPerSweep) {
        eviction.insertEach(temperature);
      }
    }

    @Override
    public void pause() {
      if (++pauses % PAUSES_PER_POLISH == 0) {
        eviction.jumpTo(
            Split.staying(polish(Split.order(vertices.vertexCount, eviction.staying()))));
      }
    }

    @Override
    public long bestCost() {
      return eviction.bestCost();
    }

    @Override
    public int[] bestOrder() {
      return Split.order(vertices.vertexCount, vertices.without(eviction.bestRemoved()));
    }

    @Override
    public int[] polish(int[] best) {
      return MinimalCut.quickly(graph, best, context);
    }
  }
}
