package dev.fash.internal.report.moves;

import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.Permutations;
import java.util.Arrays;

/** The groups of a draft as places to move to. It knows what their names allow. */
final class Destinations {
  private final MemberGraph<?> graph;
  private final Naming naming;
  private final int[] homeOf;
  private final int[] groupOf;
  private final Buckets members;

  /** For each group, the one that it was split off, or else itself. */
  private final int[] origins;

  /** How many more members may move from each group to others that exist. */
  private final int[] mayLeave;

  /** The home of a member is its group before any step. */
  Destinations(Draft draft, Buckets members, int[] homeOf, Naming naming) {
    this.members = members;
    this.homeOf = homeOf;
    this.naming = naming;
    graph = draft.layout().graph;
    groupOf = draft.layout().groupOf;
    origins = Permutations.identity(draft.layout().groupCount);
    // A group that gave away more than half would be merged into others, and no longer be itself.
    mayLeave = new int[origins.length];
    Arrays.stream(homeOf).forEach(home -> mayLeave[home]++);
    Arrays.setAll(mayLeave, group -> Math.min(mayLeave[group] - 1, (mayLeave[group] + 1) / 2));
    for (Candidate step : draft.steps()) {
      mayLeave[step.from()] -= step.members().length;
      origins[step.to()] = step.isSplit() ? step.from() : origins[step.to()];
    }
  }

  /** No member moves twice. */
  boolean areAtHome(int[] some) {
    return Arrays.stream(some).allMatch(member -> groupOf[member] == homeOf[member]);
  }

  /** A new group has no name yet. */
  boolean isNamedAfter(int[] some, int group) {
    return origins[group] == group
        && Arrays.stream(some).anyMatch(member -> naming.isNamedAfter(member, group));
  }

  /**
   * Whether members of one group may join another. What is open to users is never hidden in an
   * internal group. What is internal comes out only to its sole users, where it need not be public.
   */
  boolean admits(int[] some, int group, boolean onlyUsedThere) {
    boolean fromInternal = naming.isInternal(homeOf[some[0]]);
    boolean toInternal = naming.isInternal(origins[group]);
    boolean open =
        Arrays.stream(some)
            .mapToObj(graph::factsOf)
            .anyMatch(facts -> facts == null || facts.isPublic());
    return some.length <= mayLeave[homeOf[some[0]]]
        && (!open || fromInternal == toInternal || (fromInternal && onlyUsedThere))
        && hasRoom(some, group);
  }

  /** Whether the members would compile there. */
  boolean hasRoom(int[] some, int group) {
    int[] present = members.get(group);
    return Arrays.stream(some)
        .allMatch(
            member ->
                Arrays.stream(present).noneMatch(other -> naming.wouldClash(member, other))
                    && mayHoldClass(member, group, present));
  }

  /** A class that changes its package stays in its module, and has to be imported from there. */
  private boolean mayHoldClass(int member, int group, int[] present) {
    ClassFacts facts = graph.factsOf(member);
    if (facts == null || !naming.groupsAreParents()) {
      return true;
    }
    boolean defaultPackage = origins[group] == group && naming.isRoot(group);
    return !defaultPackage
        && Arrays.stream(present)
            .mapToObj(graph::factsOf)
            .anyMatch(other -> other != null && other.module().equals(facts.module()));
  }
}
