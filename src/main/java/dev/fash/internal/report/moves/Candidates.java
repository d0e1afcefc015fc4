package dev.fash.internal.report.moves;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.report.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the steps out of one tangled group that a maintainer could want. Emptying a codebase into
 * one package would end all cycles too, so what is listed here matters more than the search.
 *
 * <p>Each of the group's {@link Parties} is tried as a step of each {@linkplain Plan.Kind kind}. It
 * may go to the other group that it has most references with, or become a new group as a foundation
 * or a top. A step is listed only if the code would still compile after it, if it obeys the
 * declared layers, and if it may gain something.
 */
final class Candidates {
  private final Round round;
  private final Layout layout;
  private final MemberGraph<?> graph;
  private final int group;
  private final int size;
  private final Neighborhood neighborhood;
  private final Parties parties;

  /** The position is that of each group in the draft's order. */
  Candidates(Round round, int[] members, int[] position) {
    this.round = round;
    layout = round.layout;
    graph = layout.graph;
    group = layout.groupOf[members[0]];
    size = members.length;
    neighborhood = new Neighborhood(layout, members, position);
    parties = new Parties(round, members);
  }

  List<Candidate> list() {
    List<Candidate> steps = stepsOf(parties.forHomecoming(), Plan.Kind.HOMECOMING);
    if (round.scope != Round.Scope.STRAYS) {
      steps.addAll(splits(graph.outgoing, Plan.Kind.FOUNDATION));
      steps.addAll(splits(graph.incoming, Plan.Kind.TOP));
    }
    for (Collection<Candidate> oneWay :
        Multimaps.index(steps, step -> List.of(step.kind(), step.to())).asMap().values()) {
      addJoint(new ArrayList<>(oneWay), steps);
    }
    return steps;
  }

  /** Members leave their relatives behind only if those cannot come along. */
  private List<Candidate> splits(Adjacency side, Plan.Kind kind) {
    List<Candidate> steps = stepsOf(parties.forSplit(side, Families.Circle.RELATIVES), kind);
    Set<List<Integer>> smaller = parties.forSplit(side, round.family());
    smaller.removeIf(party -> steps.stream().anyMatch(step -> party.stream().allMatch(step::has)));
    steps.addAll(stepsOf(smaller, kind));
    return steps;
  }

  private List<Candidate> stepsOf(Set<List<Integer>> leaving, Plan.Kind kind) {
    return leaving.stream()
        .map(party -> stepOf(Ints.toArray(party), kind))
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * Parties that go the same way can go in one step, and the best are joined first. A new group
   * needs one purpose, so it takes only parties that have to do with each other.
   */
  private void addJoint(List<Candidate> steps, List<Candidate> found) {
    steps.sort(Comparator.comparingDouble(step -> -step.estimate() / step.members().length));
    Candidate joint = steps.get(0);
    for (Candidate more : Iterables.skip(steps, 1)) {
      int[] members = joint.with(more).members();
      int added = members.length - joint.members().length;
      Candidate larger =
          added > 0
                  && members.length <= parties.most
                  && (!layout.isNew(joint.to()) || areRelated(joint, more))
              ? stepOf(members, joint.kind())
              : null;
      if (larger != null
          && larger.to() == joint.to()
          && round.paysFor(larger.estimate() - joint.estimate(), added)) {
        found.add(larger);
        joint = larger;
      }
    }
  }

  /** Whether two parties share a member, a reference or a word of their names. */
  private boolean areRelated(Candidate one, Candidate other) {
    for (int member : one.members()) {
      for (int second : other.members()) {
        if (member == second
            || MemberGraph.neighbors(graph.outgoing, member).contains(second)
            || MemberGraph.neighbors(graph.incoming, member).contains(second)
            || round.planning.naming.shareAWord(member, second)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Null if the members have no step of this kind, or if it promises nothing. */
  private @Nullable Candidate stepOf(int[] leaving, Plan.Kind kind) {
    if (kind != Plan.Kind.TOP
        && Arrays.stream(leaving).anyMatch(round.planning.naming::isNamesake)) {
      return null;
    }
    Neighborhood.Links links = neighborhood.linksOf(leaving, graph.weights);
    Neighborhood.Links costs =
        graph.hasKeptArcs() ? neighborhood.linksOf(leaving, graph.costs) : links;
    Candidate step =
        kind == Plan.Kind.HOMECOMING
            ? homecoming(leaving, links, costs)
            : split(leaving, kind, links, costs);
    return step != null
            && (step.estimate() > 0 || endsAnEdge(costs))
            && !goesAgainstTheLayers(step, links)
            && round.compiles(step)
        ? step
        : null;
  }

  private @Nullable Candidate homecoming(
      int[] leaving, Neighborhood.Links links, Neighborhood.Links costs) {
    double most = IntStream.range(0, neighborhood.own).mapToDouble(links::with).max().orElse(0);
    int[] closestOnes =
        IntStream.range(0, neighborhood.own).filter(n -> links.with(n) == most).toArray();
    if (closestOnes.length != 1 || most == 0) {
      return null;
    }
    int closest = closestOnes[0];
    double estimate = Math.max(0, neighborhood.gainOfMove(costs, closest));
    Candidate step =
        new Candidate(
            leaving, group, neighborhood.neighbors[closest], Plan.Kind.HOMECOMING, estimate);
    Belonging belonging = new Belonging(round, step, links, closest);
    return belonging.holds(size, avoidsTheTangle(links.to)) ? step : null;
  }

  /**
   * If an edge of the tangle goes away as a whole, a cut far from here may become needless. No
   * estimate sees that.
   */
  private boolean endsAnEdge(Neighborhood.Links costs) {
    Neighborhood.Links whole = neighborhood.whole;
    return IntStream.range(0, neighborhood.own)
        .filter(this::isInTangle)
        .anyMatch(
            neighbor ->
                (costs.to[neighbor] > 0 && costs.to[neighbor] == whole.to[neighbor])
                    || (costs.from[neighbor] > 0 && costs.from[neighbor] == whole.from[neighbor]));
  }

  /** Whether none of these references, which are those of one direction, ends in the tangle. */
  private boolean avoidsTheTangle(double[] weights) {
    return weights[neighborhood.own] == 0
        && IntStream.range(0, neighborhood.own).noneMatch(n -> weights[n] > 0 && isInTangle(n));
  }

  private boolean isInTangle(int neighbor) {
    return layout.tangleOf[neighborhood.neighbors[neighbor]] == layout.tangleOf[group];
  }

  /** A foundation uses nothing in the tangle, and nothing in the tangle uses a top. */
  private @Nullable Candidate split(
      int[] leaving, Plan.Kind kind, Neighborhood.Links links, Neighborhood.Links costs) {
    if (!avoidsTheTangle(kind == Plan.Kind.TOP ? links.from : links.to)) {
      return null;
    }
    double estimate = neighborhood.gainOfSplit(costs, kind == Plan.Kind.TOP);
    return new Candidate(leaving, group, layout.groupCount, kind, Math.max(0, estimate));
  }

  /** Whether a reference of the members would lead up the layers that does not do so today. */
  private boolean goesAgainstTheLayers(Candidate step, Neighborhood.Links links) {
    int before = layout.layers.of(group);
    int after = layout.isNew(step.to()) ? before : layout.layers.of(step.to());
    for (int neighbor = 0; neighbor <= neighborhood.own && after != before; neighbor++) {
      int other =
          neighbor == neighborhood.own
              ? before
              : layout.layers.of(neighborhood.neighbors[neighbor]);
      if ((links.to[neighbor] > 0 && leadsUp(after, other) && !leadsUp(before, other))
          || (links.from[neighbor] > 0 && leadsUp(other, after) && !leadsUp(other, before))) {
        return true;
      }
    }
    // Leaving the layers for a group that is in none would hide a breach, and not mend it.
    return before != Layers.FREE && after == Layers.FREE;
  }

  private static boolean leadsUp(int from, int to) {
    return to != Layers.FREE && from > to;
  }
}
