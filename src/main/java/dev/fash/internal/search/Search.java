package dev.fash.internal.search;

import dev.fash.internal.fash.Fash;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.ExactSum;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Permutations;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.graph.Split;
import dev.fash.internal.graph.TopologicalOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The whole search: graph, to {@link Component}s, to {@link Kernel}s, which the {@link Schedule}
 * improves, and back to one order with its bound.
 */
public final class Search {
  private final Digraph graph;
  private final double[] costs;
  private final Run run;
  private final Partition parts;
  private final Split split;
  private final int[] loops;

  /** The numbers of the parts that have a cycle, and the component made of each. */
  private final int[] cyclic;

  private final Component[] components;
  private int[] fashPosition = {};

  private Search(Digraph graph, double[] costs, Run run) {
    this.graph = graph;
    this.costs = costs;
    this.run = run;
    parts = Partition.of(graph);
    run.pass();
    split = new Split(graph, parts);
    loops = graph.arcsWhere(a -> graph.tails[a] == graph.heads[a]);
    cyclic = IntStream.range(0, parts.count).filter(part -> parts.size(part) > 1).toArray();
    components = new Component[cyclic.length];
  }

  /**
   * Finds a light, minimal cut.
   *
   * @param costs non-negative, and positive infinity for the kept arcs, which form no cycle
   * @param prover what to do with kernels that stay unproven, or null to search on if time is left
   */
  public static Solution solve(Digraph graph, double[] costs, @Nullable Prover prover, Run run) {
    Search search = new Search(graph, costs, run);
    search.prepare();
    // Finishing takes about as long as preparing did.
    run.reserve(run.elapsedNanos());
    run.reportWith(search::report);
    search.improve(prover);
    return search.finish(prover);
  }

  private void improve(@Nullable Prover prover) {
    List<Kernel> kernels =
        Arrays.stream(components).flatMap(part -> part.kernels().stream()).toList();
    Schedule schedule = Schedule.start(kernels, prover, run);
    if (prover == null && run.isTimed()) {
      schedule.useRemainingTime();
    }
  }

  private void prepare() {
    if (cyclic.length > 0) {
      run.both(
          graph.arcCount + 1L,
          () -> run.forEach(cyclic.length, graph.arcCount, this::prepare),
          () -> fashPosition = Permutations.inverse(Fash.order(graph, parts, run)));
    }
  }

  private void prepare(int index) {
    int[] arcs = split.arcsOf(cyclic[index]);
    double[] own = new double[arcs.length];
    Arrays.setAll(own, i -> costs[arcs[i]]);
    components[index] = new Component(split.subgraph(cyclic[index], arcs), own, run);
  }

  private void report() {
    ExactSum weight = ExactSum.of(costs, loops);
    ExactSum bound = ExactSum.of(costs, loops);
    for (Component component : components) {
      bound.add(component.bound());
      weight.add(component.weightSoFar());
    }
    run.settings.listener().report(weight.nearest(), bound.roundedDown(), run.elapsedNanos());
  }

  private Solution finish(@Nullable Prover prover) {
    Component.Outcome[] outcomes = new Component.Outcome[cyclic.length];
    run.forEach(
        cyclic.length,
        prover == null ? graph.arcCount : 0,
        i -> outcomes[i] = components[i].finish(fashOrder(cyclic[i]), prover, run));
    boolean[] isCut = new boolean[graph.arcCount];
    ExactSum bound = ExactSum.of(costs, loops);
    for (int i = 0; i < outcomes.length; i++) {
      int[] arcs = split.arcsOf(cyclic[i]);
      for (int local : outcomes[i].cut) {
        isCut[arcs[local]] = true;
      }
      bound.add(outcomes[i].bound);
    }
    int[] order = TopologicalOrder.lowestFirst(graph.withArcs(graph.arcsWhere(a -> !isCut[a])));
    ExactSum weight = ExactSum.of(costs, graph.leftwardArcs(order));
    return new Solution(order, bound.roundedDown(), bound.exact().compareTo(weight.exact()) >= 0);
  }

  /** FASH's order of one part, in that part's own numbers. */
  private int[] fashOrder(int part) {

    return Permutations.sortedBy(Permutations.gather(fashPosition, parts.membersOf(part)));
  }
}
