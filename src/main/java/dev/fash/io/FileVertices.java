package dev.fash.io;

import com.google.common.base.Suppliers;
import dev.fash.internal.collect.NameTable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.specifics.Specifics;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a {@link FileGraph}. JGraphT's lists of each one's edges take longer to build
 * than the file takes to read, and no algorithm here needs them. So they are built at the first
 * question or change that does.
 */
final class FileVertices implements Specifics<String, DefaultWeightedEdge> {
  private final EdgeObjects edges;
  private final Supplier<Specifics<String, DefaultWeightedEdge>> lists;
  private boolean changed;

  FileVertices(Graph<String, DefaultWeightedEdge> graph, EdgeObjects edges) {
    this.edges = edges;
    lists = Suppliers.memoize(() -> build(graph));
  }

  /** Every change comes through here first, so the graph is still that of the file. */
  private Specifics<String, DefaultWeightedEdge> build(Graph<String, DefaultWeightedEdge> graph) {
    Specifics<String, DefaultWeightedEdge> built =
        new DefaultGraphSpecificsStrategy<String, DefaultWeightedEdge>()
            .getSpecificsFactory()
            .apply(graph, graph.getType());
    edges.names.asList().forEach(built::addVertex);
    for (DefaultWeightedEdge edge : edges) {
      built.addEdgeToTouchingVertices(graph.getEdgeSource(edge), graph.getEdgeTarget(edge), edge);
    }
    return built;
  }

  /** Whether a vertex or an edge may have been added or removed. */
  boolean isChanged() {
    return changed;
  }

  private Specifics<String, DefaultWeightedEdge> lists() {
    return lists.get();
  }

  private Specifics<String, DefaultWeightedEdge> toChange() {
    changed = true;
    return lists();
  }

  /** JGraphT removes a vertex through this set, and hands out only an unmodifiable view of it. */
  @Override
  public Set<String> getVertexSet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<String> iterator() {
        return (changed ? lists().getVertexSet() : edges.names.asList()).iterator();
      }

      @Override
      public int size() {
        return changed ? lists().getVertexSet().size() : edges.names.size();
      }

      @Override
      public boolean contains(@Nullable Object vertex) {
        return changed
            ? lists().getVertexSet().contains(vertex)
            : vertex instanceof String name && edges.names.find(name) != NameTable.ABSENT;
      }

      @Override
      public boolean remove(@Nullable Object vertex) {
        return toChange().getVertexSet().remove(vertex);
      }
    };
  }

  @Override
  public boolean addVertex(String vertex) {
    return toChange().addVertex(vertex);
  }

  @Override
  public boolean addEdgeToTouchingVertices(String source, String target, DefaultWeightedEdge edge) {
    return toChange().addEdgeToTouchingVertices(source, target, edge);
  }

  @Override
  public boolean addEdgeToTouchingVerticesIfAbsent(
      String source, String target, DefaultWeightedEdge edge) {
    return toChange().addEdgeToTouchingVerticesIfAbsent(source, target, edge);
  }

  @Override
  public DefaultWeightedEdge createEdgeToTouchingVerticesIfAbsent(
      String source, String target, Supplier<DefaultWeightedEdge> supplier) {
    return toChange().createEdgeToTouchingVerticesIfAbsent(source, target, supplier);
  }

  @Override
  public void removeEdgeFromTouchingVertices(
      String source, String target, DefaultWeightedEdge edge) {
    toChange().removeEdgeFromTouchingVertices(source, target, edge);
  }

  @Override
  public Set<DefaultWeightedEdge> getAllEdges(String source, String target) {
    return lists().getAllEdges(source, target);
  }

  @Override
  public DefaultWeightedEdge getEdge(String source, String target) {
    return lists().getEdge(source, target);
  }

  @Override
  public int degreeOf(String vertex) {
    return lists().degreeOf(vertex);
  }

  @Override
  public int inDegreeOf(String vertex) {
    return lists().inDegreeOf(vertex);
  }

  @Override
  public int outDegreeOf(String vertex) {
    return lists().outDegreeOf(vertex);
  }

  @Override
  public Set<DefaultWeightedEdge> edgesOf(String vertex) {
    return lists().edgesOf(vertex);
  }

  @Override
  public Set<DefaultWeightedEdge> incomingEdgesOf(String vertex) {
    return lists().incomingEdgesOf(vertex);
  }

  @Override
  public Set<DefaultWeightedEdge> outgoingEdgesOf(String vertex) {
    return lists().outgoingEdgesOf(vertex);
  }
}
