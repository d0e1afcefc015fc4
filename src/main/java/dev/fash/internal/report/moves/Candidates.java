package dev.fash.internal.report.moves;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.report.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lists the steps out of one group that make sense and promise a gain. Emptying a codebase into one
 * package would end all cycles too, so these rules matter more than the search.
 *
 * <p>What leaves is a unit, or a unit with all in its group that use it, or with all there that it
 * uses. The shares below are of the weight of all references between those members and others.
 */
final class Candidates {
  /** A larger step is a redesign, and no longer advice that can be checked at a glance. */
  private static final int MOST_MEMBERS = 12;

  /** Members never join a group with which they have less than this share. */
  private static final double SOME = 1 / 3.0;

  /** What lies on top of its group may be its facade. Below this share, a split suits it better. */
  private static final double MOST = 0.5;

  /** With this share members belong to a group, whatever their names and whoever uses them. */
  private static final double CLEAR = 0.75;

  /** A split makes two layers. Of the references between them, this share may run the wrong way. */
  private static final double AGAINST_THE_LAYERS = 0.25;

  private final Draft draft;
  private final MemberGraph<?> graph;
  private final Destinations destinations;
  private final int group;
  private final int[] members;
  private final int most;
  private final Neighborhood neighborhood;
  private final List<Candidate> found = new ArrayList<>();

  /**
   * Looks at the members of one group.
   *
   * @param position that of each group in the draft's order
   * @param most how many members may still move
   */
  Candidates(Draft draft, Destinations destinations, int[] members, int[] position, int most) {
    this.draft = draft;
    this.destinations = destinations;
    this.members = members;
    this.most = Math.min(Math.min(most, MOST_MEMBERS), members.length - 1);
    graph = draft.layout().graph;
    group = draft.layout().groupOf[members[0]];
    neighborhood = new Neighborhood(draft.layout(), members, position);
  }

  List<Candidate> list(Checkpoint checkpoint) {
    Set<List<Integer>> seen = new HashSet<>();
    for (int member : members) {
      checkpoint.pass();
      int[] unit = graph.units[member];
      if (unit.length > 0 && unit[0] == member && unit.length <= most) {
        for (int[] leaving :
            List.of(unit, closure(unit, graph.incoming), closure(unit, graph.outgoing))) {
          if (leaving.length > 0
              && destinations.areAtHome(leaving)
              && seen.add(Ints.asList(leaving))) {
            consider(leaving);
          }
        }
      }
    }
    return found;
  }

  /** All in the group that a unit reaches, or nothing if those are too many or cannot all move. */
  private int[] closure(int[] unit, Adjacency side) {
    List<Integer> reached = new ArrayList<>(Ints.asList(unit));
    for (int i = 0; i < reached.size(); i++) {
      int member = reached.get(i);
      for (int slot = side.start[member]; slot < side.start[member + 1]; slot++) {
        int next = side.neighbor[slot];
        if (draft.layout().groupOf[next] == group && !reached.contains(next)) {
          if (graph.units[next].length == 0 || reached.size() + graph.units[next].length > most) {
            return new int[0];
          }
          reached.addAll(Ints.asList(graph.units[next]));
        }
      }
    }
    return reached.stream().mapToInt(member -> member).sorted().toArray();
  }

  private void consider(int[] leaving) {
    Neighborhood.Links links = neighborhood.linksOf(leaving, graph.weights);
    Neighborhood.Links costs =
        graph.hasKeptArcs() ? neighborhood.linksOf(leaving, graph.costs) : links;
    int own = neighborhood.own;
    double least = Math.max(links.with(own), SOME * links.withAll());
    for (int neighbor = 0; neighbor < own; neighbor++) {
      if (links.with(neighbor) > 0
          && links.with(neighbor) >= least
          && belongs(leaving, links, neighbor)) {
        add(
            leaving,
            neighborhood.neighbors[neighbor],
            Plan.Kind.MOVE,
            neighborhood.gainOfMove(costs, neighbor));
      }
    }
    if (links.from[own] <= AGAINST_THE_LAYERS * links.with(own)) {
      addSplits(leaving, Plan.Kind.SPLIT_ABOVE, costs);
    }
    if (links.to[own] <= AGAINST_THE_LAYERS * links.with(own)) {
      addSplits(leaving, Plan.Kind.SPLIT_BELOW, costs);
    }
  }

  /**
   * Everything uses the base of a design, so what members use says little. They belong where most
   * of their users are, or where their name says.
   */
  private boolean belongs(int[] leaving, Neighborhood.Links links, int neighbor) {
    int target = neighborhood.neighbors[neighbor];
    double share = links.with(neighbor) / links.withAll();
    double uses = links.from[neighbor];
    boolean onTop = links.from[neighborhood.own] == 0 && links.to[neighborhood.own] > 0;
    boolean usedThere = uses > 0 && uses == Doubles.max(links.from) && (!onTop || share >= MOST);
    boolean onlyUsedThere = uses > 0 && uses == Arrays.stream(links.from).sum();
    return (share >= CLEAR
            || destinations.isNamedAfter(leaving, target)
            || (usedThere && !destinations.isNamedAfter(leaving, group)))
        && destinations.admits(leaving, target, onlyUsedThere);
  }

  /**
   * A group gets one layer above it and one below, so more can only join the split that was made
   * last.
   */
  private void addSplits(int[] leaving, Plan.Kind kind, Neighborhood.Links costs) {
    double alone = neighborhood.gainOfSplit(costs, kind == Plan.Kind.SPLIT_ABOVE);
    if (draft.steps().stream().noneMatch(step -> step.from() == group && step.kind() == kind)) {
      add(leaving, draft.layout().groupCount, kind, alone);
    }
    Candidate last = draft.last();
    if (last != null
        && last.from() == group
        && last.kind() == kind
        && last.members().length + leaving.length <= MOST_MEMBERS
        && destinations.hasRoom(leaving, last.to())) {
      int neighbor = Ints.indexOf(neighborhood.neighbors, last.to());
      add(
          leaving,
          last.to(),
          kind,
          neighbor < 0 ? alone : neighborhood.gainOfMove(costs, neighbor));
    }
  }

  private void add(int[] leaving, int target, Plan.Kind kind, double estimate) {
    if (estimate > 0) {
      found.add(new Candidate(leaving, group, target, kind, estimate));
    }
  }
}
