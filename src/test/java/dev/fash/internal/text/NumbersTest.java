package dev.fash.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void weightsAreShortAndWholeOnesKeepEveryDigit() {
    assertEquals("0.3", Numbers.weight(0.1 + 0.2));
    assertEquals("0.30000000000000004", Numbers.exact(0.1 + 0.2));
    assertEquals("1000", Numbers.weight(1000));
    assertEquals("123456789012345", Numbers.weight(123456789012345.0));
    assertEquals("1E-9", Numbers.weight(1e-9));
    assertEquals("NaN", Numbers.weight(Double.NaN));
    assertEquals("0", Numbers.boundBelow(0, 3));
    assertEquals("2.99999999999", Numbers.boundBelow(3, 3));
    assertEquals("0.299999999999", Numbers.boundBelow(0.3, 0.1 + 0.2));
  }

  @Test
  void aBoundNeverLooksAsIfItMetTheWeight() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      double weight = (1 + random.nextInt(999)) * Math.pow(10, random.nextInt(40) - 20);
      double bound = weight * (1 - Math.pow(2, -random.nextInt(60)));
      BigDecimal shown = new BigDecimal(Numbers.boundBelow(bound, weight));
      assertTrue(shown.compareTo(new BigDecimal(Numbers.weight(weight))) < 0, "" + weight);
      assertTrue(shown.doubleValue() <= bound && shown.doubleValue() >= bound * (1 - 1e-10));
      assertEquals(weight, Double.parseDouble(Numbers.exact(weight)));
    }
  }
}
