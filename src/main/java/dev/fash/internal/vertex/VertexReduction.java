package dev.fash.internal.vertex;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.ComponentSubgraphs;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.run.SplitMix64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Shrinks a feedback vertex set problem by {@link PathRules} and {@link RivalRules}, and splits
 * what is left into strongly connected kernels. The graph's lightest set weighs {@link #offset}
 * plus the lightest sets of the kernels, and {@link #lift} joins the kernels' sets into one for the
 * graph.
 *
 * <p>The quick rules look at only a few arcs, and are tried on a vertex whenever its arcs or its
 * weight have changed. The slow rules are tried on all vertices, in rounds. The rounds end when one
 * has changed too little, or when their work has reached a limit that is linear in the arcs.
 */
public final class VertexReduction {
  /** A rule is quick on a vertex if it looks at or adds no more arcs than this. */
  private static final int QUICK_ARCS = 16;

  /**
   * The slow rules end after this many visits for each arc. Only graphs of large cliques get that
   * far.
   */
  private static final int WORK_PER_ARC = 300;

  /** Extra visits, worth some milliseconds. Until they are used, any change earns another round. */
  private static final int WORK_ALLOWANCE = 1_000_000;

  /** Beyond the allowance, a round must change this share of the arcs to earn another. */
  private static final double WORTHWHILE = 0.02;

  /** The most arcs that a bypass or a fold may add beyond those that it deletes. */
  private static final int MOST_GROWTH = 16;

  /**
   * Kept vertices are bypassed until the arcs have grown by this factor. With 2 instead of 1, sets
   * are 0.3% lighter and the search takes a third longer.
   */
  private static final int KEPT_GROWTH = 2;

  /** Arc visits between two looks at the clock. */
  private static final int WORK_BETWEEN_CHECKS = 10_000;

  public final List<VertexGraph> kernels = new ArrayList<>();
  public final long offset;
  private final List<int[]> members = new ArrayList<>();
  private final Decisions decisions;
  private final int vertexCount;

  public VertexReduction(VertexGraph original, Checkpoint checkpoint) {
    ShrinkingGraph graph = new ShrinkingGraph(original, checkpoint);
    new Rounds(graph, checkpoint).run();
    offset = graph.offset;
    decisions = graph.decisions;
    vertexCount = original.vertexCount;
    Digraph rest = graph.toDigraph(graph.out, graph.rivals);
    checkpoint.pass();
    Partition parts = Partition.of(rest);
    ComponentSubgraphs subgraphs = new ComponentSubgraphs(rest, parts);
    for (int part = 0; part < parts.count; part++) {
      if (parts.size(part) > 1) {
        int[] own = parts.membersOf(part);
        long[] weights = new long[own.length];
        Arrays.setAll(weights, i -> graph.weights[own[i]]);
        members.add(own);
        kernels.add(new VertexGraph(subgraphs.subgraph(part, subgraphs.arcsOf(part)), weights));
      }
    }
  }

  /** Joins the vertices that stay in each kernel, by its index, into a set for the graph. */
  public boolean[] lift(IntFunction<int[]> staying) {
    boolean[] removed = new boolean[vertexCount];
    for (int k = 0; k < kernels.size(); k++) {
      int[] own = members.get(k);
      for (int v : own) {
        removed[v] = true;
      }
      for (int v : staying.apply(k)) {
        removed[own[v]] = false;
      }
    }
    decisions.apply(removed);
    return removed;
  }

  private static final class Rounds {
    private final ShrinkingGraph graph;
    private final PathRules paths;
    private final RivalRules rivals;
    private final Checkpoint checkpoint;
    private final long mostWork;
    private final long mostArcs;
    private long nextCheck;

    Rounds(ShrinkingGraph graph, Checkpoint checkpoint) {
      this.graph = graph;
      this.checkpoint = checkpoint;
      paths = new PathRules(graph);
      rivals = new RivalRules(graph);
      mostWork = WORK_ALLOWANCE + WORK_PER_ARC * graph.arcCount();
      mostArcs = KEPT_GROWTH * graph.arcCount();
    }

    void run() {
      applyQuickRules();
      SplitMix64 random = new SplitMix64(0);
      for (boolean pays = true; pays && graph.arcCount() > 0 && graph.work < mostWork; ) {
        long before = graph.arcCount();
        paths.dropArcsBetweenComponents();
        applyQuickRules();
        // In a fixed order, the arcs of a hub could be dragged along a whole path.
        for (int v : random.permutation(graph.vertexCount())) {
          if (!graph.isGone(v) && graph.work < mostWork) {
            applySlowRule(v);
            applyQuickRules();
          }
        }
        long change = Math.abs(before - graph.arcCount());
        pays = change > (graph.work < WORK_ALLOWANCE ? 0 : WORTHWHILE * before);
      }
    }

    private void applyQuickRules() {
      pass();
      while (graph.hasChanged()) {
        int v = graph.nextChanged();
        pass();
        if (!graph.isGone(v) && !paths.takeForced(v) && !paths.takeRivalsOfKept(v)) {
          paths.bypass(v, QUICK_ARCS, 0);
        }
      }
    }

    private boolean applySlowRule(int v) {
      long growth = graph.isKept(v) ? mostArcs - graph.arcCount() : MOST_GROWTH;
      return rivals.takeDominating(v)
          || paths.bypass(v, Long.MAX_VALUE, Math.max(0, growth))
          || rivals.takeLightRivals(v)
          || rivals.foldSimplicial(v)
          || rivals.foldFunnel(v, MOST_GROWTH)
          || rivals.takeUnconfined(v)
          || paths.dropChordedArcs(v);
    }

    private void pass() {
      if (++graph.work >= nextCheck) {
        checkpoint.pass();
        nextCheck = graph.work + WORK_BETWEEN_CHECKS;
      }
    }
  }
}
