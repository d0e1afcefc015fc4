package dev.fash.internal.search;

import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.Deadline;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.search.KernelSearch.Aim;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work between the {@link Kernel}s whose cuts are not yet proven lightest, and decides
 * when to stop. A kernel is searched in <em>rounds</em>, in which its {@link KernelSearch} lets the
 * methods take turns at finding a lighter cut or a higher bound. Work is counted here in
 * <em>sweeps</em>. One sweep is the work that annealing needs to move each vertex of the kernel
 * once.
 *
 * <p>A <em>grant</em> is the work that a kernel may spend on its next rounds. {@link #spend} uses
 * up the grants in <em>passes</em>, each of which runs one round on every kernel that has work
 * left. The caller's settings, such as the effort and the time limit, decide what is granted:
 *
 * <ul>
 *   <li>At the default effort, a kernel gets {@link Tuning#LEAST_SWEEPS} sweeps. The kernels of a
 *       small graph get more, up to {@link Tuning#MOST_SWEEPS}, because they share a fixed {@link
 *       Tuning#ALLOWANCE} of work. If a kernel's bound is then close to its cut, its proof counts
 *       as <em>near</em>, and it gets <em>overtime</em>: further rounds without annealing, for as
 *       long as they bring the proof nearer.
 *   <li>At effort 0, a kernel gets one to four sweeps of annealing, by its size, and no other
 *       method runs.
 *   <li>At effort N, the default run comes first, and {@link Search} saves its cut. {@link
 *       #runFurther} then grants N - 1 times the default work and overtime, and each component ends
 *       with the lighter of its two cuts.
 *   <li>Under a time limit, the default grant is followed by ever longer passes. The speed of each
 *       pass tells how much work fits into the time that is left. The final pass spends that time
 *       on one long run of annealing, unless a proof is near.
 *   <li>With a {@link Prover}, the passes grow as they do under a time limit. If there is no limit,
 *       they go on until every kernel is proven.
 * </ul>
 */
final class Schedule {
  /** About this many of a double's 53 bits are still right after a relaxation's sums. */
  private static final int PRECISION_BITS = 44;

  private final SearchContext context;
  private final boolean hasProver;
  private final List<KernelSearch> unproven = new ArrayList<>();

  /** The work of the latest pass, and how long it took. */
  private double passWork;

  private long passNanos;

  Schedule(List<Kernel> kernels, @Nullable Prover prover, SearchContext context) {
    this.context = context;
    hasProver = prover != null;
    List<Kernel> bySize = new ArrayList<>(kernels);
    bySize.sort(Comparator.comparingInt(kernel -> -kernel.graph.arcCount));
    SplitMix64 random = new SplitMix64(context.settings.seed());
    for (Kernel kernel : bySize) {
      if (!kernel.isProven()) {
        unproven.add(new KernelSearch(kernel, prover, random.split(), context));
      }
    }
  }

  /**
   * Spends the default effort, or at effort 0 makes one short walk. With a prover it goes on until
   * all is proven or the time is up. Otherwise the default effort is followed by overtime for
   * proofs that are near.
   *
   * @param usesUpTime whether to go on under a time limit too. If not, the limit can only shorten
   *     the run
   */
  void run(boolean usesUpTime) {
    if (context.settings.isQuick()) {
      for (KernelSearch search : unproven) {
        search.grant(Aim.CUT, quickWork(search.kernel.graph));
      }
      spend(false);
    } else if (hasProver || (usesUpTime && context.deadline.isSet())) {
      spendEffort(1);
      spend(true);
    } else {
      spendEffort(1);
      spendOvertime(1);
    }
  }

  /** Whether {@link #runFurther} has anything to do. */
  boolean hasEffortLeft() {
    return context.settings.effort() > 1 && hasWorthwhileGap() && !context.isOver();
  }

  /**
   * Spends the effort beyond the default, after {@link #run}. More effort thus passes through the
   * default's result, and cannot end with a worse one.
   */
  void runFurther() {
    if (hasEffortLeft()) {
      spendEffort(context.settings.effort() - 1);
      spendOvertime(context.settings.effort() - 1);
    }
  }

  private void spendEffort(int effort) {
    long arcs = unprovenArcs();
    for (KernelSearch search : unproven) {
      search.grant(Aim.CUT_AND_PROOF, effort * defaultWork(search.kernel.graph, arcs));
    }
    spend(false);
  }

  private void spendOvertime(int effort) {
    long arcs = unprovenArcs();
    for (KernelSearch search : unproven) {
      search.grant(Aim.PROOF, effort * Tuning.OVERTIME * shareOf(search, unproven, arcs));
    }
    spend(false);
  }

  /**
   * Runs passes, each with one round for every kernel that wants one.
   *
   * @param isOpenEnded whether the work is granted anew before each pass, from the time that is
   *     left
   */
  private void spend(boolean isOpenEnded) {
    while (!context.isOver()) {
      if (isOpenEnded) {
        grantTimeLeft();
      }
      List<KernelSearch> wanting = new ArrayList<>(unproven);
      wanting.removeIf(search -> !search.wantsRound());
      if (wanting.isEmpty()) {
        return;
      }
      pass(wanting, isOpenEnded);
      unproven.removeIf(search -> search.kernel.isProven());
    }
  }

  /** The speed of the latest pass tells how much work fits into the time that is left. */
  private void grantTimeLeft() {
    if (hasWorthwhileGap()) {
      double affordable =
          context.deadline.isSet()
              ? passWork * context.deadline.remainingNanos() / Math.max(1, passNanos)
              : Double.POSITIVE_INFINITY;
      long arcs = unprovenArcs();
      for (KernelSearch search : unproven) {
        double share = shareOf(search, unproven, arcs);
        search.grant(Aim.CUT_AND_PROOF, share * affordable);
        search.planNextRound(share * passWork * Tuning.GROWTH);
      }
    }
  }

  private void pass(List<KernelSearch> searches, boolean mayFillTime) {
    long arcs = 0;
    double largest = 0;
    passWork = 0;
    for (KernelSearch search : searches) {
      arcs += search.kernel.graph.arcCount;
      passWork += search.roundWork();
      largest = Math.max(largest, search.roundWork());
    }
    long allArcs = arcs;
    Deadline deadline = context.deadline;
    long began = deadline.elapsedNanos();
    double threadNanos = (double) deadline.remainingNanos() * context.settings.threads();
    context.forEachUntilOver(
        searches.size(),
        (long) (passWork - largest),
        i -> {
          KernelSearch search = searches.get(i);
          double share = shareOf(search, searches, allArcs);
          double nanos = Math.min(share * threadNanos, (double) deadline.remainingNanos());
          search.runRound(deadline.elapsedNanos() + nanos, mayFillTime);
        });
    passNanos = deadline.elapsedNanos() - began;
  }

  /**
   * Half of any work or time is shared by size and half evenly, so that a large, hopeless kernel
   * does not starve a small one.
   */
  private static double shareOf(KernelSearch search, List<KernelSearch> all, long allArcs) {
    return ((double) search.kernel.graph.arcCount / allArcs + 1.0 / all.size()) / 2;
  }

  /** Only a prover can close a gap that is down to the precision of the relaxation's doubles. */
  private boolean hasWorthwhileGap() {
    unproven.removeIf(
        s -> !hasProver && s.kernel.cost() - s.kernel.bound() <= s.kernel.cost() >> PRECISION_BITS);
    return !unproven.isEmpty();
  }

  /** The work for a kernel at effort 0. A small order settles in fewer sweeps than a large one. */
  private static double quickWork(WeightedDigraph graph) {
    int doublings =
        IntMath.log2(graph.vertexCount, RoundingMode.FLOOR) - Tuning.QUICK_FIRST_DOUBLING;
    return sweeps(Doubles.constrainToRange(doublings, 1, Tuning.QUICK_SWEEPS), graph);
  }

  /** The work for a kernel at effort 1, if all unproven kernels together have so many arcs. */
  private static double defaultWork(WeightedDigraph graph, long arcs) {
    double sweeps = slowness(graph) * Tuning.ALLOWANCE / WorkBudget.VISITS_PER_SWEEP / arcs;
    return sweeps(Math.max(Tuning.LEAST_SWEEPS, Math.min(sweeps, Tuning.MOST_SWEEPS)), graph);
  }

  private static double sweeps(double count, WeightedDigraph graph) {
    return WorkBudget.VISITS_PER_SWEEP * graph.arcCount * count;
  }

  /**
   * How much more slowly than usual a kernel must be cooled. If its vertices have many arcs of
   * unlike weights, its order freezes bit by bit over a wide range of temperatures.
   */
  private static double slowness(WeightedDigraph graph) {
    boolean isUneven =
        graph.hasKept() || graph.totalWeight() / graph.arcCount >= 2 * Longs.min(graph.weights);
    double density = (double) graph.arcCount / graph.vertexCount;
    return graph.isDense() || isUneven
        ? Doubles.constrainToRange(density / Tuning.USUAL_DENSITY, 1, Tuning.MOST_SLOWNESS)
        : 1;
  }

  private long unprovenArcs() {
    long arcs = 0;
    for (KernelSearch search : unproven) {
      arcs += search.kernel.graph.arcCount;
    }
    return arcs;
  }
}
