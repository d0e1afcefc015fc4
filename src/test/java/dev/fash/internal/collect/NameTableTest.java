package dev.fash.internal.collect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NameTableTest {
  /** The alphabet has the characters at which packing a name into its key could confuse two. */
  @Test
  void numbersNamesAsAMapWould() {
    Random random = new Random(1);
    NameTable table = new NameTable();
    Map<String, Integer> model = new HashMap<>();
    for (int step = 0; step < 50_000; step++) {
      String alphabet = step % 2 == 0 ? "\u0001\u007F" : "\0\u0001a\u007F\u0080\u00E1\uFFFF";
      StringBuilder name = new StringBuilder();
      random
          .ints(random.nextInt(12), 0, alphabet.length())
          .forEach(i -> name.append(alphabet.charAt(i)));
      int found = table.find(("<" + name + ">").toCharArray(), 1, name.length() + 1);
      assertEquals(model.getOrDefault(name.toString(), NameTable.ABSENT), found);
      if (found == NameTable.ABSENT) {
        model.put(name.toString(), table.intern(name.toString()));
      }
    }
    model.forEach((name, number) -> assertEquals(name, table.get(number)));
    assertArrayEquals(
        IntStream.range(0, table.size())
            .filter(number -> !table.get(number).matches("[\u0001a]*"))
            .toArray(),
        table.notSpeltWith(new AsciiSet("\u0001a")));
  }
}
