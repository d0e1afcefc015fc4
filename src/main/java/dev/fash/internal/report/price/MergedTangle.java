package dev.fash.internal.report.price;

import dev.fash.internal.adapter.DeclaredLayers;
import dev.fash.internal.adapter.DerivedGraph;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.RemainingGraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jgrapht.Graph;

/**
 * One tangle as a small graph of its own, on which its prices are worked out. Its vertices are
 * numbered from 0. Parallel edges are merged into one arc, since an order cuts all of them or none.
 * Any layers are added as kept arcs, by {@code Layers.withDividers}, and those arcs stand for no
 * edge of the caller's.
 */
final class MergedTangle<V, E> {
  /** How another cut differs from the given one, in arcs, and how much heavier it is. */
  @SuppressWarnings("ArrayRecordComponent") // Changes are never compared.
  record Change(int[] added, int[] spared, BigDecimal extra) {}

  final Digraph graph;
  final boolean[] isCut;
  final boolean[] isKept;

  private final RemainingGraph<V, E> whole;
  private final int[] members;
  private final List<int[]> bundles;

  MergedTangle(RemainingGraph<V, E> whole, CutComponent tangle, Set<E> cut, Predicate<E> kept) {
    this.whole = whole;
    members = tangle.members;
    bundles = whole.digraph.parallelArcs(tangle.arcs);
    graph =
        whole
            .layers
            .among(members)
            .withDividers(
                new Digraph(
                    members.length,
                    localEnds(whole.digraph.tails),
                    localEnds(whole.digraph.heads)));
    isCut = new boolean[graph.arcCount];
    isKept = new boolean[graph.arcCount];
    Arrays.fill(isKept, bundles.size(), graph.arcCount, true);
    for (int a = 0; a < bundles.size(); a++) {
      List<E> edges = edgesOf(a);
      isCut[a] = cut.containsAll(edges);
      isKept[a] = edges.stream().anyMatch(kept);
    }
  }

  DeclaredLayers layers() {
    return whole.declared;
  }

  private int[] localEnds(int[] ends) {
    return bundles.stream()
        .mapToInt(bundle -> Arrays.binarySearch(members, ends[bundle[0]]))
        .toArray();
  }

  List<E> edgesOf(int... arcs) {
    return Arrays.stream(arcs)
        .filter(a -> a < bundles.size())
        .flatMap(a -> Arrays.stream(bundles.get(a)))
        .mapToObj(whole.snapshot.edges::get)
        .toList();
  }

  ExactSum weightOf(int arc) {
    return whole.snapshot.weights.sumOf(bundles.get(arc));
  }

  Change change(int[] added, int[] spared) {
    ExactSum extra = new ExactSum();
    addTo(extra, added, 1);
    addTo(extra, spared, -1);
    return new Change(added, spared, extra.exact());
  }

  private void addTo(ExactSum sum, int[] arcs, int sign) {
    for (int a : arcs) {
      for (int parallel : bundles.get(a)) {
        sum.add(sign * whole.snapshot.weights.get(parallel));
      }
    }
  }

  /** The change to a cut of {@link #toGraph}. */
  Change changeTo(Graph<V, E> solved, Set<E> cut) {
    IntPredicate inCut =
        a -> edgesOf(a).stream().filter(solved::containsEdge).allMatch(cut::contains);
    return change(
        graph.arcsWhere(a -> !isCut[a] && !isKept[a] && inCut.test(a)),
        graph.arcsWhere(a -> isCut[a] && !inCut.test(a)));
  }

  /**
   * The tangle for an algorithm. One edge stands for its parallels, unless their sum would be
   * rounded.
   */
  Graph<V, E> toGraph(Predicate<E> kept) {
    Map<E, Double> weights = new LinkedHashMap<>();
    for (int a = 0; a < bundles.size(); a++) {
      List<E> edges = edgesOf(a);
      ExactSum sum = weightOf(a);
      if (Double.isFinite(sum.nearest())
          && new BigDecimal(sum.nearest()).compareTo(sum.exact()) == 0) {
        weights.put(edges.stream().filter(kept).findFirst().orElse(edges.get(0)), sum.nearest());
      } else {
        edges.forEach(edge -> weights.put(edge, whole.graph.getEdgeWeight(edge)));
      }
    }
    return DerivedGraph.partOf(whole.graph, whole.snapshot.verticesAt(members), weights);
  }
}
