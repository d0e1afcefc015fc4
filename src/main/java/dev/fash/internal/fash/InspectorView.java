package dev.fash.internal.fash;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.DegreeView;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.GraphDelegator;

/**
 * Shows a {@link DegreeView} to JGraphT's Kosaraju inspector as a graph. It implements only the
 * methods that the inspector calls, and is of no use as a graph to other code.
 *
 * <p>It keeps no object for an arc. The inspector asks an edge only for its far end, so the number
 * of that vertex serves as the edge.
 */
final class InspectorView extends GraphDelegator<Integer, Integer> {
  private static final long serialVersionUID = 1L;

  private final transient DegreeView view;
  private final transient Checkpoint checkpoint;

  /** A whole component, without which the others are the same. */
  private final boolean[] hidden;

  InspectorView(DegreeView view, boolean[] hidden, Checkpoint checkpoint) {
    super(new DirectedPseudograph<>(null, null, false));
    this.view = view;
    this.hidden = hidden;
    this.checkpoint = checkpoint;
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedPseudograph().asUnmodifiable();
  }

  @Override
  public Set<Integer> vertexSet() {
    IntList present = new IntList();
    for (int v = 0; v < view.vertexCount(); v++) {
      if (view.contains(v) && !hidden[v]) {
        present.add(v);
      }
    }
    return new Slice(present.toArray(), present.size());
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer vertex) {
    return neighbors(view.out, vertex);
  }

  @Override
  public Set<Integer> incomingEdgesOf(Integer vertex) {
    return neighbors(view.in, vertex);
  }

  @Override
  public Integer getEdgeSource(Integer edge) {
    return edge;
  }

  @Override
  public Integer getEdgeTarget(Integer edge) {
    return edge;
  }

  private Set<Integer> neighbors(DegreeView.Side side, int v) {
    checkpoint.pass();
    int[] shown = Arrays.copyOfRange(side.neighbor, side.start[v], side.prune(v));
    int count = 0;
    for (int w : shown) {
      shown[count] = w;
      count += hidden[w] ? 0 : 1;
    }
    return new Slice(shown, count);
  }

  private static final class Slice extends AbstractSet<Integer> {
    private final int[] items;
    private final int size;

    Slice(int[] items, int size) {
      this.items = items;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Iterator<Integer> iterator() {
      return new Iterator<>() {
        private int next;

        @Override
        public boolean hasNext() {
          return next < size;
        }

        @Override
        public Integer next() {
          return items[next++];
        }
      };
    }
  }
}
