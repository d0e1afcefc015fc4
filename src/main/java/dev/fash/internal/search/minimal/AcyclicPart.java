package dev.fash.internal.search.minimal;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The arcs of a graph that are not cut, with a topological order of them that is kept up to date
 * while arcs are cut and put back. The order is held as a <em>label</em> on each vertex, and every
 * uncut arc leads to a higher label.
 *
 * <p>A cut arc can be put back unless a path of uncut arcs leads from its head to its tail. Such a
 * path passes only labels between those of the two ends, so {@link #tryPutBack} looks no further.
 * It searches forwards from the head and backwards from the tail by turns. If the two searches
 * meet, the arc closes a cycle. If one of them runs out of vertices, all that it has reached moves
 * just past the other end of the arc, which then points right.
 *
 * <p>The caller gives each search a <em>patience</em>, which is the number of arc visits after
 * which the search gives up.
 */
public final class AcyclicPart {
  private static final int NONE = -1;

  /** A third of a long, rounded up. */
  private static final int SORTED_BITS = 22;

  enum Attempt {
    DONE,
    BLOCKED,
    GAVE_UP
  }

  final WeightedDigraph graph;

  private final boolean[] cut;
  private final long[] label;
  private final Front forward;
  private final Front backward;

  /** The number of the search that last reached each vertex, negated for the backward front. */
  private final int[] reachedIn;

  private final int[] reachedBy;
  private int search;
  private int bridge;
  private long work;

  public AcyclicPart(WeightedDigraph graph, int[] order) {
    this.graph = graph;
    cut = new boolean[graph.arcCount];
    label = new long[graph.vertexCount];
    reachedIn = new int[graph.vertexCount];
    reachedBy = new int[graph.vertexCount];
    forward = new Front(graph.out(), 1);
    backward = new Front(graph.in(), -1);
    spread(order);
    cutLeftwardArcs();
  }

  private void cutLeftwardArcs() {
    for (int a = 0; a < cut.length; a++) {
      cut[a] = label[graph.tails[a]] > label[graph.heads[a]];
    }
  }

  boolean isCut(int arc) {
    return cut[arc];
  }

  public int[] cutArcs() {
    return graph.arcsWhere(this::isCut);
  }

  /**
   * The heaviest of each bundle of parallel cut arcs, in ascending order. The others close a cycle
   * exactly if it does, so they need no search of their own.
   */
  int[] distinctCutArcs(IntToDoubleFunction weight) {
    Adjacency out = graph.out();
    boolean[] isChosen = new boolean[graph.arcCount];
    int[] chosenTo = new int[graph.vertexCount];
    Arrays.fill(chosenTo, NONE);
    // The slots go by tail, so a chosen arc from another tail is one of a finished bundle.
    for (int arc : out.arc) {
      if (cut[arc]) {
        int rival = chosenTo[graph.heads[arc]];
        if (rival != NONE && graph.tails[rival] == graph.tails[arc]) {
          if (weight.applyAsDouble(arc) <= weight.applyAsDouble(rival)) {
            continue;
          }
          isChosen[rival] = false;
        }
        chosenTo[graph.heads[arc]] = arc;
        isChosen[arc] = true;
      }
    }
    return Permutations.where(isChosen, true);
  }

  /** Puts back the cut arcs that need no search, such as those parallel to one that is back. */
  void putBackRightwardArcs() {
    for (int a = 0; a < cut.length; a++) {
      cut[a] &= label[graph.tails[a]] >= label[graph.heads[a]];
    }
  }

  /** The arcs looked at so far. */
  long work() {
    return work;
  }

  void cut(int arc) {
    cut[arc] = true;
  }

  /** Puts a cut arc back, unless it closes a cycle or the search for one runs out of patience. */
  Attempt tryPutBack(int arc, long patience) {
    int tail = graph.tails[arc];
    int head = graph.heads[arc];
    if (label[tail] >= label[head]) {
      search++;
      forward.begin(head, tail);
      backward.begin(tail, head);
      while (!forward.isSpent() && !backward.isSpent()) {
        Front cheaper =
            forward.visitsAfterNext() <= backward.visitsAfterNext() ? forward : backward;
        if (cheaper.visits > patience) {
          return Attempt.GAVE_UP;
        } else if (cheaper.advance()) {
          return Attempt.BLOCKED;
        }
      }
      (forward.isSpent() ? forward : backward).jumpOverGoal();
    }
    cut[arc] = false;
    return Attempt.DONE;
  }

  /** The arcs of the path that blocked the last {@link #tryPutBack}. */
  int[] obstacle() {
    IntList path = new IntList();
    path.add(bridge);
    for (int v = graph.tails[bridge]; reachedBy[v] != NONE; v = graph.tails[reachedBy[v]]) {
      path.add(reachedBy[v]);
    }
    for (int v = graph.heads[bridge]; reachedBy[v] != NONE; v = graph.heads[reachedBy[v]]) {
      path.add(reachedBy[v]);
    }
    return path.toArray();
  }

  /**
   * The vertices by their labels. The radix sort takes ints, so it sorts by one part after another.
   */
  int[] order() {
    int[] order = Permutations.identity(label.length);
    int[] part = new int[label.length];
    for (int shift = 0; shift < Long.SIZE; shift += SORTED_BITS) {
      for (int i = 0; i < part.length; i++) {
        // Flipping the sign bit makes the labels sort as unsigned numbers.
        part[i] = (int) ((label[order[i]] ^ Long.MIN_VALUE) >>> shift) & ((1 << SORTED_BITS) - 1);
      }
      order = Permutations.gather(order, Permutations.sortedBy(part));
    }
    return order;
  }

  /** Spaces labels evenly over a quarter of the range, which leaves room beyond either end. */
  private void spread(int[] order) {
    long step = Long.MAX_VALUE / 4 / (order.length + 1);
    for (int i = 0; i < order.length; i++) {
      label[order[i]] = (i + 1) * step;
    }
  }

  /**
   * One side of a two-way search. Labels are multiplied by its sign, so that they rise in the
   * direction in which it goes.
   */
  private final class Front {
    private final Adjacency arcs;
    private final int sign;
    private final IntList reached = new IntList();
    private int scanned;
    private long visits;
    private int goal;

    Front(Adjacency arcs, int sign) {
      this.arcs = arcs;
      this.sign = sign;
    }

    void begin(int origin, int newGoal) {
      reached.clear();
      scanned = 0;
      visits = 0;
      goal = newGoal;
      reach(origin, NONE);
    }

    boolean isSpent() {
      return scanned == reached.size();
    }

    long visitsAfterNext() {
      return visits + arcs.degree(reached.get(scanned));
    }

    /** Scans one vertex, and tells whether that met the other front. */
    boolean advance() {
      int v = reached.get(scanned++);
      long limit = sign * label[goal];
      int mark = sign * search;
      visits += arcs.degree(v);
      work += arcs.degree(v);
      for (int slot = arcs.start[v]; slot < arcs.start[v + 1]; slot++) {
        int w = arcs.neighbor[slot];
        if (sign * label[w] <= limit && reachedIn[w] != mark && !cut[arcs.arc[slot]]) {
          if (reachedIn[w] == -mark) {
            bridge = arcs.arc[slot];
            return true;
          }
          reach(w, arcs.arc[slot]);
        }
      }
      return false;
    }

    private void reach(int v, int arc) {
      reachedIn[v] = sign * search;
      reachedBy[v] = arc;
      reached.add(v);
    }

    /** Moves all that was reached, in its order, to just beyond the goal. */
    void jumpOverGoal() {
      long room = room();
      if (room <= reached.size()) {
        spread(order());
        room = room();
      }
      long step = Math.min(room / (reached.size() + 1), 1L << 30);
      long[] sorted = new long[reached.size()];
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = sign * label[reached.get(i)];
      }
      Arrays.sort(sorted);
      for (int i = 0; i < sorted.length; i++) {
        int v = reached.get(i);
        // Equal labels stay equal, since no arc joins their vertices.
        label[v] = label[goal] + sign * (Arrays.binarySearch(sorted, sign * label[v]) + 1L) * step;
      }
    }

    /** The distance from the goal to the nearest vertex that must stay beyond the reached ones. */
    private long room() {
      long room = Long.MAX_VALUE;
      for (int i = 0; i < reached.size(); i++) {
        int v = reached.get(i);
        for (int slot = arcs.start[v]; slot < arcs.start[v + 1]; slot++) {
          int w = arcs.neighbor[slot];
          if (reachedIn[w] != sign * search && !cut[arcs.arc[slot]]) {
            room = Math.min(room, sign * (label[w] - label[goal]));
          }
        }
      }
      return room;
    }
  }
}
