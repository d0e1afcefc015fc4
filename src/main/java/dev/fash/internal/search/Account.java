package dev.fash.internal.search;

/**
 * The work that one {@link Method} has saved up on one kernel. Each round pays in the method's
 * share of the round's work. The method sits out until the balance covers its smallest useful step,
 * and is then charged for the work that it has really done.
 *
 * <p>So a method with large steps needs no limit on the size of a kernel: on a large kernel, its
 * turn just comes later.
 */
final class Account {
  final Method method;
  private final double share;
  private double balance;

  Account(Method method, double share) {
    this.method = method;
    this.share = share;
  }

  /** Pays in for a round, and returns the work that the method may do in it, which may be 0. */
  double payIn(double roundWork, Kernel best) {
    balance += roundWork * share * method.promise(best);
    return balance > 0 && balance >= method.leastWork() ? balance : 0;
  }

  void take(Turn turn) {
    // A debt is carried over. Work that the method had no use for is not.
    balance = Math.min(0, balance - method.take(turn));
  }
}
