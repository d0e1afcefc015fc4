package dev.fash.internal.vertex;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Digraph;

/**
 * Turns vertices into arcs. Vertex {@code v} becomes arc {@code v}, from its entry {@code 2v} to
 * its exit {@code 2v + 1}. Arc {@code a} becomes arc {@code vertexCount + a}, from the exit of its
 * tail to the entry of its head, and is kept. Cuts of the split graph are then the feedback vertex
 * sets.
 */
public final class Split {
  private Split() {}

  public static Digraph of(Digraph graph) {
    int n = graph.vertexCount;
    int[] tails = new int[n + graph.arcCount];
    int[] heads = new int[tails.length];
    for (int v = 0; v < n; v++) {
      tails[v] = 2 * v;
      heads[v] = 2 * v + 1;
    }
    for (int a = 0; a < graph.arcCount; a++) {
      tails[n + a] = 2 * graph.tails[a] + 1;
      heads[n + a] = 2 * graph.heads[a];
    }
    return new Digraph(2 * n, tails, heads);
  }

  /** The order that cuts the other vertices: their exits come first, and their entries last. */
  public static int[] order(int vertexCount, int[] staying) {
    int[] order = new int[2 * vertexCount];
    boolean[] stays = new boolean[vertexCount];
    int removed = vertexCount - staying.length;
    for (int i = 0; i < staying.length; i++) {
      stays[staying[i]] = true;
      order[removed + 2 * i] = 2 * staying[i];
      order[removed + 2 * i + 1] = 2 * staying[i] + 1;
    }
    for (int v = 0, i = 0; v < vertexCount; v++) {
      if (!stays[v]) {
        order[i++] = 2 * v + 1;
        order[order.length - i] = 2 * v;
      }
    }
    return order;
  }

  /** The vertices that an order of the split graph does not cut, in a topological order. */
  public static int[] staying(int[] order) {
    boolean[] entered = new boolean[order.length / 2];
    IntList staying = new IntList(entered.length);
    for (int end : order) {
      if (end % 2 == 0) {
        entered[end / 2] = true;
      } else if (entered[end / 2]) {
        staying.add(end / 2);
      }
    }
    return staying.toArray();
  }
}
