package dev.fash;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.fash.internal.adapter.FeedbackSet;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.vertex.Split;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The vertices whose arcs a solution of the {@link Split} graph cuts.
 *
 * @param <V> the vertex type
 */
final class RemovedVertices<V> extends FeedbackSet<V, V> implements FeedbackVertexSet<V> {
  private static final long serialVersionUID = 1L;

  private final ImmutableMap<V, Double> weights;
  private final ImmutableList<V> kept;

  private RemovedVertices(
      ImmutableMap<V, Double> weights, List<V> kept, List<V> order, double sum, Solution solution) {
    super(weights.keySet(), () -> order, sum, solution.lowerBound, solution.optimal);
    this.weights = weights;
    this.kept = ImmutableList.copyOf(kept);
  }

  static <V> FeedbackVertexSet<V> of(Snapshot<V, ?> snapshot, double[] costs, Solution solution) {
    int[] staying = Split.staying(solution.order);
    int[] removed = Permutations.others(snapshot.vertices.size(), staying);
    Map<V, Double> weights = new LinkedHashMap<>();
    for (int v : removed) {
      weights.put(snapshot.vertices.get(v), costs[v]);
    }
    checkArgument(
        weights.size() == removed.length,
        "two vertices to remove are equal, and no set can hold both");
    double sum = ExactSum.of(costs, removed).nearest();
    return new RemovedVertices<>(
        ImmutableMap.copyOf(weights),
        snapshot.verticesAt(
            Arrays.stream(staying).filter(v -> Double.isInfinite(costs[v])).sorted().toArray()),
        snapshot.verticesAt(staying),
        sum,
        solution);
  }

  @Override
  public double getWeightOf(V vertex) {
    Double own = weights.get(vertex);
    checkArgument(own != null, "no such vertex in the set: %s", vertex);
    return own;
  }

  @Override
  public List<V> keptVertices() {
    return kept;
  }
}
