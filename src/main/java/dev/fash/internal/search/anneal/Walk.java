package dev.fash.internal.search.anneal;

/** One random walk among the orders of a kernel, which remembers the best that it has seen. */
interface Walk {
  /**
   * Tries to move every vertex.
   *
   * @param left the share of the way from hot to cold that is still to go. At 0 no move raises the
   *     cost
   */
  void sweep(double left);

  /** Takes a step that sweeps cannot, and that is too slow to take often. It never adds cost. */
  void pause();

  long bestCost();

  int[] bestOrder();

  /** Tries to improve the best order at the end. The work may be abandoned. */
  int[] polish(int[] best);
}
