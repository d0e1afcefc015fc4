package dev.fash.internal.report.html;

import com.google.common.collect.ImmutableSet;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.fash.Fash;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.report.model.Findings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The order in which the page lists the vertices, and for each arc whether it is drawn as plain,
 * cut or frozen. It is the order of the cut. That order says nothing about the vertices within a
 * cycle of frozen edges, so FASH sorts those.
 */
final class ShownOrder {
  enum Kind {
    PLAIN(0),
    CUT(1),
    FROZEN(2);

    /** What the script knows it by. */
    final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  private final int[] position;
  private final BitSet cut = new BitSet();
  private final BitSet frozen = new BitSet();

  <V, E> ShownOrder(Findings<V, E> findings) {
    Digraph graph = findings.remaining.digraph;
    Arrays.stream(findings.cutArcs()).forEach(cut::set);
    Digraph uncut = graph.withArcs(graph.arcsWhere(a -> !cut.get(a)));
    // The components that the cut leaves are single vertices, unless there are frozen cycles.
    Partition rest = Partition.of(uncut);
    Map<V, Integer> given = new HashMap<>();
    findings.summary.order().get().forEach(vertex -> given.put(vertex, given.size()));
    List<V> vertices = findings.remaining.snapshot.vertices;
    int[] order = Permutations.identity(graph.vertexCount);
    if (findings.isFrozen()) {
      Arrays.stream(findings.remaining.arcsOf(ImmutableSet.copyOf(findings.toleratedEdges())))
          .forEach(frozen::set);
      // The cut says nothing of the order among frozen cycles. FASH leaves few of their edges
      // pointing back.
      order = Fash.order(uncut, rest, Checkpoint.newInterrupt());
    }
    int[] keys =
        Arrays.stream(order)
            .map(v -> given.getOrDefault(vertices.get(rest.leaderOf(v)), 0))
            .toArray();
    position = Permutations.inverse(Permutations.gather(order, Permutations.sortedBy(keys)));
  }

  int[] sorted(int[] vertices) {
    return Permutations.gather(
        vertices, Permutations.sortedBy(Permutations.gather(position, vertices)));
  }

  Kind kindOf(int arc) {
    return cut.get(arc) ? Kind.CUT : frozen.get(arc) ? Kind.FROZEN : Kind.PLAIN;
  }
}
