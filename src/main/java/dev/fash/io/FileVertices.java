package dev.fash.io;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingMap;
import dev.fash.internal.collect.NameTable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.specifics.ArrayUnenforcedSetEdgeSetFactory;
import org.jgrapht.graph.specifics.DirectedEdgeContainer;
import org.jgrapht.graph.specifics.DirectedSpecifics;
import org.jgrapht.graph.specifics.Specifics;
import org.jspecify.annotations.Nullable;

/**
 * The map in which JGraphT keeps the vertices of a {@link FileGraph}, each with its lists of edges.
 * Those take longer to build than the file takes to read, and no algorithm here needs them. So they
 * are built at the first question or change that does.
 */
final class FileVertices
    extends ForwardingMap<String, DirectedEdgeContainer<String, DefaultWeightedEdge>> {
  final Specifics<String, DefaultWeightedEdge> specifics;

  /** Whether a vertex may have been added or removed. */
  boolean changed;

  private final EdgeObjects edges;
  private final Supplier<Map<String, DirectedEdgeContainer<String, DefaultWeightedEdge>>> lists;

  FileVertices(Graph<String, DefaultWeightedEdge> graph, EdgeObjects edges) {
    this.edges = edges;
    lists = Suppliers.memoize(() -> build(graph));
    specifics = new DirectedSpecifics<>(graph, this, new ArrayUnenforcedSetEdgeSetFactory<>());
  }

  /** Every change asks for the lists first, so they start as those of the file. */
  private Map<String, DirectedEdgeContainer<String, DefaultWeightedEdge>> build(
      Graph<String, DefaultWeightedEdge> graph) {
    var built = new LinkedHashMap<String, DirectedEdgeContainer<String, DefaultWeightedEdge>>();
    var filler = new DirectedSpecifics<>(graph, built, new ArrayUnenforcedSetEdgeSetFactory<>());
    edges.names.asList().forEach(filler::addVertex);
    for (DefaultWeightedEdge edge : edges) {
      filler.addEdgeToTouchingVertices(graph.getEdgeSource(edge), graph.getEdgeTarget(edge), edge);
    }
    return built;
  }

  @Override
  protected Map<String, DirectedEdgeContainer<String, DefaultWeightedEdge>> delegate() {
    return lists.get();
  }

  @Override
  @SuppressWarnings("NullAway") // Guava allows null keys, but no vertex is null.
  public @Nullable DirectedEdgeContainer<String, DefaultWeightedEdge> put(
      String vertex, DirectedEdgeContainer<String, DefaultWeightedEdge> its) {
    changed = true;
    return super.put(vertex, its);
  }

  /** JGraphT removes a vertex through this set, and hands out only an unmodifiable view of it. */
  @Override
  public Set<String> keySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<String> iterator() {
        return (changed ? delegate().keySet() : edges.names.asList()).iterator();
      }

      @Override
      public int size() {
        return changed ? delegate().size() : edges.names.size();
      }

      @Override
      public boolean contains(@Nullable Object vertex) {
        return changed
            ? containsKey(vertex)
            : vertex instanceof String name && edges.names.find(name) != NameTable.ABSENT;
      }

      @Override
      public boolean remove(@Nullable Object vertex) {
        changed = true;
        return delegate().remove(vertex) != null;
      }
    };
  }
}
