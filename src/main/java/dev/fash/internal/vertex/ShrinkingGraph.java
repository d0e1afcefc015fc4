package dev.fash.internal.vertex;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.IntSet;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;

/**
 * The mutable copy of a {@link VertexGraph} on which {@link PathRules} and {@link RivalRules} work.
 *
 * <p>Each vertex has three sets of neighbours. Its {@link #rivals} are the vertices with which it
 * forms a cycle of two. Its other successors are in {@link #out}, and its other predecessors are in
 * {@link #in}. So adding an arc from a to b, when there is one from b to a, moves both vertices
 * into each other's rivals.
 *
 * <p>The graph also records what the rules have decided, in {@link #decisions} and {@link #offset}.
 * It lists the vertices that a change has touched, so that the rules need look again only at those.
 */
final class ShrinkingGraph {
  /** The ends of each vertex's one-way arcs. */
  final IntSet[] out;

  final IntSet[] in;
  final IntSet[] rivals;
  final long[] weights;
  final Decisions decisions = new Decisions();

  /** The optimum of the original is this plus that of what is left. */
  long offset;

  /** Roughly the arcs looked at so far. */
  long work;

  private final boolean[] loops;
  private final boolean[] gone;
  private final IntList changed = new IntList();
  private final boolean[] isChanged;
  private long arcCount;

  ShrinkingGraph(VertexGraph graph, Checkpoint checkpoint) {
    int n = graph.vertexCount;
    out = sets(n);
    in = sets(n);
    rivals = sets(n);
    weights = graph.weights.clone();
    loops = new boolean[n];
    gone = new boolean[n];
    isChanged = new boolean[n];
    for (int v = n - 1; v >= 0; v--) {
      touch(v);
    }
    for (int a = 0; a < graph.arcCount; a++) {
      checkpoint.pass(a);
      addArc(graph.tails[a], graph.heads[a]);
    }
  }

  private static IntSet[] sets(int count) {
    IntSet[] sets = new IntSet[count];
    Arrays.setAll(sets, v -> new IntSet());
    return sets;
  }

  int vertexCount() {
    return weights.length;
  }

  long arcCount() {
    return arcCount;
  }

  boolean isGone(int v) {
    return gone[v];
  }

  boolean isKept(int v) {
    return weights[v] == WeightedDigraph.KEPT;
  }

  boolean hasLoop(int v) {
    return loops[v];
  }

  /** Whether the vertex has no one-way arc, so that it can stay whenever its rivals go. */
  boolean hasOnlyRivals(int v) {
    return in[v].isEmpty() && out[v].isEmpty() && !loops[v];
  }

  boolean hasArc(int tail, int head) {
    work++;
    return out[tail].contains(head) || rivals[tail].contains(head);
  }

  boolean areRivals(int u, int v) {
    work++;
    return rivals[u].contains(v);
  }

  int[] list(IntSet vertices) {
    work += vertices.size();
    return vertices.toArray();
  }

  /** The predecessors if {@code side} is {@link #in}, and the successors for {@link #out}. */
  int[] neighbors(int v, IntSet[] side) {
    return Ints.concat(list(side[v]), list(rivals[v]));
  }

  void addArc(int tail, int head) {
    work++;
    if (tail == head) {
      loops[tail] = true;
    } else if (in[tail].remove(head)) {
      out[head].remove(tail);
      rivals[tail].add(head);
      rivals[head].add(tail);
      arcCount++;
    } else if (!rivals[tail].contains(head) && out[tail].add(head)) {
      in[head].add(tail);
      arcCount++;
    }
    touch(tail);
    touch(head);
  }

  void dropOneWayArc(int tail, int head) {
    out[tail].remove(head);
    in[head].remove(tail);
    arcCount--;
    touch(tail);
    touch(head);
  }

  /** Puts a vertex into the set. */
  void take(int v) {
    offset += weights[v];
    decisions.removed(v);
    delete(v);
  }

  /** Lets a vertex stay for good: each path through it becomes an arc. */
  void bypass(int v) {
    int[] predecessors = neighbors(v, in);
    int[] successors = neighbors(v, out);
    delete(v);
    for (int tail : predecessors) {
      for (int head : successors) {
        addArc(tail, head);
      }
    }
  }

  void delete(int v) {
    arcCount -= in[v].size() + out[v].size() + 2L * rivals[v].size();
    unlink(v, out, in);
    unlink(v, in, out);
    unlink(v, rivals, rivals);
    gone[v] = true;
  }

  private void unlink(int v, IntSet[] own, IntSet[] theirs) {
    for (int w : list(own[v])) {
      theirs[w].remove(v);
      touch(w);
    }
    own[v].clear();
  }

  void touch(int v) {
    if (!isChanged[v]) {
      isChanged[v] = true;
      changed.add(v);
    }
  }

  boolean hasChanged() {
    return !changed.isEmpty();
  }

  /** A vertex whose arcs or weight have changed since it was last returned. It may be gone. */
  int nextChanged() {
    int v = changed.pop();
    isChanged[v] = false;
    return v;
  }

  /** The arcs to the neighbours in some of the sets, in the original numbers. */
  Digraph toDigraph(IntSet[]... sides) {
    IntList tails = new IntList();
    IntList heads = new IntList();
    for (int v = 0; v < weights.length; v++) {
      for (IntSet[] side : sides) {
        for (int w : list(side[v])) {
          tails.add(v);
          heads.add(w);
        }
      }
    }
    return new Digraph(weights.length, tails.toArray(), heads.toArray());
  }
}
