package dev.fash.internal.search.bound;

/**
 * A branching constraint: at least {@code least} of some {@link Darts} point left. None of them is
 * kept.
 *
 * <p>Every order meets either a demand or its {@link #denial}, whatever the darts are.
 */
public final class Demand {
  final int[] darts;
  final int least;

  Demand(int[] darts, int least) {
    this.darts = darts;
    this.least = least;
  }

  public Demand denial() {
    int[] opposites = new int[darts.length];
    for (int i = 0; i < darts.length; i++) {
      opposites[i] = Darts.opposite(darts[i]);
    }
    return new Demand(opposites, darts.length - least + 1);
  }
}
