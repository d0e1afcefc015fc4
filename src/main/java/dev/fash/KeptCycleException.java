package dev.fash;

import dev.fash.internal.text.Phrases;
import java.util.List;
import java.util.Objects;

/**
 * Thrown when the edges or vertices that must be kept form a cycle, so that no feedback set exists.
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

  private final transient List<?> vertices;
  private final transient List<?> edges;

  KeptCycleException(String keptThings, List<?> vertices, List<?> edges) {
    super(Phrases.unescapedKeptCycle(keptThings, vertices, Objects::toString));
    this.vertices = vertices;
    this.edges = edges;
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
