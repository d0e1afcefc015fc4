package dev.fash.internal.search;

import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.fash.Fash;
import dev.fash.internal.graph.ComponentSubgraphs;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.run.SearchContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The driver. {@link #solve} is the list of phases: from the graph to {@link Component}s and their
 * {@link Kernel}s, which the {@link Schedule} improves, and back to one order with its bound.
 */
public final class Search {
  private final Digraph graph;
  private final double[] costs;
  private final SearchContext context;
  private final Partition parts;
  private final ComponentSubgraphs subgraphs;
  private final int[] loops;

  /** The numbers of the parts that have a cycle, and the component made of each. */
  private final int[] cyclic;

  private final Component[] components;
  private int[] fashPosition = {};

  private Search(Digraph graph, double[] costs, SearchContext context) {
    this.graph = graph;
    this.costs = costs;
    this.context = context;
    parts = Partition.of(graph);
    context.pass();
    subgraphs = new ComponentSubgraphs(graph, parts);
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
  public static Solution solve(
      Digraph graph, double[] costs, @Nullable Prover prover, SearchContext context) {
    // 1. Split into strongly connected components.
    Search search = new Search(graph, costs, context);
    // 2. Reduce each to kernels, and solve the small ones. FASH runs beside that, as a rival.
    search.reduceComponents();
    // Finishing takes about as long as all this did.
    context.deadline.reserve(context.deadline.elapsedNanos());
    context.progress.reportWith(search::report);
    // 3. On each other kernel: construct, bound, dive and anneal.
    Schedule schedule = new Schedule(search.kernels(), context).spendEffort();
    // 4. What is still unproven goes to the exact solver, or gets the rest of the time limit.
    schedule.handTo(prover);
    if (prover == null && context.deadline.isSet()) {
      schedule.useRemainingTime();
    }
    // 5. Lift the orders, make the cut minimal, and add up the bounds.
    return search.finish(prover);
  }

  private List<Kernel> kernels() {
    return Arrays.stream(components).flatMap(part -> part.kernels().stream()).toList();
  }

  private void reduceComponents() {
    if (cyclic.length > 0) {
      context.workers.both(
          graph.arcCount + 1L,
          () -> context.workers.forEach(cyclic.length, graph.arcCount, this::reduceComponent),
          () -> fashPosition = Permutations.inverse(Fash.order(graph, parts, context)));
    }
  }

  private void reduceComponent(int index) {
    int[] arcs = subgraphs.arcsOf(cyclic[index]);
    double[] own = new double[arcs.length];
    Arrays.setAll(own, i -> costs[arcs[i]]);
    components[index] = new Component(subgraphs.subgraph(cyclic[index], arcs), own, context);
  }

  private void report() {
    ExactSum weight = ExactSum.of(costs, loops);
    ExactSum bound = ExactSum.of(costs, loops);
    for (Component component : components) {
      bound.add(component.bound());
      weight.add(component.weightSoFar());
    }
    context
        .settings
        .listener()
        .report(weight.nearest(), bound.roundedDown(), context.deadline.elapsedNanos());
  }

  private Solution finish(@Nullable Prover prover) {
    Component.Outcome[] outcomes = new Component.Outcome[cyclic.length];
    context.workers.forEach(
        cyclic.length,
        prover == null ? graph.arcCount : 0,
        i -> outcomes[i] = components[i].finish(fashOrder(cyclic[i]), prover, context));
    boolean[] isCut = new boolean[graph.arcCount];
    ExactSum bound = ExactSum.of(costs, loops);
    for (int i = 0; i < outcomes.length; i++) {
      int[] arcs = subgraphs.arcsOf(cyclic[i]);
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
