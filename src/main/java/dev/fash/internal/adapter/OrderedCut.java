package dev.fash.internal.adapter;

import com.google.common.base.Suppliers;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.graph.Solution;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cut that one of this library's algorithms has found, as a set of the caller's edges. It
 * consists of the loops and the edges that point backwards in a vertex order, and so it cannot
 * leave a cycle.
 *
 * <p>It remembers the {@link Premises} under which it was found, so that a report can tell whether
 * its lower bound still holds.
 */
public abstract class OrderedCut<V, E> extends FeedbackSet<V, E> {
  private static final long serialVersionUID = 1L;

  /** Weak, so that a result does not hold on to a copy of the whole graph. Null once stored. */
  private final transient @Nullable WeakReference<Digraph> digraph;

  private final int[] arcs;

  /** Null for an empty cut, which is the lightest under any. */
  private final @Nullable Premises premises;

  protected OrderedCut(Snapshot<V, E> snapshot, Solution solution, Layers layers, int... keptArcs) {
    super(
        snapshot.edgeSetAt(solution.arcs),
        lazily(snapshot.vertices, solution.order),
        snapshot.weights.sumOf(solution.arcs).nearest(),
        solution.lowerBound,
        solution.optimal);
    digraph = new WeakReference<>(snapshot.digraph);
    arcs = solution.arcs;
    premises = arcs.length == 0 ? null : new Premises(snapshot, layers, keptArcs);
  }

  /** Whether a set is a result of ours whose bound holds for this graph, layers and kept edges. */
  public static <E> boolean isBoundedIn(
      Collection<E> cut, Snapshot<?, E> graph, Layers layers, Predicate<? super E> kept) {
    return cut instanceof OrderedCut<?, ?> own
        && (own.premises == null || own.premises.holdIn(graph, layers, kept));
  }

  /** Many callers never ask for the order, and a file's names are made only on demand. */
  private static <V> Supplier<List<V>> lazily(List<V> vertices, int[] order) {
    return Suppliers.memoize(() -> Snapshot.pick(vertices, order));
  }

  /** The arcs of a set if it is a result for this very graph, or else null. */
  public static int @Nullable [] arcsOf(Collection<?> cut, Digraph graph) {
    return cut instanceof OrderedCut<?, ?> own
            && own.digraph != null
            && graph.equals(own.digraph.get())
        ? own.arcs
        : null;
  }
}
