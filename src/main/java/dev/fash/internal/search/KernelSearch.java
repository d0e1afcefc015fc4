package dev.fash.internal.search;

import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import dev.fash.internal.run.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spends the work that the {@link Schedule} has granted to one kernel.
 *
 * <p>No method is chosen for a kernel in advance. The work is spent in <em>rounds</em>, in each of
 * which every method may have a turn, and each round has {@link Tuning#GROWTH} times the work of
 * the last. So an easy kernel is proven in a short round, and a hard one spends most of its work in
 * the last. On a kernel that is small enough for {@code SubsetDp}, that dynamic program takes the
 * place of a late round.
 *
 * <p>The methods are grouped into {@link Track}s. In a round the tracks run side by side, each on
 * its own copy of the kernel, and they share what they have found only when the round ends. So the
 * timing of threads does not change the outcome.
 */
final class KernelSearch {
  /** What a grant of work is for. */
  enum Aim {
    /** Only annealing runs. */
    CUT,
    /** All tracks run. */
    CUT_AND_PROOF,
    /** Annealing rests, and the rounds go on only while a proof is near and comes nearer. */
    PROOF
  }

  final Kernel kernel;

  private final @Nullable Prover prover;
  private final SplitMix64 random;
  private final SearchContext context;
  private final Track annealing = Track.annealing();

  /** The tracks that can raise the bound. Empty until a round needs them. */
  private List<Track> provingTracks = List.of();

  private Aim aim = Aim.CUT_AND_PROOF;
  private double workLeft;
  private double nextWork;

  /** Whether the last round has closed much of what was left to prove. */
  private boolean isClosingIn;

  KernelSearch(Kernel kernel, @Nullable Prover prover, SplitMix64 random, SearchContext context) {
    this.kernel = kernel;
    this.prover = prover;
    this.random = random;
    this.context = context;
    nextWork = Tuning.FIRST_SWEEPS * WorkBudget.VISITS_PER_SWEEP * kernel.graph.arcCount;
  }

  /** Replaces what is left of the last grant. The work may be infinite. */
  void grant(Aim newAim, double work) {
    aim = newAim;
    workLeft = work;
  }

  /** Sets the work of the next round, in place of the one that follows from the last round. */
  void planNextRound(double work) {
    nextWork = work;
  }

  boolean wantsRound() {
    return workLeft > 0 && !kernel.isProven() && (aim != Aim.PROOF || earnsOvertime());
  }

  /**
   * The work of the next round. One long walk is better than two short ones, so a round that
   * anneals takes all that is left unless a longer one can follow it.
   */
  double roundWork() {
    return workLeft < nextWork * (aim == Aim.PROOF ? 1 : 1 + Tuning.GROWTH) ? workLeft : nextWork;
  }

  /**
   * @param endNanos as for a {@link WorkBudget}
   * @param mayFillTime whether the last round of the grant is to last until then
   */
  void runRound(double endNanos, boolean mayFillTime) {
    double work = roundWork();
    workLeft -= work;
    nextWork = work * Tuning.GROWTH;
    // The dynamic program proves a small kernel for certain, but the other methods often do so
    // sooner. So it takes the place of the first round that costs nearly as much, or of the last.
    boolean isDue = aim != Aim.CUT && workLeft <= 0;
    if (kernel.isSmall() && (isDue || work >= Tuning.SUBSET_ENTRY * kernel.subsetWork())) {
      kernel.solveBySubsets(context);
    } else {
      // The last of the time goes to one long walk, unless it may go to a proof.
      runTracks(new WorkBudget(work, endNanos, mayFillTime && workLeft <= 0 && !isProofNear()));
    }
  }

  private boolean earnsOvertime() {
    return (isClosingIn || nextWork <= Tuning.CHEAP_ROUND) && isProofNear();
  }

  /** The work for a proof grows both with the gap's share of the cut and with its size in arcs. */
  private boolean isProofNear() {
    return kernel.bound() >= (1 - Tuning.NEAR_GAP) * kernel.cost()
        && kernel.gapInArcs() <= Tuning.NEAR_GAP_ARCS;
  }

  private List<Track> tracks() {
    if (aim == Aim.CUT) {
      return List.of(annealing);
    }
    if (provingTracks.isEmpty()) {
      provingTracks = List.of(Track.cycles(kernel.graph, prover), Track.trees(kernel));
    }
    List<Track> tracks = new ArrayList<>(provingTracks);
    if (aim == Aim.CUT_AND_PROOF) {
      tracks.add(annealing);
    }
    return tracks;
  }

  private void runTracks(WorkBudget budget) {
    List<Track> tracks = tracks();
    double gapBefore = openGap();
    Kernel[] copies = new Kernel[tracks.size()];
    Arrays.setAll(copies, i -> kernel.copy());
    long seed = random.nextLong();
    context.forEachUntilOver(
        tracks.size(),
        (long) budget.work(),
        i -> {
          Track track = tracks.get(i);
          track.run(
              copies[i],
              track == annealing ? budget : leavingTimeToAnneal(budget),
              new SplitMix64(seed + i),
              context,
              cost -> isEnough(cost, i, copies));
        });
    for (Kernel copy : copies) {
      kernel.adopt(copy);
    }
    isClosingIn = openGap() <= (1 - Tuning.CLOSING) * gapBefore;
  }

  /**
   * The annealing that fills a time limit may have to wait for a thread. So each of the two proving
   * tracks may use a quarter of the remaining time, multiplied by the number of threads. On one
   * thread, annealing thus keeps at least half of the time.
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
    for (Track track : provingTracks) {
      closed = Math.max(closed, track.closedShare());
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
