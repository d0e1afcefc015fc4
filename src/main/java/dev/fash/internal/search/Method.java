package dev.fash.internal.search;

/**
 * One way to lighten a kernel's cut or to raise its lower bound, such as annealing or packing
 * cycles. A method works for one {@link Turn} at a time, and keeps what it needs to go on in the
 * next. It counts its work in arc visits and not in time, so that results repeat.
 */
public interface Method {
  /** Works until the turn is over, and returns the work that it has done. */
  double take(Turn turn);

  /** The least work that is of any use. The method sits out until it has saved up that much. */
  default double leastWork() {
    return 0;
  }

  /** From 0 to 1: how well the method suits a kernel with this cut and bound. */
  default double promise(Kernel best) {
    return 1;
  }

  /** For a method that searches a tree: the share of that tree which it has finished. */
  default double closedShare() {
    return 0;
  }
}
