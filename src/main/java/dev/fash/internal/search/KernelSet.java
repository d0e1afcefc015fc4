package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.search.reduce.Decomposition;
import java.util.ArrayList;
import java.util.List;

/** A graph broken down into kernels. Each starts with an order, and the small ones are solved. */
final class KernelSet {
  final List<Kernel> kernels = new ArrayList<>();

  private final Decomposition decomposition;

  KernelSet(WeightedDigraph graph, SearchContext context) {
    decomposition = new Decomposition(graph, context);
    for (WeightedDigraph part : decomposition.kernels) {
      context.pass();
      boolean small = part.vertexCount <= SubsetDp.LIMIT;
      Kernel kernel =
          new Kernel(
              part, small ? new SubsetDp(part).order() : Greedy.order(part, new SplitMix64(0)));
      kernel.raiseBound(small ? kernel.cost() : 0);
      kernels.add(kernel);
    }
  }

  long cost() {
    return decomposition.offset() + kernels.stream().mapToLong(Kernel::cost).sum();
  }

  long bound() {
    return decomposition.offset() + kernels.stream().mapToLong(Kernel::bound).sum();
  }

  int[] order() {
    return decomposition.lift(k -> kernels.get(k).order());
  }
}
