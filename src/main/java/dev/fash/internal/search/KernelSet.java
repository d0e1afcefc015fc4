package dev.fash.internal.search;

import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.reduce.Decomposition;
import dev.fash.internal.vertex.Split;
import dev.fash.internal.vertex.Subdivision;
import dev.fash.internal.vertex.VertexGraph;
import dev.fash.internal.vertex.VertexReduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * A graph broken down into kernels, each of which starts with a greedy order. {@link #order}
 * <em>lifts</em> the kernels' orders, which means that it joins them into an order of the whole
 * graph.
 *
 * <p>There are two sets of reductions. A graph that is mostly a {@link Split} one is really a
 * problem about removing vertices, even if it was the caller who split them, and goes to {@link
 * VertexReduction}. Any other graph goes to {@link Decomposition}.
 */
final class KernelSet {
  final List<Kernel> kernels = new ArrayList<>();
  private final long offset;
  private final Supplier<int[]> lift;

  /**
   * @param startsAsNumbered whether the numbering of the vertices is a good order. A kernel then
   *     starts from that, unless the greedy order is lighter. The reductions keep the numbering
   */
  KernelSet(WeightedDigraph graph, boolean startsAsNumbered, SearchContext context) {
    if (isAboutVertices(graph)) {
      Subdivision subdivision = new Subdivision(graph);
      int[] arcs = subdivision.arcs;
      VertexReduction reduction = new VertexReduction(subdivision.graph, context);
      for (VertexGraph part : reduction.kernels) {
        context.pass();
        kernels.add(Kernel.ofVertices(part, context));
      }
      offset = reduction.offset;
      lift =
          () ->
              orderWithout(graph, arcs, reduction.lift(k -> Split.staying(kernels.get(k).order())));
    } else {
      Decomposition decomposition = new Decomposition(graph, context);
      for (WeightedDigraph part : decomposition.kernels) {
        context.pass();
        int[] order = Greedy.order(part, new SplitMix64(0), context);
        Kernel kernel = new Kernel(part, startsAsNumbered ? nearNumbering(part) : order);
        if (startsAsNumbered) {
          kernel.offer(order);
        }
        kernels.add(kernel);
      }
      offset = decomposition.offset();
      lift = () -> decomposition.lift(k -> kernels.get(k).order());
    }
  }

  /** The numbering of the vertices, changed only as far as the kept arcs demand. */
  private static int[] nearNumbering(WeightedDigraph graph) {
    return TopologicalOrder.lowestFirst(graph.withArcs(graph.arcsWhere(graph::isKept)));
  }

  /**
   * Whether the graph is mostly a {@link Split} one: most arcs are kept, and most others are the
   * only way out of their tail and into their head. Moving a vertex then gains next to nothing,
   * while the same graph as a vertex set problem has strong reductions and moves.
   */
  private static boolean isAboutVertices(WeightedDigraph graph) {
    int[] others = graph.arcsWhere(a -> !graph.isKept(a));
    if (others.length > graph.arcCount - others.length) {
      return false;
    }
    int[] outDegree = graph.outDegrees();
    int[] inDegree = graph.inDegrees();
    long lone =
        Arrays.stream(others)
            .filter(a -> outDegree[graph.tails[a]] == 1 && inDegree[graph.heads[a]] == 1)
            .count();
    return 2 * lone > others.length;
  }

  private static int[] orderWithout(WeightedDigraph graph, int[] arcs, boolean[] removed) {
    boolean[] cut = new boolean[graph.arcCount];
    for (int i = 0; i < arcs.length; i++) {
      cut[arcs[i]] = removed[i];
    }
    return TopologicalOrder.lowestFirst(graph.withArcs(graph.arcsWhere(a -> !cut[a])));
  }

  long cost() {
    return offset + kernels.stream().mapToLong(Kernel::cost).sum();
  }

  long bound() {
    return offset + kernels.stream().mapToLong(Kernel::bound).sum();
  }

  int[] order() {
    return lift.get();
  }
}
