package dev.fash.io;

import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.IntrusiveEdgesSpecifics;
import org.jgrapht.graph.WeightedIntrusiveEdgesSpecifics;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a file as objects, in written order. Most runs never ask for most of them, so each
 * is made from the arrays when it is first needed. Any number of threads may read the list.
 */
final class EdgeObjects extends AbstractList<DefaultWeightedEdge> implements RandomAccess {
  /**
   * The ends and the weight of a {@link DefaultWeightedEdge} can be written only by JGraphT's store
   * of edges. This is such a store over a map that stays empty, so it writes them and keeps
   * nothing.
   */
  static final IntrusiveEdgesSpecifics<String, DefaultWeightedEdge> FIELDS =
      new WeightedIntrusiveEdgesSpecifics<>(new Forgetful<>());

  final NameTable names;
  final Digraph shape;

  private final ArcWeights weights;

  /** Empty until the first edge is asked for. */
  private volatile AtomicReferenceArray<@Nullable Edge> made = new AtomicReferenceArray<>(0);

  EdgeObjects(NameTable names, Digraph shape, ArcWeights weights) {
    this.names = names;
    this.shape = shape;
    this.weights = weights;
  }

  @Override
  public int size() {
    return shape.arcCount;
  }

  @Override
  public DefaultWeightedEdge get(int index) {
    if (made.length() == 0) {
      makeRoom();
    }
    Edge edge = made.get(index);
    if (edge != null) {
      return edge;
    }
    edge = new Edge(index);
    FIELDS.add(edge, names.get(shape.tails[index]), names.get(shape.heads[index]));
    FIELDS.setEdgeWeight(edge, weights.get(index));
    // Of two threads that make the same edge, both return that of the first.
    return requireNonNullElse(made.compareAndExchange(index, null, edge), edge);
  }

  private synchronized void makeRoom() {
    if (made.length() == 0) {
      made = new AtomicReferenceArray<>(shape.arcCount);
    }
  }

  /** Takes constant time, since an edge knows its place. */
  @Override
  public int indexOf(@Nullable Object edge) {
    return edge instanceof Edge own && own.index < made.length() && own.equals(made.get(own.index))
        ? own.index
        : -1;
  }

  /** The arrays with the present weights, which may have been set on the objects since. */
  Snapshot<String, DefaultWeightedEdge> snapshot() {
    double[] changed = null;
    for (int e = 0; e < made.length(); e++) {
      Edge edge = made.get(e);
      if (edge != null && Double.compare(FIELDS.getEdgeWeight(edge), weights.get(e)) != 0) {
        changed = changed == null ? weights.copy() : changed;
        changed[e] = FIELDS.getEdgeWeight(edge);
      }
    }
    ArcWeights present = changed == null ? weights : ArcWeights.of(changed);
    return new Snapshot<>(names.asList(), this, shape, present, this::indexOf);
  }

  private static final class Edge extends DefaultWeightedEdge {
    private static final long serialVersionUID = 1L;

    final int index;

    Edge(int index) {
      this.index = index;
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
