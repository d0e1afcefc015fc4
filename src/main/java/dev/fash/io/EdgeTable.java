package dev.fash.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/**
 * The edge map of a {@link FileGraph}, in insertion order. An edge that was read knows its own
 * index, so it needs no hashing, which would take most of the time of reading a large file.
 *
 * <p>{@code keys.get(i)} is the edge with index i, or null once removed. All other edges are in
 * {@code others}, and came later than those in {@code keys}.
 *
 * @param <T> JGraphT's record of an edge
 */
final class EdgeTable<T> extends AbstractMap<DefaultWeightedEdge, T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ArrayList<@Nullable DefaultWeightedEdge> keys = new ArrayList<>();
  private final ArrayList<@Nullable T> values = new ArrayList<>();
  private final LinkedHashMap<DefaultWeightedEdge, T> others = new LinkedHashMap<>();
  private int removed;

  @Override
  public int size() {
    return keys.size() - removed + others.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public @Nullable T get(@Nullable Object key) {
    int index = indexOf(key);
    return index >= 0 ? values.get(index) : others.isEmpty() ? null : others.get(key);
  }

  @Override
  public @Nullable T put(DefaultWeightedEdge key, T value) {
    if (others.isEmpty() && key instanceof FileGraph.Edge edge && edge.index == keys.size()) {
      keys.add(key);
      values.add(value);
      return null;
    }
    int index = indexOf(key);
    return index >= 0 ? values.set(index, value) : others.put(key, value);
  }

  @Override
  public @Nullable T remove(@Nullable Object key) {
    int index = indexOf(key);
    if (index < 0) {
      return others.remove(key);
    }
    removed++;
    keys.set(index, null);
    return values.set(index, null);
  }

  @Override
  public Set<Entry<DefaultWeightedEdge, T>> entrySet() {
    return Maps.asMap(keySet(), key -> requireNonNull(get(key))).entrySet();
  }

  @Override
  public Set<DefaultWeightedEdge> keySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<DefaultWeightedEdge> iterator() {
        return Iterators.unmodifiableIterator(
            Iterators.concat(
                Iterators.filter(keys.iterator(), Objects::nonNull), others.keySet().iterator()));
      }

      @Override
      public boolean contains(@Nullable Object key) {
        return containsKey(key);
      }

      @Override
      public int size() {
        return EdgeTable.this.size();
      }
    };
  }

  private int indexOf(@Nullable Object key) {
    return key instanceof FileGraph.Edge edge
            && edge.index < keys.size()
            && edge.equals(keys.get(edge.index))
        ? edge.index
        : -1;
  }
}
