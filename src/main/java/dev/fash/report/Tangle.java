package dev.fash.report;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.fash.internal.graph.ExactSum;
import dev.fash.internal.graph.IntList;
import dev.fash.internal.graph.Partition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A strongly connected component that has a cycle, with its share of a cut. A vertex with only a
 * self-loop is a tangle too.
 *
 * <pre>{@code
 * for (Tangle<String, DefaultEdge> tangle : CycleReport.of(graph, cut).getTangles()) {
 *   System.out.println(tangle.getVertices() + ": cut " + tangle.getCutEdges());
 *   System.out.println("  for instance because of " + tangle.getCycles().get(0));
 * }
 * }</pre>
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class Tangle<V, E> {
  private final Scope<V, E> scope;
  private final Witnesses witnesses;
  private final int[] members;
  private final int edgeCount;
  private final int[] cutArcs;

  private Tangle(
      Scope<V, E> scope, Witnesses witnesses, int[] members, int edgeCount, int[] cutArcs) {
    this.scope = scope;
    this.witnesses = witnesses;
    this.members = members;
    this.edgeCount = edgeCount;
    this.cutArcs = cutArcs;
  }

  static <V, E> List<Tangle<V, E>> largestFirst(Scope<V, E> scope, Witnesses witnesses) {
    Partition parts = scope.parts;
    int[] edgeCounts = new int[parts.count];
    for (int arc : scope.digraph.arcsWhere(scope::isOnCycle)) {
      edgeCounts[scope.partOf(arc)]++;
    }
    Map<Integer, IntList> shares = new LinkedHashMap<>();
    for (int arc : witnesses.cutArcs) {
      if (scope.isOnCycle(arc)) {
        shares.computeIfAbsent(scope.partOf(arc), part -> new IntList()).add(arc);
      }
    }
    List<Tangle<V, E>> tangles = new ArrayList<>();
    shares.forEach(
        (part, share) -> {
          int[] members = parts.membersOf(part);
          tangles.add(new Tangle<>(scope, witnesses, members, edgeCounts[part], share.toArray()));
        });
    tangles.sort(
        Comparator.<Tangle<V, E>>comparingInt(t -> -t.members.length)
            .thenComparingInt(t -> -t.edgeCount)
            .thenComparingInt(t -> t.members[0]));
    return Collections.unmodifiableList(tangles);
  }

  /**
   * Returns the vertices, each of which can reach all the others.
   *
   * @return an unmodifiable list, in the order of {@code vertexSet()}
   */
  public List<V> getVertices() {
    return scope.snapshot.verticesAt(members);
  }

  /**
   * Returns how many edges run within the tangle. Each of them lies on a cycle.
   *
   * @return the number, self-loops and parallel edges included
   */
  public int getEdgeCount() {
    return edgeCount;
  }

  /**
   * Returns the edges of the cut that run within the tangle.
   *
   * @return an unmodifiable list, in the order of {@code edgeSet()}, and never empty
   */
  public List<E> getCutEdges() {
    return scope.snapshot.edgesAt(cutArcs);
  }

  /**
   * Returns the weight of {@link #getCutEdges()}.
   *
   * @return the sum of the graph's weights
   */
  public double getCutWeight() {
    return ExactSum.of(scope.snapshot.weights, cutArcs).nearest();
  }

  /**
   * Returns one cycle for each of {@link #getCutEdges()}: a shortest one that the edge closes when
   * it alone is put back. An edge that closes none, which FASH may cut, gets a shortest cycle
   * through it.
   *
   * <p>A cycle is searched for each time that it is read, in time up to linear in the tangle.
   *
   * @return an unmodifiable list of cycles, each as the graph's edges in turn, the cut edge first
   */
  public List<List<E>> getCycles() {
    return Collections.unmodifiableList(
        Lists.transform(Ints.asList(cutArcs), a -> scope.snapshot.edgesAt(witnesses.through(a))));
  }

  /** The cut arcs, with those that are parallel put together. */
  List<int[]> bundles() {
    Map<Long, IntList> bundles = new LinkedHashMap<>();
    for (int arc : cutArcs) {
      bundles.computeIfAbsent(scope.endsOf(arc), ends -> new IntList(1)).add(arc);
    }
    return bundles.values().stream().map(IntList::toArray).toList();
  }

  /**
   * Lists the vertices and the cut edges.
   *
   * @return text for debugging
   */
  @Override
  public String toString() {
    return getVertices() + ", cut " + getCutEdges();
  }
}
