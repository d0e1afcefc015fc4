package dev.fash;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Thrown when the edges that must be kept form a cycle, so that no feedback arc set exists.
 *
 * <pre>{@code
 * try {
 *   FeedbackArcSets.find(graph, options.withKeptEdges(kept::contains));
 * } catch (KeptCycleException e) {
 *   System.err.println("Release one of " + e.getCycle());
 * }
 * }</pre>
 */
public final class KeptCycleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMED = 20;

  private final transient List<?> vertices;
  private final transient List<?> edges;

  KeptCycleException(List<?> vertices, List<?> edges) {
    super("no cut exists, because edges that must be kept form a cycle: " + describe(vertices));
    this.vertices = vertices;
    this.edges = edges;
  }

  private static String describe(List<?> vertices) {
    int more = vertices.size() - MOST_NAMED;
    return vertices.stream().limit(MOST_NAMED).map(v -> v + " -> ").collect(Collectors.joining())
        + (more > 0 ? "(" + more + " more) -> " : "")
        + vertices.get(0);
  }

  /**
   * Returns the graph's own edges along the cycle.
   *
   * @return an unmodifiable list, which is empty after deserialization
   */
  public List<?> getCycle() {
    return edges == null ? List.of() : edges;
  }

  /**
   * Returns the source of each edge of {@link #getCycle()}, in the same order.
   *
   * @return an unmodifiable list, which is empty after deserialization
   */
  public List<?> getCycleVertices() {
    return vertices == null ? List.of() : vertices;
  }
}
