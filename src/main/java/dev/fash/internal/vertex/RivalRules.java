package dev.fash.internal.vertex;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.IntSet;
import java.util.Arrays;

/**
 * The reductions for vertex sets that look at <em>rivals</em>, which are two vertices that form a
 * cycle of two. One of each two rivals must be removed, just as a vertex cover must have one end of
 * each edge. So the known rules for vertex cover carry over: those for dominating vertices,
 * simplicial vertices, funnels and unconfined vertices.
 *
 * <p>For example, let v have no arcs but those to and from its rival u, and let u be no heavier
 * than v. One of the two must go, and removing u breaks every cycle that removing v would. So u is
 * taken.
 *
 * <p>Each rule states the weights for which it holds, and tells whether it has changed the graph.
 * It expects a graph in which no vertex has a loop or a kept rival.
 */
final class RivalRules {
  private static final int NONE = -1;
  private static final int MANY = -2;

  /** {@link #takeUnconfined} gives up once it has assumed that this many vertices stay. */
  private static final int MOST_CONFINED = 12;

  /**
   * The most rivals that a fold may move from one vertex to others. Without a limit, those of a hub
   * could be moved again at each vertex of a long path.
   */
  private static final int MOST_MOVED = 100;

  private final ShrinkingGraph graph;

  /** For each vertex, how many of those that are assumed to stay are its rivals. */
  private final int[] opposedBy;

  private final IntList opposed = new IntList();

  RivalRules(ShrinkingGraph graph) {
    this.graph = graph;
    opposedBy = new int[graph.vertexCount()];
  }

  /**
   * Takes a rival {@code u} that is no heavier than {@code v}, if {@code v} could stay wherever
   * {@code u} does. The rivals of {@code u} are gone then. So it is enough that, those aside,
   * {@code v} has no predecessor, or no successor, or only such as {@code u} has too.
   */
  boolean takeDominating(int v) {
    if (graph.rivals[v].isEmpty()) {
      return false;
    }
    int[] predecessors = graph.neighbors(v, graph.in);
    int[] successors = graph.neighbors(v, graph.out);
    for (int u : graph.list(graph.rivals[v])) {
      if (graph.weights[u] <= graph.weights[v]
          && (allAmong(predecessors, u, graph.rivals)
              || allAmong(successors, u, graph.rivals)
              || (allAmong(predecessors, u, graph.in) && allAmong(successors, u, graph.out)))) {
        graph.take(u);
        graph.touch(v);
        return true;
      }
    }
    return false;
  }

  /** Whether each of some vertices is {@code u}, its rival, or its neighbour on one side. */
  private boolean allAmong(int[] vertices, int u, IntSet[] side) {
    for (int w : vertices) {
      if (w != u && !graph.areRivals(u, w) && !side[u].contains(w)) {
        return false;
      }
    }
    return true;
  }

  /** A vertex with only rivals stays if it weighs as much as they all do. */
  boolean takeLightRivals(int v) {
    if (!graph.hasOnlyRivals(v)) {
      return false;
    }
    int[] rivals = graph.list(graph.rivals[v]);
    long weight = 0;
    for (int rival : rivals) {
      weight += graph.weights[rival];
    }
    if (weight > graph.weights[v]) {
      return false;
    }
    for (int rival : rivals) {
      graph.take(rival);
    }
    return rivals.length > 0;
  }

  /**
   * A vertex with only rivals, which form a clique and are each as heavy as it, is removed exactly
   * if one of them stays. So it is deleted, and its weight is subtracted from each of theirs.
   */
  boolean foldSimplicial(int v) {
    if (!graph.hasOnlyRivals(v)) {
      return false;
    }
    int[] clique = graph.list(graph.rivals[v]);
    if (!weighBetween(clique, graph.weights[v], Long.MAX_VALUE) || outsider(clique) != NONE) {
      return false;
    }
    graph.decisions.removedIfAnyStays(clique, v);
    charge(clique, graph.weights[v]);
    graph.delete(v);
    return true;
  }

  /**
   * Folds a funnel: a vertex {@code v} whose rivals are a clique and one more, its partner, where
   * the two have only rivals and {@code v} is the heaviest of all. Just one of the two then stays,
   * which is {@code v} unless a member of the clique does. So both are deleted, and the members
   * become rivals of the partner's rivals. With a clique of one, this folds a vertex of degree two.
   */
  boolean foldFunnel(int v, long mostGrowth) {
    if (!graph.hasOnlyRivals(v)) {
      return false;
    }
    int[] rivals = graph.list(graph.rivals[v]);
    int first = weighBetween(rivals, 0, graph.weights[v]) ? outsider(rivals) : NONE;
    if (first == NONE) {
      return false;
    }
    // Of two vertices that are not rivals of each other, one must be the partner.
    for (int second : rivals) {
      if (second != first && !graph.areRivals(first, second)) {
        return foldFunnel(v, first, rivals, mostGrowth)
            || foldFunnel(v, second, rivals, mostGrowth);
      }
    }
    return false;
  }

  private boolean foldFunnel(int v, int partner, int[] rivals, long mostGrowth) {
    long degree = graph.rivals[partner].size();
    if (!graph.hasOnlyRivals(partner)
        || (degree - 2) * (rivals.length - 2) > mostGrowth
        || degree > MOST_MOVED) {
      return false;
    }
    int[] clique = without(rivals, partner);
    long excess = graph.weights[v] - graph.weights[partner];
    if (!weighBetween(clique, excess, Long.MAX_VALUE) || outsider(clique) != NONE) {
      return false;
    }
    int[] others = without(graph.list(graph.rivals[partner]), v);
    graph.decisions.either(clique, v, partner);
    graph.offset += graph.weights[partner];
    charge(clique, excess);
    graph.delete(v);
    graph.delete(partner);
    for (int member : clique) {
      for (int other : others) {
        graph.addArc(member, other);
        graph.addArc(other, member);
      }
    }
    return true;
  }

  /** Adds an amount to the cost of letting a member of a clique stay. At most one of them does. */
  private void charge(int[] clique, long amount) {
    for (int member : clique) {
      graph.offset += amount;
      graph.weights[member] -= amount;
      graph.touch(member);
    }
  }

  /** A vertex that is not a rival of all the others, or NONE for a clique. */
  private int outsider(int[] vertices) {
    for (int i = 1; i < vertices.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!graph.areRivals(vertices[i], vertices[j])) {
          return vertices[i];
        }
      }
    }
    return NONE;
  }

  private boolean weighBetween(int[] vertices, long least, long most) {
    for (int v : vertices) {
      if (graph.weights[v] < least || graph.weights[v] > most) {
        return false;
      }
    }
    return true;
  }

  private static int[] without(int[] vertices, int one) {
    int[] rest = Arrays.copyOf(vertices, vertices.length - 1);
    int index = Ints.indexOf(vertices, one);
    System.arraycopy(vertices, index + 1, rest, index, rest.length - index);
    return rest;
  }

  /**
   * Takes a vertex that is unconfined, after Xiao and Nagamochi. Suppose that it stays with every
   * best set, and collect the vertices that must then stay too. Let {@code u} have only rivals, of
   * which just one is collected, and be at least as heavy as that one. Then another rival of {@code
   * u} must stay, or the two could change places. If only one can, it is collected. If none can,
   * the supposition is false.
   */
  boolean takeUnconfined(int v) {
    IntList staying = new IntList();
    int next = v;
    while (next >= 0 && staying.size() < MOST_CONFINED) {
      staying.add(next);
      for (int rival : graph.list(graph.rivals[next])) {
        if (opposedBy[rival]++ == 0) {
          opposed.add(rival);
        }
      }
      next = nextToStay(staying.toArray());
    }
    while (!opposed.isEmpty()) {
      opposedBy[opposed.pop()] = 0;
    }
    if (next == NONE) {
      graph.take(v);
    }
    return next == NONE;
  }

  /** Another vertex that must stay; NONE for a contradiction, and MANY if nothing follows. */
  private int nextToStay(int[] staying) {
    int next = MANY;
    for (int i = 0; i < opposed.size() && next != NONE; i++) {
      int u = opposed.get(i);
      // Each rival of u but two must be opposed, which rules out a hub at once.
      if (opposedBy[u] == 1
          && graph.hasOnlyRivals(u)
          && graph.rivals[u].size() <= opposed.size() + 1) {
        int only = onlyEscape(u, staying);
        next = only == MANY ? next : only;
      }
    }
    return next;
  }

  private int onlyEscape(int u, int[] staying) {
    int only = NONE;
    for (int w : graph.list(graph.rivals[u])) {
      if (opposedBy[w] > 0) {
        continue;
      }
      boolean stays = Ints.contains(staying, w);
      if (stays ? graph.weights[w] > graph.weights[u] : only != NONE) {
        return MANY;
      }
      only = stays ? only : w;
    }
    return only;
  }
}
