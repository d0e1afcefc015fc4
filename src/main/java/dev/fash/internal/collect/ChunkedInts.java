package dev.fash.internal.collect;

/**
 * A list of ints that grows by adding chunks. A list in one array would allocate a larger array and
 * copy into it each time it grows. In a short run that is slow, because first touching fresh memory
 * takes longer than filling it.
 */
public final class ChunkedInts {
  /** A new chunk is a quarter to an eighth as long as all before it. */
  private static final int CHUNKS_PER_DOUBLING_BITS = 2;

  private static final int SMALLEST_CHUNK_BITS = 4;

  private final int[][] chunks = new int[Integer.SIZE << CHUNKS_PER_DOUBLING_BITS][];
  private int[] last = {};
  private int filled;
  private int size;

  public void add(int item) {
    if (filled == last.length) {
      addChunk();
    }
    last[filled++] = item;
    size++;
  }

  private void addChunk() {
    last = new int[1 << lengthBits(size)];
    chunks[chunkOf(size)] = last;
    filled = 0;
  }

  public int get(int index) {
    return chunks[chunkOf(index)][index & ((1 << lengthBits(index)) - 1)];
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    int[] all = new int[size];
    for (int from = 0; from < size; from += 1 << lengthBits(from)) {
      int[] chunk = chunks[chunkOf(from)];
      System.arraycopy(chunk, 0, all, from, Math.min(chunk.length, size - from));
    }
    return all;
  }

  /**
   * As with a floating-point number, the exponent and the leading bits of an index name its chunk.
   */
  private static int chunkOf(int index) {
    int bits = lengthBits(index);
    return ((bits - SMALLEST_CHUNK_BITS) << CHUNKS_PER_DOUBLING_BITS) + (index >> bits);
  }

  private static int lengthBits(int index) {
    int exponent = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(index);
    return Math.max(SMALLEST_CHUNK_BITS, exponent - CHUNKS_PER_DOUBLING_BITS);
  }
}
