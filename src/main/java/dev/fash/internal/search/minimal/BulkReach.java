package dev.fash.internal.search.minimal;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Tells for many cut arcs at once whether putting each back would close a cycle. That is so if the
 * uncut arcs lead from its head to its tail. A search for each arc would cross much of a large
 * graph, while one pass here serves hundreds of arcs.
 *
 * <p>Each arc of a batch has a bit, which is first set at the arc's head. The pass goes through the
 * vertices in topological order, and each vertex hands its bits on to its successors. An arc closes
 * a cycle exactly if its bit arrives at its tail.
 *
 * <p>Each arc is judged on its own. Two arcs that each close no cycle may still close one together.
 */
final class BulkReach {
  /** A cache line of bits for each vertex. */
  private static final int WORDS = 8;

  private static final int BATCH = WORDS * Long.SIZE;

  /** The most threads to use, since each needs its own bits for every vertex. */
  private static final int MOST_LANES = 4;

  private final WeightedDigraph graph;
  private final int[] position;

  // The arcs that are not cut, laid out as in an Adjacency. Vertices are named by their positions.
  private final int[] start;
  private final int[] successor;

  /** The order is a topological one of the arcs that are not cut. */
  BulkReach(AcyclicPart part, int[] order) {
    graph = part.graph;
    position = Permutations.inverse(order);
    start = new int[order.length + 1];
    successor = new int[graph.arcCount];
    for (int at = 0; at < order.length; at++) {
      start[at + 1] = listSuccessors(part, order[at], start[at]);
    }
  }

  private int listSuccessors(AcyclicPart part, int v, int first) {
    Adjacency out = graph.out();
    int next = first;
    for (int slot = out.start[v]; slot < out.start[v + 1]; slot++) {
      successor[next] = position[out.neighbor[slot]];
      next += part.isCut(out.arc[slot]) ? 0 : 1;
    }
    return next;
  }

  private int head(int arc) {
    return position[graph.heads[arc]];
  }

  private int tail(int arc) {
    return position[graph.tails[arc]];
  }

  /**
   * Those of the arcs that close no cycle, in no particular order. It tests the shortest first, and
   * leaves out those that it does not get to within so many arc visits.
   */
  int[] needless(int[] arcs, double mostWork, BooleanSupplier mustStop, SearchContext context) {
    // Arcs of like length that start near each other share a short stretch of the order.
    int[] byHead =
        Permutations.gather(
            arcs,
            Permutations.sortedBy(
                Permutations.gather(position, Permutations.gather(graph.heads, arcs))));
    int[] lengthClass = new int[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      lengthClass[i] =
          Integer.SIZE - Integer.numberOfLeadingZeros(tail(byHead[i]) - head(byHead[i]));
    }
    int[] sorted =
        affordable(Permutations.gather(byHead, Permutations.sortedBy(lengthClass)), mostWork);
    boolean[] closes = new boolean[sorted.length];
    int lanes =
        Math.min(Math.min(context.settings.threads(), MOST_LANES), 1 + sorted.length / BATCH);
    context.workers.forEach(
        lanes,
        sorted.length,
        first -> {
          Lane lane = new Lane(sorted, closes);
          for (long from = (long) first * BATCH;
              from < sorted.length && !mustStop.getAsBoolean();
              from += (long) lanes * BATCH) {
            lane.test((int) from, (int) Math.min(from + BATCH, sorted.length));
          }
        });
    IntList needless = new IntList();
    for (int i = 0; i < sorted.length; i++) {
      if (!closes[i]) {
        needless.add(sorted[i]);
      }
    }
    return needless.toArray();
  }

  /**
   * The first arcs, in whole batches. A batch visits at most the arcs in its stretch of the order.
   */
  private int[] affordable(int[] arcs, double mostWork) {
    int count = 0;
    for (long work = 0; count < arcs.length && work < mostWork; ) {
      int first = Integer.MAX_VALUE;
      int last = 0;
      for (int end = Math.min(count + BATCH, arcs.length); count < end; count++) {
        first = Math.min(first, head(arcs[count]));
        last = Math.max(last, tail(arcs[count]));
      }
      work += Math.abs(start[last] - start[first]);
    }
    return Arrays.copyOf(arcs, count);
  }

  /** One thread's bits. They are all clear between batches. */
  private final class Lane {
    private final long[] bits = new long[Math.multiplyExact(WORDS, start.length)];
    private final boolean[] reached = new boolean[start.length];
    private final int[] arcs;
    private final boolean[] closes;

    Lane(int[] arcs, boolean[] closes) {
      this.arcs = arcs;
      this.closes = closes;
    }

    void test(int from, int to) {
      int first = reached.length;
      int last = 0;
      for (int i = from; i < to; i++) {
        int head = head(arcs[i]);
        // A shift counts modulo 64, and a batch starts at a multiple of that.
        bits[head * WORDS + (i - from) / Long.SIZE] |= 1L << i;
        reached[head] = true;
        first = Math.min(first, head);
        last = Math.max(last, Math.max(head, tail(arcs[i])));
      }
      for (int v = first; v < last; v++) {
        if (reached[v]) {
          spread(v, last);
        }
      }
      for (int i = from; i < to; i++) {
        closes[i] = (bits[tail(arcs[i]) * WORDS + (i - from) / Long.SIZE] & (1L << i)) != 0;
      }
      Arrays.fill(bits, first * WORDS, (last + 1) * WORDS, 0);
      Arrays.fill(reached, first, last + 1, false);
    }

    private void spread(int v, int last) {
      for (int slot = start[v]; slot < start[v + 1]; slot++) {
        int w = successor[slot];
        if (w <= last) {
          reached[w] = true;
          for (int word = 0; word < WORDS; word++) {
            bits[w * WORDS + word] |= bits[v * WORDS + word];
          }
        }
      }
    }
  }
}
