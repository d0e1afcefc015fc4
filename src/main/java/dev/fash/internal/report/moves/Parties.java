package dev.fash.internal.report.moves;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.Tie;
import dev.fash.internal.graph.Adjacency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Lists the sets of members that could leave one group together, which are called parties here. A
 * party starts from one member, and takes along whoever must not be left behind. That is each
 * member with a {@link Tie} to it, such as the use of a package-private method, since parting those
 * would not compile. It is also the member's {@linkplain Families family}, and for a split those
 * members of the group without which the new group would stay in the tangle.
 */
final class Parties {
  /** A larger step is a redesign, and no longer advice that can be checked at a glance. */
  private static final int MOST_MEMBERS = 12;

  /** A stray is on its own or with one sibling. What is tied to its group has not strayed there. */
  private static final int MOST_STRAYS = 2;

  private final Layout layout;
  private final MemberGraph<?> graph;
  private final Planning planning;
  private final Round round;
  private final int[] members;
  private final int group;

  /** How many members a party may have. */
  final int most;

  Parties(Round round, int[] members) {
    this.round = round;
    this.members = members;
    layout = round.layout;
    graph = layout.graph;
    planning = round.planning;
    group = layout.groupOf[members[0]];
    most =
        Ints.min(
            round.most,
            round.scope == Round.Scope.STRAYS ? MOST_STRAYS : MOST_MEMBERS,
            members.length - 1);
  }

  /** Each member without its family, which may be waiting elsewhere, and with it. */
  Set<List<Integer>> forHomecoming() {
    Set<List<Integer>> parties = grown(member -> List.of());
    parties.addAll(grown(member -> planning.families.in(group, member, round.family())));
    return parties;
  }

  /**
   * Each member with its family, and with its neighbours in the group on one side: those that it
   * uses for a foundation, and those that use it for a top.
   */
  Set<List<Integer>> forSplit(Adjacency side, Families.Circle family) {
    return grown(
        member ->
            Iterables.concat(
                planning.families.in(group, member, family), MemberGraph.neighbors(side, member)));
  }

  /** With widening, a tie of access can also be cut instead of followed. */
  private Set<List<Integer>> grown(IntFunction<Iterable<Integer>> company) {
    Set<List<Integer>> parties = new LinkedHashSet<>();
    for (int member : members) {
      planning.stopIfOver();
      parties.add(
          grownFrom(
              member,
              company,
              tie -> round.scope != Round.Scope.STRAYS && round.fallout.binds(tie)));
      if (round.scope == Round.Scope.WIDENING) {
        parties.add(grownFrom(member, company, tie -> tie.kind() == Tie.Kind.INSEPARABLE));
      }
    }
    parties.remove(List.of());
    return parties;
  }

  /** In ascending order, or empty if the members are too many or cannot all move. */
  private List<Integer> grownFrom(
      int first, IntFunction<Iterable<Integer>> company, Predicate<Tie> isFollowed) {
    List<Integer> party = new ArrayList<>(List.of(first));
    for (int i = 0; i < party.size(); i++) {
      int member = party.get(i);
      // No member moves twice.
      if (graph.homeOf[member] != group || planning.isPinned(member) || party.size() > most) {
        return List.of();
      }
      Iterable<Integer> tied =
          Iterables.transform(
              Iterables.filter(graph.tiesOf(member), isFollowed::test),
              tie -> graph.numberOf(tie.other()));
      for (int next : Iterables.concat(tied, company.apply(member))) {
        if (next != MemberGraph.ABSENT && layout.groupOf[next] == group && !party.contains(next)) {
          party.add(next);
          if (party.size() > most) {
            return List.of();
          }
        }
      }
    }
    Collections.sort(party);
    return party;
  }
}
