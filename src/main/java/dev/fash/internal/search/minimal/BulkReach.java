package dev.fash.internal.search.minimal;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.run.SearchContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells for many cut arcs at once whether each closes a cycle. Each arc of a batch has a bit, which
 * starts at its head and flows along the topological order. One pass serves hundreds of arcs, where
 * a search for each would cross much of a large graph.
 */
final class BulkReach {
  /** A cache line of bits for each vertex. */
  private static final int WORDS = 8;

  private static final int BATCH = WORDS * Long.SIZE;

  /** The most threads to use, since each needs its own bits for every vertex. */
  private static final int MOST_LANES = 4;

  // Vertices are named by their positions in the order.
  private final int[] tails;
  private final int[] heads;
  private final Adjacency out;

  /** The order is a topological one of the arcs that are not cut. */
  BulkReach(Digraph graph, int[] uncut, int[] order) {
    int[] position = Permutations.inverse(order);
    tails = Permutations.gather(position, graph.tails);
    heads = Permutations.gather(position, graph.heads);
    out =
        Adjacency.neighborsOnly(
            order.length, Permutations.gather(tails, uncut), Permutations.gather(heads, uncut));
  }

  /** Those of the arcs that close no cycle, in no particular order. */
  int[] needless(int[] arcs, SearchContext context) {
    // Arcs of like length that start near each other share a short stretch of the order.
    int[] byHead =
        Permutations.gather(arcs, Permutations.sortedBy(Permutations.gather(heads, arcs)));
    int[] lengthClass =
        Arrays.stream(byHead).map(a -> Integer.numberOfLeadingZeros(tails[a] - heads[a])).toArray();
    int[] sorted = Permutations.gather(byHead, Permutations.sortedBy(lengthClass));
    boolean[] closes = new boolean[sorted.length];
    int lanes =
        Math.min(Math.min(context.settings.threads(), MOST_LANES), 1 + sorted.length / BATCH);
    context.workers.forEach(
        lanes,
        sorted.length,
        first -> {
          Lane lane = new Lane(sorted, closes);
          for (long from = (long) first * BATCH;
              from < sorted.length && !context.isOverdue();
              from += (long) lanes * BATCH) {
            lane.test((int) from, (int) Math.min(from + BATCH, sorted.length));
          }
        });
    return IntStream.range(0, sorted.length).filter(i -> !closes[i]).map(i -> sorted[i]).toArray();
  }

  /** One thread's bits. They are all clear between batches. */
  private final class Lane {
    private final long[] bits = new long[Math.multiplyExact(WORDS, out.start.length)];
    private final boolean[] reached = new boolean[out.start.length];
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
        int head = heads[arcs[i]];
        // A shift counts modulo 64, and a batch starts at a multiple of that.
        bits[head * WORDS + (i - from) / Long.SIZE] |= 1L << i;
        reached[head] = true;
        first = Math.min(first, head);
        last = Math.max(last, Math.max(head, tails[arcs[i]]));
      }
      for (int v = first; v < last; v++) {
        if (reached[v]) {
          spread(v, last);
        }
      }
      for (int i = from; i < to; i++) {
        closes[i] = (bits[tails[arcs[i]] * WORDS + (i - from) / Long.SIZE] & (1L << i)) != 0;
      }
      Arrays.fill(bits, first * WORDS, (last + 1) * WORDS, 0);
      Arrays.fill(reached, first, last + 1, false);
    }

    private void spread(int v, int last) {
      for (int slot = out.start[v]; slot < out.start[v + 1]; slot++) {
        int w = out.neighbor[slot];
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
