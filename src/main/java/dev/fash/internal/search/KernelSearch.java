package dev.fash.internal.search;

import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.run.WorkBudget;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.vertex.BranchAndBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Method}s of one kernel, which take turns in rounds of growing work. Each has a share
 * of every round, which some lower while the bound is far from the cut.
 *
 * <p>Methods that build on each other form a track. The tracks run side by side, each on a copy of
 * the kernel, and share what they have found only when the round ends. So their timing does not
 * change the outcome.
 */
final class KernelSearch {
  final Kernel kernel;
  private final SplitMix64 random;
  private final SearchContext context;

  /** The tracks that can raise the bound. */
  private final List<List<Account>> provingTracks;

  private final List<List<Account>> allTracks;

  private double nextWork;

  /** Whether the last round has closed much of what was left to prove. */
  private boolean isClosingIn;

  KernelSearch(Kernel kernel, @Nullable Prover prover, SplitMix64 random, SearchContext context) {
    this.kernel = kernel;
    this.random = random;
    this.context = context;
    nextWork = Tuning.FIRST_SWEEPS * WorkBudget.VISITS_PER_SWEEP * kernel.graph.arcCount;
    Account annealing = new Account(new Annealing(), Tuning.ANNEALING_SHARE);
    List<Account> cycles = cycleTrack(kernel.graph, prover);
    List<Account> trees = treeTrack(kernel);
    provingTracks = List.of(cycles, trees);
    allTracks = List.of(cycles, trees, List.of(annealing));
  }

  private static List<Account> cycleTrack(WeightedDigraph graph, @Nullable Prover prover) {
    Relaxer relaxer = new Relaxer(graph);
    List<Account> track = new ArrayList<>();
    track.add(new Account(new Packer(graph, relaxer), Tuning.PACKING_SHARE));
    track.add(new Account(relaxer, Tuning.RELAXATION_SHARE));
    track.add(new Account(new Diver(relaxer), Tuning.DIVE_SHARE));
    if (prover != null) {
      track.add(new Account(prover.methodFor(graph, relaxer::relaxation), Tuning.SOLVER_SHARE));
    }
    return track;
  }

  private static List<Account> treeTrack(Kernel kernel) {
    List<Account> track = new ArrayList<>();
    if (kernel.vertices != null && kernel.vertices.vertexCount <= BranchAndBound.LIMIT) {
      track.add(new Account(new MaskSearch(kernel.vertices), Tuning.MASK_SHARE));
    }
    track.add(new Account(new Brancher(kernel.graph), Tuning.BRANCHING_SHARE));
    return track;
  }

  /** Runs growing rounds, of which the last takes what is left of the budget. */
  void spend(WorkBudget budget) {
    for (double left = budget.work(); left > 0 && goesOn(budget); ) {
      boolean isLast = left < nextWork * (1 + Tuning.GROWTH);
      double work = isLast ? left : nextWork;
      runRound(allTracks, budget.part(work, isLast));
      left -= work;
    }
  }

  /** Runs further rounds without annealing, for as long as a proof is near and comes nearer. */
  void workOvertime(WorkBudget budget) {
    for (double left = budget.work(); left > 0 && goesOn(budget) && earnsOvertime(); ) {
      double work = Math.min(left, nextWork);
      runRound(provingTracks, budget.part(work, false));
      left -= work;
    }
  }

  private boolean earnsOvertime() {
    return (isClosingIn || nextWork <= Tuning.CHEAP_ROUND) && isProofNear();
  }

  /** The work for a proof grows both with the gap's share of the cut and with its size in arcs. */
  boolean isProofNear() {
    return kernel.bound() >= (1 - Tuning.NEAR_GAP) * kernel.cost()
        && kernel.gapInArcs() <= Tuning.NEAR_GAP_ARCS;
  }

  private boolean goesOn(WorkBudget budget) {
    return !kernel.isProven() && !context.isOver() && !budget.isOutOfTime(context.deadline);
  }

  private void runRound(List<List<Account>> tracks, WorkBudget budget) {
    double gapBefore = openGap();
    Kernel[] copies = new Kernel[tracks.size()];
    Arrays.setAll(copies, i -> kernel.copy());
    long seed = random.nextLong();
    context.forEachUntilOver(
        tracks.size(),
        WorkerPool.OPEN_ENDED,
        i -> {
          SplitMix64 trackRandom = new SplitMix64(seed + i);
          WorkBudget onTrack = i < provingTracks.size() ? leavingTimeToAnneal(budget) : budget;
          for (Account account : tracks.get(i)) {
            WorkBudget own = onTrack.part(account.payIn(budget.work(), copies[i]), true);
            Turn turn =
                new Turn(copies[i], own, trackRandom, context, cost -> isEnough(cost, i, copies));
            if (turn.allows(0)) {
              account.take(turn);
            }
          }
        });
    for (Kernel copy : copies) {
      kernel.offer(copy.order());
      kernel.raiseBound(copy.bound());
    }

    isClosingIn = openGap() <= (1 - Tuning.CLOSING) * gapBefore;
    nextWork = budget.work() * Tuning.GROWTH;
  }

  /**
   * The annealing that fills a time limit may have to wait for a thread. So each of the two proving
   * tracks may take a quarter of the time for each thread, which leaves it half.
   */
  private WorkBudget leavingTimeToAnneal(WorkBudget budget) {
    if (!budget.fillsTime()) {
      return budget;
    }
    double now = (double) context.deadline.elapsedNanos();
    double share = Math.min(1, context.settings.threads() / 4.0);
    return new WorkBudget(budget.work(), now + share * (budget.endNanos() - now), false);
  }

  /** The gap between cut and bound, less the share of it that a search tree has dealt with. */
  private double openGap() {
    double closed = 0;
    for (List<Account> track : provingTracks) {
      for (Account account : track) {
        closed = Math.max(closed, account.method.closedShare());
      }
    }
    return (kernel.cost() - kernel.bound()) * (1 - closed);
  }

  /**
   * Whether a track may stop at a cut of this weight, because the round has a proof. Among equal
   * cuts the earliest track's is kept, so a track must not stop for the cut of a later one, unless
   * a time limit makes the result unrepeatable anyway.
   */
  private boolean isEnough(long cost, int track, Kernel[] copies) {
    long lightest = cost;
    long bound = 0;
    for (int i = 0; i < copies.length; i++) {
      bound = Math.max(bound, copies[i].bound());
      if (i < track || context.deadline.isSet()) {
        lightest = Math.min(lightest, copies[i].cost());
      }
    }
    return lightest <= bound;
  }
}
