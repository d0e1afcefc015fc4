package dev.fash.internal.collect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChunkedIntsTest {
  @Test
  void holdsWhatWasAddedAcrossAllChunks() {
    int[] items = new Random(1).ints(100_000).toArray();
    ChunkedInts list = new ChunkedInts();
    for (int i = 0; i < items.length; i++) {
      if (i < 300 || i % 4096 == 0) {
        assertArrayEquals(Arrays.copyOf(items, i), list.toArray());
      }
      list.add(items[i]);
    }
    assertArrayEquals(items, IntStream.range(0, list.size()).map(list::get).toArray());
  }
}
