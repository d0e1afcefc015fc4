package dev.fash.internal.search;

import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.IntList;
import dev.fash.internal.graph.Permutations;
import java.util.Arrays;

/**
 * Tells for many cut arcs at once whether each closes a cycle. Each arc of a batch has a bit, which
 * starts at its head and flows along the topological order. One pass serves hundreds of arcs, where
 * a search for each would cross much of a large graph.
 */
final class BulkReach {
  /** A cache line of bits for each vertex. */
  private static final int WORDS = 8;

  private static final int BATCH = WORDS * Long.SIZE;

  // Vertices are named by their positions in the order.
  private final int[] tails;
  private final int[] heads;
  private final Adjacency out;
  private final long[] bits;
  private final boolean[] reached;

  /** The order is a topological one of the arcs that are not cut. */
  BulkReach(Digraph graph, int[] uncut, int[] order) {
    int[] position = Permutations.inverse(order);
    tails = Permutations.gather(position, graph.tails);
    heads = Permutations.gather(position, graph.heads);
    out =
        Adjacency.neighborsOnly(
            order.length, Permutations.gather(tails, uncut), Permutations.gather(heads, uncut));
    bits = new long[Math.multiplyExact(WORDS, order.length)];
    reached = new boolean[order.length];
  }

  /** Those of the arcs that close no cycle, in no particular order. */
  int[] free(int[] arcs, Run run) {
    // Arcs of like length that start near each other share a short stretch of the order.
    int[] byHead =
        Permutations.gather(arcs, Permutations.sortedBy(Permutations.gather(heads, arcs)));
    int[] lengthClass =
        Arrays.stream(byHead).map(a -> Integer.numberOfLeadingZeros(tails[a] - heads[a])).toArray();
    int[] sorted = Permutations.gather(byHead, Permutations.sortedBy(lengthClass));
    IntList free = new IntList();
    for (int from = 0; from < sorted.length && !run.isInterrupted(); from += BATCH) {
      test(Arrays.copyOfRange(sorted, from, Math.min(from + BATCH, sorted.length)), free);
    }
    return free.toArray();
  }

  private void test(int[] batch, IntList free) {
    int first = reached.length;
    int last = 0;
    for (int i = 0; i < batch.length; i++) {
      int head = heads[batch[i]];
      bits[head * WORDS + i / Long.SIZE] |= 1L << i;
      reached[head] = true;
      first = Math.min(first, head);
      last = Math.max(last, Math.max(head, tails[batch[i]]));
    }
    for (int v = first; v < last; v++) {
      if (reached[v]) {
        spread(v, last);
      }
    }
    for (int i = 0; i < batch.length; i++) {
      if ((bits[tails[batch[i]] * WORDS + i / Long.SIZE] & (1L << i)) == 0) {
        free.add(batch[i]);
      }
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
