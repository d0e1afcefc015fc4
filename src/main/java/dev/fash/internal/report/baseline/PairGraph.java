package dev.fash.internal.report.baseline;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.search.construct.Completion;
import dev.fash.internal.search.minimal.MinimalCut;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The graph in which a {@link Ratchet} counts its debt. Its vertices are the <em>groups</em>, such
 * as packages, each of which consists of <em>members</em>, such as classes. A <em>pair</em> is a
 * member together with a member of another group that it uses. Each pair is one arc between the two
 * groups, however many references it has. So if class A calls class B ten times and class C once,
 * and B and C share another package, that makes two parallel arcs. In a graph without groups, each
 * vertex is both a group and its only member.
 *
 * <p>Groups and pairs are numbered in the order of their names, so the order of the input decides
 * nothing. A set of pairs is a {@link BitSet} of their numbers.
 */
final class PairGraph<V, E> {
  final RemainingGraph<V, E> remaining;
  final Digraph digraph;
  final Layers layers;

  /** The caller's vertex and its name, for each group. */
  final List<V> vertices;

  final List<String> groups;

  /** For each pair, its line in a baseline. */
  final List<BaselineEntry> entries;

  /** For each pair, its references as arcs of {@link #remaining}. */
  private final List<int[]> references;

  private final Map<String, Integer> members;

  /** The pairs with a reference inside one group, as keys. Few checks need them. */
  private final Supplier<Set<Long>> innerPairs;

  /** The key of each pair. They ascend. */
  private final long[] keys;

  PairGraph(RemainingGraph<V, E> remaining) {
    this.remaining = remaining;
    List<String> names =
        NamedGraph.distinctNames(remaining.snapshot.vertices, remaining.whole.names());
    int[] byName = sortedByName(names);
    vertices = remaining.snapshot.verticesAt(byName);
    groups = Arrays.stream(byName).mapToObj(names::get).toList();
    layers = remaining.layers.among(byName);

    Members<?, E> behind = remaining.whole.members();
    checkArgument(
        behind != null || !remaining.whole.isGrouped(),
        "a ratchet counts pairs of members, which a view or a copy of a graph of groups does not have;"
            + " pass the graph that Groups.of has made, and leave edges out with withIgnoredEdges");
    List<String> memberNames =
        behind == null
            ? names
            : NamedGraph.distinctNames(
                ContiguousSet.closedOpen(0, behind.snapshot().vertices.size()).asList(),
                behind::name);
    int[] membersByName = sortedByName(memberNames);
    members = new HashMap<>();
    Arrays.stream(membersByName)
        .forEach(member -> members.put(memberNames.get(member), members.size()));
    Digraph all =
        (behind == null ? remaining.digraph : behind.snapshot().digraph).renumbered(membersByName);
    Digraph counted =
        behind == null ? all : all.withArcs(behind.snapshot().arcsOf(remaining.snapshot.edges));

    references =
        counted.parallelArcs(Permutations.identity(counted.arcCount)).stream()
            .sorted(Comparator.comparingLong(arcs -> keyOf(counted, arcs[0])))
            .toList();
    int[] firstArcs = references.stream().mapToInt(arcs -> arcs[0]).toArray();
    keys = Arrays.stream(firstArcs).mapToLong(arc -> keyOf(counted, arc)).toArray();
    digraph = remaining.digraph.withArcs(firstArcs).renumbered(byName);
    entries =
        Lists.transform(
            Ints.asList(firstArcs),
            arc ->
                new BaselineEntry(
                    memberNames.get(membersByName[counted.tails[arc]]),
                    memberNames.get(membersByName[counted.heads[arc]])));
    innerPairs = Suppliers.memoize(() -> behind == null ? Set.of() : innerPairs(all, behind));
  }

  private static int[] sortedByName(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparing(names::get))
        .mapToInt(i -> i)
        .toArray();
  }

  private static long keyOf(Digraph members, int arc) {
    return keyOf(members.tails[arc], members.heads[arc]);
  }

  private static long keyOf(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }

  private Set<Long> innerPairs(Digraph all, Members<?, E> behind) {
    int[] between = behind.snapshot().arcsOf(remaining.whole.graph().edgeSet());
    return Arrays.stream(Permutations.others(all.arcCount, between))
        .mapToObj(arc -> keyOf(all, arc))
        .collect(Collectors.toSet());
  }

  boolean hasMember(String name) {
    return members.containsKey(name);
  }

  boolean hasMembers(BaselineEntry entry) {
    return hasMember(entry.source()) && hasMember(entry.target());
  }

  private long keyOf(BaselineEntry entry) {
    return keyOf(
        requireNonNull(members.get(entry.source())), requireNonNull(members.get(entry.target())));
  }

  /** The number of an entry's pair, or a negative number if the graph has no such pair. */
  int pairOf(BaselineEntry entry) {
    return hasMembers(entry) ? Arrays.binarySearch(keys, keyOf(entry)) : -1;
  }

  /**
   * Whether both members are still there, and the one no longer uses the other. A pair that has
   * only come to lie inside a group is not paid: a member has been moved, and its debt may have
   * too.
   */
  boolean isPaid(BaselineEntry entry) {
    return hasMembers(entry) && pairOf(entry) < 0 && !innerPairs.get().contains(keyOf(entry));
  }

  /** Whether a pair is on a cycle or on a breach of the layers. */
  boolean isTangled(int pair) {
    return remaining.isTangled(references.get(pair)[0]);
  }

  List<E> referencesOf(int pair) {
    return remaining.snapshot.edgesAt(references.get(pair));
  }

  /** In the order of the graph's edges. */
  List<E> referencesOf(BitSet pairs) {
    return remaining.snapshot.edgesAt(
        pairs.stream().flatMap(pair -> Arrays.stream(references.get(pair))).sorted().toArray());
  }

  /** What is left without some pairs, with the {@linkplain Layers dividers of the layers}. */
  private Digraph without(BitSet pairs) {
    return layers.withDividers(digraph.withArcs(digraph.arcsWhere(pair -> !pairs.get(pair))));
  }

  /** Whether no cycle and no breach is left without some pairs. This takes linear time. */
  boolean isCut(BitSet pairs) {
    return TopologicalOrder.isAcyclic(without(pairs));
  }

  /** Those pairs of a cut that cannot be put back, if some other pairs stay out too. */
  BitSet neededOf(BitSet cut, BitSet others) {
    int[] present = digraph.arcsWhere(pair -> !others.get(pair));
    int[] order = TopologicalOrder.lowestFirst(without(union(cut, others)));
    BitSet needed = new BitSet();
    for (int arc : MinimalCut.of(layers.withDividers(digraph.withArcs(present)), order)) {
      needed.set(present[arc]);
    }
    return needed;
  }

  static BitSet union(BitSet some, BitSet others) {
    BitSet all = (BitSet) some.clone();
    all.or(others);
    return all;
  }

  /**
   * An order of all groups in which only the pairs of a cut run backwards, and which moves few
   * groups of an earlier order. Where an arc runs against that order, either its target has to wait
   * with all that follows it, or its source has to hurry with all that precedes it. Both are tried.
   *
   * @param earlier some of the groups
   */
  int[] orderFor(BitSet cut, int[] earlier) {
    Digraph rest = without(cut);
    double[] costs = new double[rest.arcCount];
    Arrays.fill(costs, 1);
    int[] start =
        layers.withDividers(
            earlier.length == 0
                ? Permutations.identity(digraph.vertexCount)
                : layers.withoutDividers(Completion.of(rest, costs, earlier)));
    int[] waiting = TopologicalOrder.nearest(rest, start);
    int[] fromTheEnd = start.clone();
    Ints.reverse(fromTheEnd);
    int[] hurrying =
        TopologicalOrder.nearest(
            new Digraph(rest.vertexCount, /* tails= */ rest.heads, /* heads= */ rest.tails),
            fromTheEnd);
    Ints.reverse(hurrying);
    return layers.withoutDividers(
        unmoved(hurrying, start) > unmoved(waiting, start) ? hurrying : waiting);
  }

  /** The length of the longest sequence that two orders share, which a diff leaves alone. */
  private static int unmoved(int[] order, int[] earlier) {
    // For each length, the least position at which an ascending sequence of that length can end.
    int[] leastEnd = new int[order.length];
    int longest = 0;
    for (int position : Permutations.gather(Permutations.inverse(earlier), order)) {
      int length = -Arrays.binarySearch(leastEnd, 0, longest, position) - 1;
      leastEnd[length] = position;
      longest = Math.max(longest, length + 1);
    }
    return longest;
  }
}
