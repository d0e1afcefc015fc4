package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.search.bound.Relaxation;
import java.util.function.Function;

/**
 * Adds an outside solver to the search, as one more {@link Method} for each kernel. The exact
 * algorithm is the search with a prover: the {@link Schedule} then goes on until every kernel is
 * proven or the time is up.
 */
@FunctionalInterface
public interface Prover {
  /**
   * The solver's method for a kernel.
   *
   * @param relaxation gives the kernel's relaxation, which the method may read during its turns
   */
  Method methodFor(WeightedDigraph graph, Function<SplitMix64, Relaxation> relaxation);
}
