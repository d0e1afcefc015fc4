package dev.fash.internal.search.anneal;

/** One random walk among the orders of a kernel, which remembers the best that it has seen. */
interface Walk {
  /** Tries to move every vertex. At temperature 0 no move raises the cost. */
  void sweep(double temperature);

  /** What a sweep cannot do, and is too slow to do often. It never raises the cost. */
  void pause();

  long bestCost();

  int[] bestOrder();

  /** An order that is no worse than the best, after work that may be abandoned. */
  int[] polish(int[] best);
}
