package dev.fash.internal.collect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class IntSetTest {
  @Test
  void behavesAsAHashSetWhileItGrowsAndShrinks() {
    Random random = new Random(1);
    IntSet set = new IntSet();
    Set<Integer> model = new HashSet<>();
    for (int step = 0; step < 40_000; step++) {
      int item = random.nextInt(200) << (step / 10_000 * 7);
      boolean adds = random.nextInt(20) < (step / 2500 % 2 == 0 ? 15 : 0);
      assertEquals(
          adds ? model.add(item) : model.remove(item), adds ? set.add(item) : set.remove(item));
      assertEquals(adds, set.contains(item));
      assertEquals(model.size(), set.size());
      assertEquals(model, Set.copyOf(Ints.asList(set.toArray())));
    }
  }
}
