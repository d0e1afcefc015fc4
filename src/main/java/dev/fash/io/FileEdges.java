package dev.fash.io;

import com.google.common.collect.Iterators;
import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Set;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedIntrusiveEdgesSpecifics;
import org.jspecify.annotations.Nullable;

/**
 * The store of a {@link FileGraph}'s edges. It has those of the file that were not removed, and
 * after them those that the caller has added, which the superclass holds.
 */
final class FileEdges extends WeightedIntrusiveEdgesSpecifics<String, DefaultWeightedEdge> {
  private static final long serialVersionUID = 1L;

  final transient EdgeObjects asRead;

  private final transient BitSet removed = new BitSet();

  private int removedCount;

  FileEdges(EdgeObjects asRead) {
    super(new LinkedHashMap<>());
    this.asRead = asRead;
  }

  boolean isChanged() {
    return removedCount > 0 || !super.getEdgeSet().isEmpty();
  }

  @Override
  public boolean add(DefaultWeightedEdge edge, String source, String target) {
    // The first call refuses an edge that has other ends already, as any graph of JGraphT does.
    return EdgeObjects.FIELDS.add(edge, source, target)
        && !isInPlace(edge)
        && super.add(edge, source, target);
  }

  @Override
  public boolean containsEdge(DefaultWeightedEdge edge) {
    return isInPlace(edge) || super.containsEdge(edge);
  }

  @Override
  public void remove(DefaultWeightedEdge edge) {
    if (isInPlace(edge)) {
      removed.set(asRead.indexOf(edge));
      removedCount++;
    } else {
      super.remove(edge);
    }
  }

  private boolean isInPlace(@Nullable Object edge) {
    int index = asRead.indexOf(edge);
    return index >= 0 && !removed.get(index);
  }

  @Override
  public Set<DefaultWeightedEdge> getEdgeSet() {
    return Collections.unmodifiableSet(
        new AbstractSet<DefaultWeightedEdge>() {
          @Override
          public Iterator<DefaultWeightedEdge> iterator() {
            return Iterators.concat(
                Iterators.filter(asRead.iterator(), FileEdges.this::isInPlace),
                FileEdges.super.getEdgeSet().iterator());
          }

          @Override
          public boolean contains(@Nullable Object edge) {
            return edge instanceof DefaultWeightedEdge other && containsEdge(other);
          }

          @Override
          public int size() {
            return asRead.size() - removedCount + FileEdges.super.getEdgeSet().size();
          }
        });
  }
}
