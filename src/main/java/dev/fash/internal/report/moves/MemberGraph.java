package dev.fash.internal.report.moves;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.adapter.Tie;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The references between members, without those that are ignored. Parallel ones are one arc here.
 * For members that are classes, it also has what their class files say about moving them.
 */
final class MemberGraph<E> {
  static final int ABSENT = -1;

  final Members<?, E> members;
  final int size;
  final Digraph digraph;
  final Adjacency outgoing;
  final Adjacency incoming;
  final double[] weights;
  final boolean[] kept;

  /** For estimates: the weights, with a kept arc heavier than all others together. */
  final double[] costs;

  /** The group of each member before any step. */
  final int[] homeOf;

  /** For each arc, the numbers of its references among the members' edges. */
  private final List<int[]> references;

  private final Map<String, ClassFacts> classes;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final boolean hasKeptArcs;

  MemberGraph(Members<?, E> members, MoveRequest<E> request, int[] homeOf) {
    this.homeOf = homeOf;
    this.members = members;
    Snapshot<?, E> snapshot = members.snapshot();
    Digraph all = snapshot.digraph;
    size = all.vertexCount;
    references =
        all.parallelArcs(
            all.arcsWhere(
                a ->
                    all.tails[a] != all.heads[a]
                        && !request.ignored().test(snapshot.edges.get(a))));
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
        kept[arc] |= request.kept().test(edge);
      }
    }
    double total = Arrays.stream(weights).sum();
    costs =
        IntStream.range(0, weights.length)
            .mapToDouble(arc -> kept[arc] ? 2 * total : weights[arc])
            .toArray();
    hasKeptArcs = Booleans.contains(kept, true);
    classes = members.given().origin().classes().get();
    for (int member = 0; member < size && !classes.isEmpty(); member++) {
      numbers.put(members.id(member), member);
    }
  }

  boolean hasClasses() {
    return !classes.isEmpty();
  }

  boolean hasKeptArcs() {
    return hasKeptArcs;
  }

  /** Null unless the member was read from a class file. */
  @Nullable ClassFacts factsOf(int member) {
    return classes.isEmpty() ? null : classes.get(members.id(member));
  }

  List<Tie> tiesOf(int member) {
    ClassFacts facts = factsOf(member);
    return facts == null ? List.of() : facts.ties();
  }

  /** The member that is the class with this name, or {@link #ABSENT} if the graph leaves it out. */
  int numberOf(String className) {
    return numbers.getOrDefault(className, ABSENT);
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

  /** The members at the other ends of a member's arcs on one side. */
  static List<Integer> neighbors(Adjacency side, int member) {
    return Ints.asList(side.neighbor).subList(side.start[member], side.start[member + 1]);
  }
}
