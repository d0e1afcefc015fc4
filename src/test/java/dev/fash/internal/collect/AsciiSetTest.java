package dev.fash.internal.collect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class AsciiSetTest {
  @Test
  void hasWhatTheSameRegularExpressionMatches() {
    for (String ranges : List.of("0-9A-Za-z_$./-", " -~", "0-9 \t,;.", "-a", "x")) {
      AsciiSet set = new AsciiSet(ranges);
      for (char c = 0; c < 300; c++) {
        assertEquals(
            String.valueOf(c).matches("[" + ranges + "]"), set.has(c), ranges + " " + (int) c);
      }
    }
  }
}
