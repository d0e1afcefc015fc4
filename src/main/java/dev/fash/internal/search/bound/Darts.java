package dev.fash.internal.search.bound;

import dev.fash.internal.graph.WeightedDigraph;

/**
 * The arcs of a graph in both directions. A <em>dart</em> is an arc taken in one of its two
 * directions: dart {@code 2a} runs along arc {@code a}, and dart {@code 2a + 1} runs against it. In
 * any vertex order, exactly one of the two points left.
 *
 * <p>A cycle of darts may thus follow arcs backwards, and like every cycle it has a dart that
 * points left. Branch and cut uses such cycles as constraints.
 */
public final class Darts {
  private Darts() {}

  /** The graph of the darts. Both darts of a kept arc are kept, since neither can change. */
  public static WeightedDigraph of(WeightedDigraph graph) {
    int count = 2 * graph.arcCount;
    WeightedDigraph darts =
        new WeightedDigraph(graph.vertexCount, new int[count], new int[count], new long[count]);
    for (int dart = 0; dart < count; dart++) {
      int arc = arcOf(dart);
      darts.tails[dart] = runsAlong(dart) ? graph.tails[arc] : graph.heads[arc];
      darts.heads[dart] = runsAlong(dart) ? graph.heads[arc] : graph.tails[arc];
      darts.weights[dart] = graph.weights[arc];
    }
    return darts;
  }

  static int along(int arc) {
    return 2 * arc;
  }

  static int opposite(int dart) {
    return dart ^ 1;
  }

  static int arcOf(int dart) {
    return dart >> 1;
  }

  public static boolean runsAlong(int dart) {
    return (dart & 1) == 0;
  }
}
