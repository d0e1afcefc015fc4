package dev.fash.internal.io.model;

import dev.fash.internal.collect.NameTable;
import java.util.Arrays;

/**
 * Names where they lie in a reader's buffer, to be looked up all at once.
 *
 * <p>Finding, looking up and adding are loops of their own for the sake of a cold JVM. It compiles
 * each within milliseconds, while one loop that did all three would run slowly for a fifth of a
 * second first.
 */
public final class Mentions {
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int[] lines = new int[16];
  private int[] vertices = new int[16];
  private int size;

  public void add(int start, int end, int line) {
    if (size == starts.length) {
      grow();
    }
    starts[size] = start;
    ends[size] = end;
    lines[size++] = line;
  }

  private void grow() {
    starts = Arrays.copyOf(starts, 2 * size);
    ends = Arrays.copyOf(ends, 2 * size);
    lines = Arrays.copyOf(lines, 2 * size);
    vertices = new int[2 * size];
  }

  /** Finds the vertex of each name, and adds to the graph those that are new. */
  public void lookUp(char[] text, ParsedGraph parsed) {
    int next = parsed.vertexCount();
    intern(text, parsed.names());
    for (int i = 0; i < size; i++) {
      if (vertices[i] == next) {
        parsed.noteNewVertex(lines[i]);
        next++;
      }
    }
  }

  private void intern(char[] text, NameTable names) {
    for (int i = 0; i < size; i++) {
      vertices[i] = names.intern(text, starts[i], ends[i]);
    }
  }

  public int size() {
    return size;
  }

  /** Known after {@link #lookUp}. */
  public int vertex(int index) {
    return vertices[index];
  }

  public int line(int index) {
    return lines[index];
  }

  public void clear() {
    size = 0;
  }
}
