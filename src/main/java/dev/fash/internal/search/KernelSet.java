package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.construct.Greedy;
import dev.fash.internal.search.construct.SubsetDp;
import dev.fash.internal.search.reduce.Decomposition;
import java.util.ArrayList;
import java.util.List;

/** A graph broken down into kernels, each of which starts with a greedy order. */
final class KernelSet {
  final List<Kernel> kernels = new ArrayList<>();

  private final Decomposition decomposition;

  KernelSet(WeightedDigraph graph, SearchContext context) {
    decomposition = new Decomposition(graph, context);
    for (WeightedDigraph part : decomposition.kernels) {
      context.pass();
      kernels.add(new Kernel(part, Greedy.order(part, new SplitMix64(0), context)));
    }
  }

  /** Solves the kernels that the dynamic program can take. */
  void solveSmall(SearchContext context) {
    for (Kernel kernel : kernels) {
      if (kernel.graph.vertexCount <= SubsetDp.LIMIT) {
        context.pass();
        kernel.settle(new SubsetDp(kernel.graph, context).order());
      }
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
