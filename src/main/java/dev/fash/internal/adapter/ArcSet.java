package dev.fash.internal.adapter;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A set of edges that is stored as their sorted arc numbers. It is for graphs that can tell the
 * number of an edge object directly, such as those read from a file. So {@code contains} is a
 * binary search, and building the set neither hashes nor creates any edge object.
 */
final class ArcSet<E> extends AbstractSet<E> {
  private final List<E> edges;
  private final int[] arcs;
  private final ToIntFunction<@Nullable Object> arcOf;

  /** The arcs are in ascending order. */
  ArcSet(List<E> edges, int[] arcs, ToIntFunction<@Nullable Object> arcOf) {
    this.edges = edges;
    this.arcs = arcs;
    this.arcOf = arcOf;
  }

  @Override
  public int size() {
    return arcs.length;
  }

  @Override
  public boolean contains(@Nullable Object edge) {
    return Arrays.binarySearch(arcs, arcOf.applyAsInt(edge)) >= 0;
  }

  @Override
  public Iterator<E> iterator() {
    return Arrays.stream(arcs).mapToObj(edges::get).iterator();
  }
}
