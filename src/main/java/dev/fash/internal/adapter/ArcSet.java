package dev.fash.internal.adapter;

import com.google.common.base.Suppliers;
import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Some edges that know their own numbers, as a set that hashes nothing. */
final class ArcSet<E> extends AbstractSet<E> {
  private final List<E> edges;
  private final int[] arcs;
  private final Supplier<BitSet> members;
  private final ToIntFunction<@Nullable Object> arcOf;

  ArcSet(List<E> edges, int[] arcs, ToIntFunction<@Nullable Object> arcOf) {
    this.edges = edges;
    this.arcs = arcs;
    this.arcOf = arcOf;
    members = Suppliers.memoize(this::markMembers);
  }

  private BitSet markMembers() {
    BitSet marked = new BitSet();
    for (int arc : arcs) {
      marked.set(arc);
    }
    return marked;
  }

  @Override
  public int size() {
    return arcs.length;
  }

  @Override
  public boolean contains(@Nullable Object edge) {
    int arc = arcOf.applyAsInt(edge);
    return arc >= 0 && members.get().get(arc);
  }

  @Override
  public Iterator<E> iterator() {
    return new AbstractList<E>() {
      @Override
      public E get(int index) {
        return edges.get(arcs[index]);
      }

      @Override
      public int size() {
        return arcs.length;
      }
    }.iterator();
  }
}
