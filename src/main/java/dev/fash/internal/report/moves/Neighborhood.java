package dev.fash.internal.report.moves;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.report.model.Plan;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Estimates the gain if some members leave one group, without solving the graph again. It takes the
 * order of the groups from the present cut, in which every arc that runs from right to left is cut.
 * All other groups keep their places, so only the group's neighbours matter, which are the groups
 * that it has references with.
 *
 * <p>The neighbours are numbered from 0, from left to right. Gap {@code i} is the place before
 * neighbour {@code i}. With the neighbours A and B, gap 1 lies between them, and a group there has
 * to cut its arcs to A and its arcs from B. The estimate puts each group that a step changes into
 * its cheapest gap.
 */
final class Neighborhood {
  /** The weights of the arcs between some members and each neighbour, and the rest of the group. */
  static final class Links {
    final double[] to;
    final double[] from;

    /** The index of the rest of the group, which comes after those of the neighbours. */
    final int own;

    Links(int neighborCount) {
      own = neighborCount;
      to = new double[own + 1];
      from = new double[own + 1];
    }

    boolean areUsed() {
      return Arrays.stream(from).anyMatch(weight -> weight > 0);
    }

    /** How many groups besides their own the members have references with. */
    long otherGroups() {
      return IntStream.range(0, own).filter(neighbor -> with(neighbor) > 0).count();
    }

    double with(int neighbor) {
      return to[neighbor] + from[neighbor];
    }

    double withAll() {
      return IntStream.range(0, to.length).mapToDouble(this::with).sum();
    }
  }

  /** By place. */
  final int[] neighbors;

  /** The index in {@link Links} of the members that stay behind. */
  final int own;

  /** The links of all the group's members. */
  final Links whole;

  private final MemberGraph<?> graph;
  private final int[] groupOf;
  private final Map<Integer, Integer> places = new HashMap<>();
  private final double[] groupCosts;
  private final double presentCost;

  /** The position is that of each group in the order. */
  Neighborhood(Layout layout, int[] members, int[] position) {
    graph = layout.graph;
    groupOf = layout.groupOf;
    int group = groupOf[members[0]];
    SortedMap<Integer, Integer> byPosition = new TreeMap<>();
    for (Adjacency side : List.of(graph.outgoing, graph.incoming)) {
      for (int member : members) {
        for (int slot = side.start[member]; slot < side.start[member + 1]; slot++) {
          byPosition.put(position[groupOf[side.neighbor[slot]]], groupOf[side.neighbor[slot]]);
        }
      }
    }
    byPosition.remove(position[group]);
    neighbors = Ints.toArray(byPosition.values());
    own = neighbors.length;
    for (int neighbor : neighbors) {
      places.put(neighbor, places.size());
    }
    places.put(group, own);
    whole = linksOf(members, graph.costs);
    groupCosts = costsOf(whole);
    presentCost = groupCosts[byPosition.headMap(position[group]).size()];
  }

  /** The links of some members, which are in ascending order, with all others. */
  Links linksOf(int[] members, double[] weights) {
    Links links = new Links(own);
    for (int member : members) {
      add(graph.outgoing, member, members, weights, links.to);
      add(graph.incoming, member, members, weights, links.from);
    }
    return links;
  }

  private void add(Adjacency side, int member, int[] company, double[] weights, double[] sums) {
    for (int slot = side.start[member]; slot < side.start[member + 1]; slot++) {
      int other = side.neighbor[slot];
      int place = requireNonNull(places.get(groupOf[other]));
      if (place != own || Arrays.binarySearch(company, other) < 0) {
        sums[place] += weights[side.arc[slot]];
      }
    }
  }

  /** What the report says of the members of a step. */
  Plan.Affinity affinityOf(Candidate step, boolean isNamedLikeTarget) {
    Links links = linksOf(step.members(), graph.weights);
    Integer target = places.get(step.to());
    return new Plan.Affinity(
        target == null ? 0 : links.with(target),
        links.with(own),
        links.withAll(),
        isNamedLikeTarget);
  }

  /** What has to be cut with the neighbours in each gap. */
  private double[] costsOf(Links links) {
    double[] costs = new double[own + 1];
    for (int neighbor = 0; neighbor < own; neighbor++) {
      costs[0] += links.from[neighbor];
    }
    for (int neighbor = 0; neighbor < own; neighbor++) {
      costs[neighbor + 1] = costs[neighbor] - links.from[neighbor] + links.to[neighbor];
    }
    return costs;
  }

  /** The members take the place of that neighbour, and the rest of their group its best gap. */
  double gainOfMove(Links links, int neighbor) {
    double[] costs = costsOf(links);
    double rest = Double.POSITIVE_INFINITY;
    for (int gap = 0; gap <= own; gap++) {
      rest =
          Math.min(
              rest,
              groupCosts[gap] - costs[gap] + (gap <= neighbor ? links.to[own] : links.from[own]));
    }
    return presentCost - (rest + costs[neighbor] - links.from[neighbor]);
  }

  /** Both parts take their best gaps, with the members to the left of the rest or to the right. */
  double gainOfSplit(Links links, boolean left) {
    double[] costs = costsOf(links);
    double best = Double.POSITIVE_INFINITY;
    double members = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= own; i++) {
      int gap = left ? i : own - i;
      members = Math.min(members, costs[gap]);
      best = Math.min(best, members + groupCosts[gap] - costs[gap]);
    }
    return presentCost - best - (left ? links.from[own] : links.to[own]);
  }
}
