package dev.fash.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.FeedbackArcSet;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;

/** Checks of a result that share no code with the library. */
public final class CutChecks {
  private CutChecks() {}

  /** The promises that every algorithm makes. */
  public static <V, E> void assertValid(Graph<V, E> graph, FeedbackArcSet<V, E> cut) {
    Map<V, Integer> position = new HashMap<>();
    cut.getVertexOrder().forEach(v -> position.put(v, position.size()));
    assertEquals(graph.vertexSet().size(), cut.getVertexOrder().size());
    assertEquals(position.keySet(), graph.vertexSet());
    List<E> backwards =
        graph.edgeSet().stream()
            .filter(
                e -> position.get(graph.getEdgeSource(e)) >= position.get(graph.getEdgeTarget(e)))
            .toList();
    assertEquals(backwards, List.copyOf(cut));
    assertEquals(Double.parseDouble(weightOf(graph, cut).toString()), cut.getWeight());
    assertTrue(cut.getLowerBound() <= cut.getWeight());
    assertTrue(!cut.isOptimal() || cut.getLowerBound() == cut.getWeight());
  }

  /** Each edge of the cut closes a cycle with edges outside it. */
  public static <V, E> void assertMinimal(Graph<V, E> graph, Set<E> cut) {
    for (E edge : cut) {
      Set<V> seen = new HashSet<>(Set.of(graph.getEdgeTarget(edge)));
      Deque<V> open = new ArrayDeque<>(seen);
      while (!open.isEmpty() && !seen.contains(graph.getEdgeSource(edge))) {
        for (E next : graph.outgoingEdgesOf(open.poll())) {
          if (!cut.contains(next) && seen.add(graph.getEdgeTarget(next))) {
            open.add(graph.getEdgeTarget(next));
          }
        }
      }
      assertTrue(seen.contains(graph.getEdgeSource(edge)), () -> edge + " can be put back");
    }
  }

  public static <E> BigDecimal weightOf(Graph<?, E> graph, Collection<E> edges) {
    return edges.stream()
        .map(e -> new BigDecimal(graph.getEdgeWeight(e)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
