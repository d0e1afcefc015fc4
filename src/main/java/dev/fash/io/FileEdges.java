package dev.fash.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterators;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.collect.SparseList;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.IntrusiveEdgesSpecifics;
import org.jgrapht.graph.WeightedIntrusiveEdgesSpecifics;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a {@link FileGraph}. Those of the file stay in arrays, and each gets its object only
 * when someone asks for it. All others come after them, in JGraphT's own store.
 */
final class FileEdges implements IntrusiveEdgesSpecifics<String, DefaultWeightedEdge> {
  private static final long serialVersionUID = 1L;

  /**
   * Only JGraphT can write the ends and the weight into its edges. This does so, and keeps none.
   */
  private static final IntrusiveEdgesSpecifics<String, DefaultWeightedEdge> STAMP =
      new WeightedIntrusiveEdgesSpecifics<>(new Forgetful<>());

  final transient NameTable names;
  final transient Digraph shape;

  /** The edges of the file, removed ones too. */
  final transient List<DefaultWeightedEdge> asRead = new AsRead();

  private final transient ArcWeights weights;
  private final transient SparseList<Map<String, Attribute>> attributes;

  /** Atomic, since any number of threads may read the graph. Empty until an edge is asked for. */
  private transient volatile AtomicReferenceArray<FileGraph.@Nullable Edge> made =
      new AtomicReferenceArray<>(0);

  private final transient BitSet removed = new BitSet();
  private final transient IntrusiveEdgesSpecifics<String, DefaultWeightedEdge> others =
      new WeightedIntrusiveEdgesSpecifics<>(new LinkedHashMap<>());
  private int removedCount;

  FileEdges(
      NameTable names,
      Digraph shape,
      ArcWeights weights,
      SparseList<Map<String, Attribute>> attributes) {
    this.names = names;
    this.shape = shape;
    this.weights = weights;
    this.attributes = attributes;
  }

  /** The place of an edge in the file, or -1. */
  int indexOf(@Nullable Object edge) {
    return edge instanceof FileGraph.Edge own
            && own.index < made.length()
            && own.equals(made.get(own.index))
        ? own.index
        : -1;
  }

  /**
   * An edge that has been made holds its own weight, which another graph with that edge can set
   * too.
   */
  ArcWeights presentWeights() {
    double[] changed = null;
    for (int e = 0; e < made.length(); e++) {
      FileGraph.Edge edge = made.get(e);
      if (edge != null && Double.compare(getEdgeWeight(edge), weights.get(e)) != 0) {
        changed = changed == null ? weights.copy() : changed;
        changed[e] = getEdgeWeight(edge);
      }
    }
    return changed == null ? weights : ArcWeights.of(changed);
  }

  private synchronized void makeRoomForEdges() {
    if (made.length() == 0) {
      made = new AtomicReferenceArray<>(shape.arcCount);
    }
  }

  @Override
  public String getEdgeSource(DefaultWeightedEdge edge) {
    return others.getEdgeSource(edge);
  }

  @Override
  public String getEdgeTarget(DefaultWeightedEdge edge) {
    return others.getEdgeTarget(edge);
  }

  @Override
  public double getEdgeWeight(DefaultWeightedEdge edge) {
    return others.getEdgeWeight(edge);
  }

  @Override
  public void setEdgeWeight(DefaultWeightedEdge edge, double weight) {
    others.setEdgeWeight(edge, weight);
  }

  @Override
  public boolean add(DefaultWeightedEdge edge, String source, String target) {
    // The stamp refuses an edge that has other ends, as the store would.
    return STAMP.add(edge, source, target) && !isInPlace(edge) && others.add(edge, source, target);
  }

  @Override
  public boolean containsEdge(DefaultWeightedEdge edge) {
    return isInPlace(edge) || others.containsEdge(edge);
  }

  @Override
  public void remove(DefaultWeightedEdge edge) {
    if (isInPlace(edge)) {
      removed.set(indexOf(edge));
      removedCount++;
    } else {
      others.remove(edge);
    }
  }

  private boolean isInPlace(@Nullable Object edge) {
    int index = indexOf(edge);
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
                others.getEdgeSet().iterator());
          }

          @Override
          public boolean contains(@Nullable Object edge) {
            return edge instanceof DefaultWeightedEdge other && containsEdge(other);
          }

          @Override
          public int size() {
            return shape.arcCount - removedCount + others.getEdgeSet().size();
          }
        });
  }

  private final class AsRead extends AbstractList<DefaultWeightedEdge> implements RandomAccess {
    @Override
    public int size() {
      return shape.arcCount;
    }

    @Override
    public DefaultWeightedEdge get(int index) {
      if (made.length() == 0) {
        makeRoomForEdges();
      }
      FileGraph.Edge edge = made.get(index);
      if (edge != null) {
        return edge;
      }
      edge = new FileGraph.Edge(index, attributes.get(index));
      STAMP.add(edge, names.get(shape.tails[index]), names.get(shape.heads[index]));
      STAMP.setEdgeWeight(edge, weights.get(index));

      return requireNonNullElse(made.compareAndExchange(index, null, edge), edge);
    }
  }

  /** A map that drops what is put into it. */
  private static final class Forgetful<T> extends AbstractMap<DefaultWeightedEdge, T> {
    @Override
    public @Nullable T get(@Nullable Object edge) {
      return null;
    }

    @Override
    public @Nullable T put(DefaultWeightedEdge edge, T value) {
      return null;
    }

    @Override
    public Set<Entry<DefaultWeightedEdge, T>> entrySet() {
      return Set.of();
    }
  }
}
