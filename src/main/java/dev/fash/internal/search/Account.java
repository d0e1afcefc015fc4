package dev.fash.internal.search;

import com.google.common.primitives.Doubles;
import dev.fash.internal.run.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Method} may spend. Each round pays in the method's share of the round's work, and
 * each turn is charged what it has really done, so a method with large steps just gets fewer turns.
 */
final class Account {
  final Method method;
  private final double fullShare;
  private final double leastFavour;

  /**
   * The part of its share that the method gets. Progress raises it, up to 1, and a turn without
   * lowers it.
   */
  private double favour = 1;

  private double balance;

  /** What the last turn has achieved, or null if the method sat this round out. */
  private @Nullable Outcome outcome;

  private record Outcome(boolean lightened, long cost, long boundRise, double closedShareRise) {}

  Account(Method method, double fullShare, double leastFavour) {
    this.method = method;
    this.fullShare = fullShare;
    this.leastFavour = leastFavour;
  }

  /** Pays in for a round, and returns the work that the method may do in it, which may be 0. */
  double payIn(double roundWork, Kernel best) {
    outcome = null;
    balance += roundWork * fullShare * favour * method.promise(best);
    return balance > 0 && balance >= method.leastWork() ? balance : 0;
  }

  void take(Turn turn) {
    Kernel best = turn.best;
    long cost = best.cost();
    long bound = best.bound();
    double closed = method.closedShare();
    double work = method.take(turn);
    // A debt is carried over. Work that the method had no use for is not.
    balance = Math.min(0, balance - work);
    outcome =
        new Outcome(
            best.cost() < cost, best.cost(), best.bound() - bound, method.closedShare() - closed);
  }

  /** Judges the last turn, given the kernel with all that the round has found. */
  void review(Kernel kernel) {
    if (outcome != null) {
      boolean progress =
          (outcome.lightened && outcome.cost == kernel.cost())
              || outcome.boundRise > Tuning.PROGRESS * (kernel.cost() - kernel.bound())
              || outcome.closedShareRise > Tuning.PROGRESS;
      favour =
          Doubles.constrainToRange(
              progress ? favour * Tuning.FAVOUR_STEP : favour / Tuning.FAVOUR_STEP, leastFavour, 1);
    }
  }

  void restoreFavour() {
    favour = 1;
  }
}
