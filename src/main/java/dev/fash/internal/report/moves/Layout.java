package dev.fash.internal.report.moves;

import com.google.common.collect.ContiguousSet;
import com.google.common.primitives.Ints;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.LocalSearchFeedbackArcSetAlgorithm;
import dev.fash.internal.adapter.DeclaredLayers;
import dev.fash.internal.adapter.DerivedGraph;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.Solver;
import dev.fash.internal.report.model.SolvingBudget;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * One assignment of the members to groups, with the graph between those groups and its tangles. It
 * is immutable, so a step makes a new one.
 */
final class Layout {
  static final int NO_TANGLE = -1;

  final MemberGraph<?> graph;
  final int[] groupOf;
  final int groupCount;

  /** For each group, the first group that it came from, or else itself. */
  final int[] origins;

  /** A new group is in the layer of its origin. Otherwise a split would escape the layers. */
  final Layers layers;

  /** One arc for each pair of groups. */
  final Digraph between;

  /** For each of those arcs, the arcs between members that it stands for. */
  final List<int[]> memberArcs;

  /** For each group, the number of its tangle, or {@link #NO_TANGLE}. */
  final int[] tangleOf;

  /** The number of groups in the largest tangle. */
  final int largestTangle;

  private final DeclaredLayers declared;

  /** The layers are those of the groups that exist before any step. */
  Layout(MemberGraph<?> graph, int groupCount, Layers layers) {
    this(graph, graph.homeOf, Permutations.identity(groupCount), layers);
  }

  private Layout(MemberGraph<?> graph, int[] groupOf, int[] origins, Layers layersOfOrigins) {
    this.graph = graph;
    this.groupOf = groupOf;
    this.origins = origins;
    groupCount = origins.length;
    layers = layersOfOrigins.among(origins);
    Digraph all =
        new Digraph(
            groupCount,
            Permutations.gather(groupOf, graph.digraph.tails),
            Permutations.gather(groupOf, graph.digraph.heads));
    memberArcs = all.parallelArcs(all.arcsWhere(a -> all.tails[a] != all.heads[a]));
    between = all.withArcs(memberArcs.stream().mapToInt(arcs -> arcs[0]).toArray());
    declared =
        new DeclaredLayers(
            IntStream.range(0, layers.count)
                .mapToObj(
                    layer ->
                        IntStream.range(0, groupCount)
                            .filter(group -> layers.of(group) == layer)
                            .boxed()
                            .toList())
                .toList());
    List<CutComponent> tangles =
        CutComponent.largestFirst(
            new RemainingGraph<>(GivenGraph.of(asGraph(arc -> 1)), List.of(), declared),
            Permutations.identity(between.arcCount));
    largestTangle = tangles.isEmpty() ? 0 : tangles.get(0).members.length;
    tangleOf = new int[groupCount];
    Arrays.fill(tangleOf, NO_TANGLE);
    for (int tangle = 0; tangle < tangles.size(); tangle++) {
      for (int group : tangles.get(tangle).members) {
        tangleOf[group] = tangle;
      }
    }
  }

  /** A new group has the next free number. */
  Layout after(Candidate step) {
    int[] changed = groupOf.clone();
    for (int member : step.members()) {
      changed[member] = step.to();
    }
    int[] more =
        isNew(step.to()) ? Ints.concat(origins, new int[] {origins[step.from()]}) : origins;
    return new Layout(graph, changed, more, layers);
  }

  boolean isNew(int group) {
    return group == groupCount;
  }

  /** By group, in ascending order. */
  Buckets members() {
    return new Buckets(groupCount, Permutations.identity(graph.size), member -> groupOf[member]);
  }

  long tangledGroups() {
    return Arrays.stream(tangleOf).filter(tangle -> tangle != NO_TANGLE).count();
  }

  /** The edges within tangles that a later layout no longer has, each as its two groups. */
  List<List<Integer>> edgesEndedIn(Layout after) {
    Set<List<Integer>> ended = edges();
    ended.removeAll(after.edges());
    return ended.stream()
        .filter(ends -> tangleOf[ends.get(0)] != NO_TANGLE)
        .filter(ends -> tangleOf[ends.get(0)] == tangleOf[ends.get(1)])
        .toList();
  }

  private Set<List<Integer>> edges() {
    Set<List<Integer>> edges = new LinkedHashSet<>();
    for (int arc = 0; arc < between.arcCount; arc++) {
      edges.add(List.of(between.tails[arc], between.heads[arc]));
    }
    return edges;
  }

  double weightOf(int arc) {
    double sum = 0;
    for (int memberArc : memberArcs.get(arc)) {
      sum += graph.weights[memberArc];
    }
    return Math.min(sum, Double.MAX_VALUE);
  }

  /** The order of the groups for the lightest cut that is found. */
  Solved solve(FeedbackArcSetOptions<?> search, SolvingBudget budget) {
    return solve(this::weightOf, search, budget);
  }

  /** The order for the cut with the fewest pairs of members, which is what a ratchet counts. */
  Solved solveForPairs(FeedbackArcSetOptions<?> search, SolvingBudget budget) {
    return solve(arc -> memberArcs.get(arc).length, search, budget);
  }

  private Solved solve(
      IntToDoubleFunction weightOf, FeedbackArcSetOptions<?> search, SolvingBudget budget) {
    boolean[] kept = new boolean[between.arcCount];
    double[] weights = new double[between.arcCount];
    for (int arc = 0; arc < between.arcCount; arc++) {
      weights[arc] = weightOf.applyAsDouble(arc);
      for (int memberArc : memberArcs.get(arc)) {
        kept[arc] |= graph.kept[memberArc];
      }
    }
    FeedbackArcSet<Integer, Integer> cut =
        budget.spend(
            new Solver<>(
                LocalSearchFeedbackArcSetAlgorithm::new,
                FeedbackArcSetOptions.<Integer>defaults()
                    .withSeed(search.getSeed())
                    .withThreads(search.getThreads())
                    .withKeptEdges(arc -> kept[arc])),
            asGraph(arc -> weights[arc]),
            declared);
    return new Solved(this, Ints.toArray(cut.getVertexOrder()), cut.isOptimal());
  }

  private Graph<Integer, Integer> asGraph(IntToDoubleFunction weightOf) {
    return new DerivedGraph<Integer, Integer>(
        ContiguousSet.closedOpen(0, groupCount),
        ContiguousSet.closedOpen(0, between.arcCount),
        arc -> between.tails[arc],
        arc -> between.heads[arc],
        weightOf::applyAsDouble);
  }

  /** A layout with an order of its groups, whose leftward arcs are the cut. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares these, or writes to the array.
  record Solved(Layout layout, int[] order, boolean optimal) {
    int[] cutArcs() {
      return layout.between.leftwardArcs(order);
    }

    double weight() {
      return Arrays.stream(cutArcs()).mapToDouble(layout::weightOf).sum();
    }

    /** The number of pairs of members in the cut. */
    int pairs() {
      return Arrays.stream(cutArcs()).map(arc -> layout.memberArcs.get(arc).length).sum();
    }
  }
}
