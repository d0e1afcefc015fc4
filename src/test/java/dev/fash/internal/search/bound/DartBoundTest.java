package dev.fash.internal.search.bound;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DartBoundTest {
  private static final int ARCS = 6;

  /** Each bit of {@code leftward} says whether an arc points left. */
  private static boolean meets(int leftward, Demand demand) {
    return Arrays.stream(demand.darts)
            .filter(dart -> (leftward >> Darts.arcOf(dart) & 1) == 1 == Darts.runsAlong(dart))
            .count()
        >= demand.least;
  }

  private static Demand anyDemand(Random random) {
    int[] darts = random.ints(1 + random.nextInt(4), 0, 2 * ARCS).toArray();
    return new Demand(darts, 1 + random.nextInt(darts.length));
  }

  @Test
  void everyCutMeetsADemandOrElseItsDenial() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Demand demand = anyDemand(random);
      int leftward = random.nextInt(1 << ARCS);
      assertNotEquals(meets(leftward, demand), meets(leftward, demand.denial()));
    }
  }

  @Test
  void holdsWhateverTheAmountsAre() {
    Random random = new Random(1);
    double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, -3, 1e300, 1e17};
    int tight = 0;
    for (int i = 0; i < 20_000; i++) {
      long unit = i % 3 == 0 ? 1L << 54 : 1;
      long[] weights = random.longs(ARCS, 0, 5).map(weight -> weight * unit).toArray();
      DartBound bound =
          new DartBound(new WeightedDigraph(2, new int[ARCS], new int[ARCS], weights));
      List<Demand> demands = List.of(anyDemand(random), anyDemand(random), anyDemand(random));
      for (Demand demand : demands) {
        double amount =
            random.nextInt(10) == 0
                ? odd[random.nextInt(odd.length)]
                : 2 * unit * random.nextDouble();
        bound.add(demand.darts, 0, demand.darts.length, demand.least, amount);
      }
      long lightest =
          IntStream.range(0, 1 << ARCS)
              .filter(cut -> demands.stream().allMatch(demand -> meets(cut, demand)))
              .mapToLong(
                  cut -> IntStream.range(0, ARCS).mapToLong(a -> (cut >> a & 1) * weights[a]).sum())
              .min()
              .orElse(Long.MAX_VALUE);
      assertTrue(bound.bound() <= lightest, "case " + i);
      tight += lightest > 0 && bound.bound() == lightest ? 1 : 0;
    }
    assertTrue(tight > 200, tight + " were tight");
  }
}
