package dev.fash.internal.report.model;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Ints;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member that causes a whole tangle of groups: without some of its references there would be no
 * cycle in it. A file that bundles all parts of a library, from a folder that those parts use, is
 * an example.
 *
 * @param name what a report calls the member
 * @param arcs the references, which are all that there are on their edges between groups
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these, or writes to the array.
public record Culprit(String name, int[] arcs, double weight) {
  /**
   * A member whose references weigh more than so many times the cut is more likely to be a part of
   * the design than its fault.
   */
  private static final double MOST_CUTS = 2;

  /** Each test takes a pass over the tangle, so only the lightest suspects get one. */
  private static final int MOST_TESTED = 20;

  /** Null if no member causes the tangle, or if two could be blamed with equal right. */
  public static <V, E> @Nullable Culprit of(RemainingGraph<V, E> remaining, CutComponent tangle) {
    Members<?, E> members = remaining.whole.members();
    if (members == null || members.groupOf() == null || !remaining.layers.isEmpty()) {
      return null;
    }
    List<int[]> edges = remaining.digraph.parallelArcs(tangle.arcs);
    ListMultimap<String, int[]> bySoleSource =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (int[] edge : edges) {
      List<E> references = Lists.transform(Ints.asList(edge), remaining.snapshot.edges::get);
      String source = members.sourceName(references.get(0));
      if (references.stream().allMatch(reference -> members.sourceName(reference).equals(source))) {
        bySoleSource.put(source, edge);
      }
    }
    double cut = weightOf(remaining, tangle.cutArcs);
    List<Culprit> lightest =
        bySoleSource.keySet().stream()
            .map(name -> suspect(remaining, name, bySoleSource.get(name)))
            .filter(suspect -> suspect.weight >= cut && suspect.weight <= MOST_CUTS * cut)
            // An index file is there to refer to others.
            .filter(suspect -> !Members.standsForItsGroup(suspect.name))
            .sorted(Comparator.comparingDouble(Culprit::weight))
            .limit(MOST_TESTED)
            .filter(suspect -> suspect.endsAllCyclesOf(edges, remaining.digraph))
            .limit(2)
            .toList();
    return lightest.isEmpty()
            || (lightest.size() == 2 && lightest.get(0).weight == lightest.get(1).weight)
        ? null
        : lightest.get(0);
  }

  private static Culprit suspect(RemainingGraph<?, ?> remaining, String name, List<int[]> edges) {
    int[] arcs = edges.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    return new Culprit(name, arcs, weightOf(remaining, arcs));
  }

  private static <E> double weightOf(RemainingGraph<?, E> remaining, int[] arcs) {
    return remaining.whole.weightOf(remaining.snapshot.edgesAt(arcs));
  }

  private boolean endsAllCyclesOf(List<int[]> edges, Digraph graph) {
    int[] others =
        edges.stream()
            .mapToInt(edge -> edge[0])
            .filter(arc -> Arrays.binarySearch(arcs, arc) < 0)
            .toArray();
    return TopologicalOrder.lowestFirst(graph.withArcs(others)).length == graph.vertexCount;
  }

  /**
   * Of equally light cuts, the one through a culprit is the one to make. This gives an order of the
   * vertices for such a cut, or an empty list if the given cut is as good in that respect.
   */
  static <V, E> List<V> orderBlamingCulprits(
      RemainingGraph<V, E> remaining, FeedbackArcSet<V, E> cut) {
    IntList arcs = new IntList();
    boolean differs = false;
    for (CutComponent tangle : CutComponent.largestFirst(remaining, remaining.arcsOf(cut))) {
      Culprit culprit = of(remaining, tangle);
      boolean isBlamed = culprit != null && culprit.weight == weightOf(remaining, tangle.cutArcs);
      int[] chosen = culprit != null && isBlamed ? culprit.arcs : tangle.cutArcs;
      differs |= !Arrays.equals(chosen, tangle.cutArcs);
      Arrays.stream(chosen).forEach(arcs::add);
    }
    Digraph graph = remaining.digraph;
    return differs
        ? remaining.snapshot.verticesAt(
            TopologicalOrder.lowestFirst(
                graph.withArcs(Permutations.others(graph.arcCount, arcs.toArray()))))
        : List.of();
  }
}
