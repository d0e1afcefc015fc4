package dev.fash.testing;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.vertex.VertexGraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A small random graph with weighted and kept vertices, and its minimum by brute force. A kept
 * vertex weighs infinity.
 */
public record VertexPuzzle(Digraph shape, double[] costs) {
  /** From sparse to dense, and from no two-cycles to nothing else. */
  public static VertexPuzzle of(Random random, int size, Weighting weighting) {
    double density = 1.0 / size + 0.5 * random.nextDouble();
    double twoWay = new double[] {0, 0.3, 0.8, 1, 1}[random.nextInt(5)];
    IntList tails = new IntList();
    IntList heads = new IntList();
    for (int pair = 0; pair < size * size; pair++) {
      int u = pair / size;
      int v = pair % size;
      if (random.nextDouble() < density * (u == v ? 0.03 : 1 - twoWay / 2)) {
        tails.add(u);
        heads.add(v);
        if (random.nextDouble() < twoWay) {
          tails.add(v);
          heads.add(u);
        }
      }
    }
    double[] costs = new double[size];
    Arrays.setAll(costs, v -> weighting.draw(random));
    VertexPuzzle puzzle =
        new VertexPuzzle(new Digraph(size, tails.toArray(), heads.toArray()), costs);
    double keptShare = new double[] {0, 0, 0.15, 0.5}[random.nextInt(4)];
    int kept = 0;
    for (int v = 0; v < size; v++) {
      if (random.nextDouble() < keptShare && puzzle.isAcyclic(kept | 1 << v)) {
        kept |= 1 << v;
        costs[v] = Double.POSITIVE_INFINITY;
      }
    }
    return puzzle;
  }

  /** With small whole weights, which are often all alike. */
  public static VertexPuzzle whole(int seed, int size) {
    Random random = new Random(SplitMix64.mix(seed));
    return of(
        random,
        size,
        List.of(Weighting.UNIT, Weighting.SMALL, Weighting.SMALL, Weighting.WHOLE).get(seed % 4));
  }

  public static VertexPuzzle of(VertexGraph graph) {
    return new VertexPuzzle(
        graph,
        Arrays.stream(graph.weights)
            .mapToDouble(w -> w == WeightedDigraph.KEPT ? Double.POSITIVE_INFINITY : w)
            .toArray());
  }

  public VertexGraph toVertexGraph() {
    return new VertexGraph(
        shape,
        Arrays.stream(costs)
            .mapToLong(c -> Double.isInfinite(c) ? WeightedDigraph.KEPT : (long) c)
            .toArray());
  }

  /** Whether the vertices of a bit mask have no cycle among them. */
  public boolean isAcyclic(int staying) {
    for (int left = staying, before = -1; left != before; ) {
      before = left;
      left = 0;
      for (int a = 0; a < shape.arcCount; a++) {
        left |= (before >> shape.tails[a] & 1) << shape.heads[a] & before;
      }
      if (left == 0) {
        return true;
      }
    }
    return false;
  }

  /** The weight of the vertices that are not in a bit mask, or null if one of them is kept. */
  public BigDecimal weightWithout(int staying) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int v = 0; v < costs.length; v++) {
      if ((staying >> v & 1) == 0) {
        if (Double.isInfinite(costs[v])) {
          return null;
        }
        sum = sum.add(new BigDecimal(costs[v]));
      }
    }
    return sum;
  }

  /** The vertices that stay with a lightest set, as a bit mask. */
  public int bestStaying() {
    int[] predecessors = new int[costs.length];
    for (int a = 0; a < shape.arcCount; a++) {
      predecessors[shape.heads[a]] |= 1 << shape.tails[a];
    }
    boolean[] acyclic = new boolean[1 << costs.length];
    acyclic[0] = true;
    for (int set = 1; set < acyclic.length; set++) {
      for (int v = 0; v < costs.length; v++) {
        acyclic[set] |=
            (set >> v & 1) == 1 && (predecessors[v] & set) == 0 && acyclic[set ^ 1 << v];
      }
    }
    return IntStream.range(0, acyclic.length)
        .filter(
            set ->
                acyclic[set]
                    && IntStream.range(0, costs.length)
                        .noneMatch(v -> (set >> v & 1) == 0 && acyclic[set | 1 << v]))
        .filter(set -> weightWithout(set) != null)
        .boxed()
        .min(Comparator.comparing(this::weightWithout))
        .orElseThrow();
  }

  public BigDecimal optimum() {
    return weightWithout(bestStaying());
  }

  public static int maskOf(int[] vertices) {
    return Arrays.stream(vertices).map(v -> 1 << v).sum();
  }

  @Override
  public String toString() {
    return Arrays.toString(costs)
        + IntStream.range(0, shape.arcCount)
            .mapToObj(a -> shape.tails[a] + ">" + shape.heads[a])
            .toList();
  }
}
