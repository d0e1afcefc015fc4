package dev.fash.internal.adapter;

import com.google.common.collect.Iterables;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** A graph that may hold the arrays of a {@link Snapshot} already, which spares hashing it. */
public interface ArrayBacked<V, E> {
  /**
   * A graph in numbers. Nobody writes to any of it, and it does not follow later changes.
   *
   * @param edges may make each edge object only when it is asked for
   * @param arcOf the number of one of those edges, and -1 for any other object
   */
  record Numbered<V, E>(
      List<V> vertices, List<E> edges, Digraph digraph, ToIntFunction<@Nullable Object> arcOf) {}

  /** Null once vertices or edges have been added or removed. */
  @Nullable Numbered<V, E> numbered();

  /** The present weight of each of those edges. */
  ArcWeights weights();

  /** Whether any edge of any graph has a weight other than 1. */
  static <E> boolean hasWeights(Graph<?, E> graph) {
    if (!(graph instanceof ArrayBacked<?, ?> backed) || backed.numbered() == null) {
      return Iterables.any(graph.edgeSet(), edge -> graph.getEdgeWeight(edge) != 1);
    }
    return !backed.weights().areAllOne();
  }
}
