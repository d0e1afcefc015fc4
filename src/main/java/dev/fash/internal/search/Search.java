package dev.fash.internal.search;

import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.ComponentSubgraphs;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Solution;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.search.minimal.MinimalCut;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the whole search on one graph. {@link #solve} lists the phases.
 *
 * <p>Every cycle lies within one strongly connected {@link Component}, so the components are solved
 * on their own. Each is reduced to {@link Kernel}s, and the {@link Schedule} improves the cuts and
 * bounds of all kernels together. The components then finish their cuts. This class joins those
 * into one order, in which each component stands in one piece, and adds up the bounds.
 *
 * <p>It also decides when FASH runs, whose order a component falls back on, and how much of a time
 * limit is kept back for finishing the cuts.
 */
public final class Search {
  /** Up to this many arcs, finishing takes only milliseconds, and no time limit cuts it short. */
  private static final int ALWAYS_FINISHED_ARCS = 25_000;

  /** A phase such as reducing or finishing takes about as long as so many visits of each arc. */
  private static final int PHASE_VISITS = 30;

  private final Digraph graph;
  private final double[] costs;
  private final @Nullable Preference preference;
  private final SearchContext context;
  private final Partition parts;
  private final ComponentSubgraphs subgraphs;
  private final int[] loops;

  /** The numbers of the parts that have a cycle, and the component made of each. */
  private final int[] cyclic;

  private final Component[] components;

  private final long cyclicArcs;

  /**
   * The work that other threads could take over in a phase, while one has the largest component.
   */
  private final long sharedWork;

  /** About what FASH on its own takes for this graph, from the call to its order. */
  private long fashNanos;

  private Search(
      Digraph graph, double[] costs, @Nullable Preference preference, SearchContext context) {
    this.graph = graph;
    this.costs = costs;
    this.preference = preference;
    this.context = context;
    parts = Partition.of(graph);
    context.passUnlessInterrupted();
    fashNanos = context.deadline.elapsedNanos();
    subgraphs = new ComponentSubgraphs(graph, parts);
    loops = graph.loops();
    cyclic = parts.cyclic();
    components = new Component[cyclic.length];
    long arcs = 0;
    int mostArcs = 0;
    for (int i = 0; i < cyclic.length; i++) {
      components[i] = componentOf(cyclic[i]);
      arcs += components[i].arcCount();
      mostArcs = Math.max(mostArcs, components[i].arcCount());
    }
    cyclicArcs = arcs;
    sharedWork = PHASE_VISITS * (arcs - mostArcs);
  }

  /**
   * Finds a light, minimal cut.
   *
   * @param costs non-negative, and positive infinity for the kept arcs, which form no cycle
   * @param prover a solver with which to go on until all kernels are proven, or null for none
   */
  public static Solution solve(
      Digraph graph, double[] costs, @Nullable Prover prover, SearchContext context) {
    return solve(graph, costs, null, prover, context);
  }

  /** The same for a graph whose vertices may be numbered in a preferred order. */
  static Solution solve(
      Digraph graph,
      double[] costs,
      @Nullable Preference preference,
      @Nullable Prover prover,
      SearchContext context) {
    // 1. Split into strongly connected components.
    Search search = new Search(graph, costs, preference, context);
    // 2. Reduce each component to kernels.
    search.reduce();
    // 3. Solve the components that are small enough for the dynamic program.
    search.onEachComponent(component -> component.solveSmall(context));
    if (!context.isOver()) {
      context.progress.reportWith(search::report);
    }
    // 4. On each kernel of the others, let the methods take turns. Run FASH beside that.
    Schedule schedule = new Schedule(search.kernelsOf(Component::kernels), prover, context);
    context.workers.both(
        graph.arcCount > ALWAYS_FINISHED_ARCS && !context.settings.isQuick()
            ? WorkerPool.OPEN_ENDED
            : 0,
        () -> schedule.run(true),
        search::runFashOnGiant);
    // 5. Break ties towards the preferred order, lift the orders, and make the cuts minimal.
    search.finishCuts();
    // 6. Spend any effort beyond the default, and keep each new cut that is lighter.
    if (schedule.hasEffortLeft()) {
      schedule.runFurther();
      search.onEachComponent(Component::reopenIfImproved);
      search.finishCuts();
    }
    // 7. Add up the cuts and the bounds.
    return search.solution(prover);
  }

  private Component componentOf(int part) {
    int[] arcs = subgraphs.arcsOf(part);
    return new Component(
        subgraphs.subgraph(part, arcs),
        Permutations.gather(costs, arcs),
        preference == null ? null : preference.within(parts.membersOf(part), arcs));
  }

  /**
   * Under a time limit FASH runs first, since the reductions may use up the time. How long it takes
   * also tells how much time to reserve for finishing.
   */
  private void reduce() {
    Runnable reduce = () -> onEachComponent(component -> component.reduce(context));
    if (context.deadline.isSet()) {
      context.workers.both(
          PHASE_VISITS * cyclicArcs,
          () -> {
            long began = context.deadline.elapsedNanos();
            runFash(context::passUnlessInterrupted);
            fashNanos += context.deadline.elapsedNanos() - began;
          },
          reduce);
      keepTimeBack();
    } else {
      reduce.run();
    }
  }

  private void runFash(Checkpoint checkpoint) {
    for (Component component : components) {
      component.runFash(checkpoint);
    }
  }

  /**
   * Runs FASH on a component that has most of the arcs, since its search leaves a thread idle at
   * first. The other components run FASH while they are finished, when it can give up early.
   */
  private void runFashOnGiant() {
    for (Component component : components) {
      if (2L * component.arcCount() > cyclicArcs && !context.settings.isQuick()) {
        component.runFash(Checkpoint.NEVER);
      }
    }
  }

  private void finishCuts() {
    if (preference != null) {
      onEachComponent(component -> component.beginTieBreak(context));
      new Schedule(kernelsOf(Component::tieBreakKernels), null, context).run(false);
    }
    context.workers.forEach(components.length, sharedWork, i -> components[i].finish(context));
  }

  private void onEachComponent(Consumer<Component> step) {
    context.forEachUntilOver(components.length, sharedWork, i -> step.accept(components[i]));
  }

  /** Reserves time for finishing: about FASH's time, plus an estimate for making cuts minimal. */
  private void keepTimeBack() {
    if (graph.arcCount > ALWAYS_FINISHED_ARCS) {
      context.deadline.limitFinishing(fashNanos);
    }
    double nanos = (double) fashNanos;
    for (Kernel kernel : context.isOver() ? List.<Kernel>of() : kernelsOf(Component::kernels)) {
      int cutArcs = kernel.graph.leftwardArcs(kernel.order()).length;
      nanos +=
          MinimalCut.estimateNanos(
              cutArcs, kernel.graph.arcCount, (double) fashNanos / graph.arcCount);
    }
    context.deadline.reserve(nanos);
  }

  private List<Kernel> kernelsOf(Function<Component, List<Kernel>> kind) {
    List<Kernel> kernels = new ArrayList<>();
    for (Component component : components) {
      kernels.addAll(kind.apply(component));
    }
    return kernels;
  }

  private void report() {
    ExactSum weight = ExactSum.of(costs, loops);
    ExactSum bound = ExactSum.of(costs, loops);
    for (Component component : components) {
      bound.add(component.boundSoFar());
      weight.add(component.weightSoFar());
    }
    context.report(weight.nearest(), bound.roundedDown());
  }

  /** Proofs for rounded weights get only the time that is left once every cut is finished. */
  private Solution solution(@Nullable Prover prover) {
    context.deadline.reserve(0);
    BigDecimal[] bounds = new BigDecimal[cyclic.length];
    context.workers.forEach(
        cyclic.length, sharedWork, i -> bounds[i] = components[i].bound(prover, context));

    boolean[] isCut = new boolean[graph.arcCount];
    ExactSum bound = ExactSum.of(costs, loops);
    for (int i = 0; i < components.length; i++) {
      int[] arcs = subgraphs.arcsOf(cyclic[i]);
      for (int local : components[i].cut()) {
        isCut[arcs[local]] = true;
      }
      bound.add(bounds[i]);
    }
    int[] order =
        parts.sort(
            graph,
            TopologicalOrder.lowestFirst(
                graph.withArcs(graph.arcsWhere(a -> !isCut[a] && parts.holds(graph, a)))));
    int[] cut = graph.leftwardArcs(order);
    ExactSum weight = ExactSum.of(costs, cut);
    return new Solution(
        order, cut, bound.roundedDown(), bound.exact().compareTo(weight.exact()) >= 0);
  }
}
