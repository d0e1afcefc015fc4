package dev.fash.internal.report.moves;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Booleans;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The references between members, without those that are ignored. Parallel ones are one arc here.
 * It also knows which members have to move together, and which not at all.
 */
final class MemberGraph<E> {
  /**
   * The files by which Java, Scala, Python, JavaScript and Rust describe the folder that they are
   * in.
   */
  private static final Pattern FOLDER_FILE =
      Pattern.compile(
          "[./\\\\](package-info|package\\$?|__init__(\\.py)?|index\\.[cm]?[jt]sx?|mod\\.rs)$");

  final Members<?, E> members;
  final int size;
  final Digraph digraph;
  final Adjacency outgoing;
  final Adjacency incoming;
  final double[] weights;
  final boolean[] kept;

  /** For estimates: the weights, with a kept arc heavier than all others together. */
  final double[] costs;

  /** For each member, all that move with it, itself too. Empty if it cannot move. */
  final int[][] units;

  /** For each arc, the numbers of its references among the members' edges. */
  private final List<int[]> references;

  private final Map<String, ClassFacts> classes;
  private final boolean hasKeptArcs;

  MemberGraph(Members<?, E> members, Planner.Rules<E> rules, int[] groupOf) {
    this.members = members;
    Snapshot<?, E> snapshot = members.snapshot();
    Digraph all = snapshot.digraph;
    size = all.vertexCount;
    references =
        all.parallelArcs(
            all.arcsWhere(
                a -> all.tails[a] != all.heads[a] && !rules.ignored().test(snapshot.edges.get(a))));
    digraph = all.withArcs(references.stream().mapToInt(arcs -> arcs[0]).toArray());
    outgoing = Adjacency.outgoing(digraph);
    incoming = Adjacency.incoming(digraph);
    weights = new double[digraph.arcCount];
    kept = new boolean[digraph.arcCount];
    for (int arc = 0; arc < digraph.arcCount; arc++) {
      Checkpoint.INTERRUPT.pass(arc);
      for (int reference : references.get(arc)) {
        E edge = snapshot.edges.get(reference);
        double weight = members.given().graph().getEdgeWeight(edge);
        if (!Double.isFinite(weight) || weight < 0) {
          throw new InvalidWeightException("edge " + snapshot.describe(reference), weight);
        }
        weights[arc] += weight;
        kept[arc] |= rules.kept().test(edge);
      }
    }
    double total = Arrays.stream(weights).sum();
    costs =
        IntStream.range(0, weights.length)
            .mapToDouble(arc -> kept[arc] ? 2 * total : weights[arc])
            .toArray();
    hasKeptArcs = Booleans.contains(kept, true);
    classes = members.given().origin().classes().get();
    units = unitsOf(groupOf, rules.pinned());
  }

  private int[][] unitsOf(int[] groupOf, Predicate<String> pinned) {
    ListMultimap<Integer, Integer> byUnit =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (int member = 0; member < size; member++) {
      ClassFacts facts = factsOf(member);
      // Any other member is a unit of its own, under a number that no class has.
      byUnit.put(facts == null ? -1 - member : facts.unit(), member);
    }
    int[][] result = new int[size][];
    for (Collection<Integer> tied : byUnit.asMap().values()) {
      int[] unit = Ints.toArray(tied);
      ClassFacts facts = factsOf(unit[0]);
      boolean movable =
          (facts == null || facts.unitSize() == unit.length)
              && tied.stream()
                  .allMatch(
                      member ->
                          groupOf[member] == groupOf[unit[0]]
                              && !pinned.test(members.id(member))
                              && !standsForItsGroup(member));
      tied.forEach(member -> result[member] = movable ? unit : new int[0]);
    }
    return result;
  }

  private boolean standsForItsGroup(int member) {
    return FOLDER_FILE.matcher(members.name(member)).find();
  }

  boolean hasKeptArcs() {
    return hasKeptArcs;
  }

  /** Null unless the member was read from a class file. */
  @Nullable ClassFacts factsOf(int member) {
    return classes.isEmpty() ? null : classes.get(members.id(member));
  }

  /** The references of some arcs, in the order of the caller's graph. */
  List<E> referencesOf(int[] arcs) {
    return members
        .snapshot()
        .edgesAt(
            Arrays.stream(arcs)
                .flatMap(arc -> Arrays.stream(references.get(arc)))
                .sorted()
                .toArray());
  }
}
