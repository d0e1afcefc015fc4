package dev.fash;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ForwardingSet;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.vertex.Split;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The vertices whose arcs a solution of the {@link Split} graph cuts. */
final class RemovedVertices<V> extends ForwardingSet<V> implements FeedbackVertexSet<V> {
  private final Map<V, Double> weights;
  private final List<V> order;
  private final double weight;
  private final double lowerBound;
  private final boolean optimal;

  RemovedVertices(Snapshot<V, ?> snapshot, double[] costs, Solution solution) {
    int[] staying = Split.staying(solution.order);
    int[] removed = Permutations.others(snapshot.vertices.size(), staying);
    Map<V, Double> byVertex = new LinkedHashMap<>();
    for (int v : removed) {
      byVertex.put(snapshot.vertices.get(v), costs[v]);
    }
    checkArgument(
        byVertex.size() == removed.length,
        "two vertices to remove are equal, and no set can hold both");
    weights = Collections.unmodifiableMap(byVertex);
    order = snapshot.verticesAt(staying);
    weight = ExactSum.of(costs, removed).nearest();
    optimal = solution.optimal;
    lowerBound = optimal ? weight : solution.lowerBound;
  }

  @Override
  protected Set<V> delegate() {
    return weights.keySet();
  }

  @Override
  public double getWeight() {
    return weight;
  }

  @Override
  public double getWeightOf(V vertex) {
    Double own = weights.get(vertex);
    checkArgument(own != null, "no such vertex in the set: %s", vertex);
    return own;
  }

  @Override
  public List<V> getVertexOrder() {
    return order;
  }

  @Override
  public double getLowerBound() {
    return lowerBound;
  }

  @Override
  public boolean isOptimal() {
    return optimal;
  }
}
