package dev.fash.internal.exact;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.search.Method;
import dev.fash.internal.search.Prover;
import dev.fash.internal.search.Turn;
import dev.fash.internal.search.bound.Relaxation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link CycleCover} one of the methods that take turns on a kernel.
 *
 * <p>Before its first turn, the method has to save up about as much work as loading OR-Tools takes.
 * So the library is neither looked for nor loaded if the other methods prove the graph sooner.
 * Loading it and setting up the solver cannot be cut short, so the method also sits out when too
 * little of a time limit is left.
 */
public final class CoverProver implements Prover {
  /** The least time left at which the native library is loaded. Loading cannot be stopped. */
  private static final long LOADING_NANOS = 1_000_000_000;

  /**
   * A solver takes some microseconds for each arc to set up and to free, and cannot be stopped in
   * either. With less time than this it would prove nothing, and only overrun the limit.
   */
  private static final long LEAST_NANOS_PER_ARC = 100_000;

  @Override
  public Method methodFor(WeightedDigraph graph, Function<SplitMix64, Relaxation> relaxation) {
    return new Method() {
      private @Nullable CycleCover cover;

      @Override
      public double leastWork() {
        return Math.max(Tuning.SOLVER_ENTRY, Tuning.SOLVER_ENTRY_PER_ARC * graph.arcCount);
      }

      @Override
      public double take(Turn turn) {
        long nanos = turn.context.deadline.remainingNanos();
        if (nanos / LEAST_NANOS_PER_ARC < graph.arcCount
            || (!OrTools.isLoaded() && nanos < LOADING_NANOS)) {
          return 0;
        }
        if (cover == null) {
          OrTools.load();
          cover = new CycleCover(graph, relaxation.apply(turn.random), turn.random.split());
        }
        return cover.take(turn);
      }
    };
  }
}
