package dev.fash.internal.collect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  @Test
  void agreesWithDecimalArithmeticOverAllDoubles() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      ExactSum sum = new ExactSum();
      BigDecimal expected = BigDecimal.ZERO;
      int lowest = random.nextInt(-1100, 900);
      for (int term = 0; term < 20; term++) {
        double value = Math.scalb(random.nextDouble(-1, 1), lowest + random.nextInt(120));
        sum.add(value);
        expected = expected.add(new BigDecimal(value));
      }
      assertEquals(0, expected.compareTo(sum.exact()));
      assertEquals(Double.parseDouble(expected.toString()), sum.nearest(), 0);
    }
  }
}
