package dev.fash.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.adapter.ArrayBacked;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.collect.SparseList;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.GraphSpecificsStrategy;
import org.jgrapht.graph.IntrusiveEdgesSpecifics;
import org.jgrapht.graph.specifics.Specifics;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * A directed weighted pseudograph that stays in the arrays it was read into. It has no index of
 * vertex pairs, so looking up an edge by its ends takes time in the out-degree.
 */
final class FileGraph extends AbstractBaseGraph<String, DefaultWeightedEdge>
    implements ArrayBacked<String, DefaultWeightedEdge> {
  private static final long serialVersionUID = 1L;

  private final transient Storage storage;

  FileGraph(ParsedGraph parsed) {
    this(
        new Storage(
            new FileEdges(
                parsed.names(), parsed.toDigraph(), parsed.toWeights(), parsed.edgeAttributes())));
  }

  private FileGraph(Storage storage) {
    super(
        null,
        DefaultWeightedEdge::new,
        DefaultGraphType.directedPseudograph().asWeighted(),
        storage);
    this.storage = storage;
  }

  @Override
  public @Nullable Numbered<String, DefaultWeightedEdge> numbered() {
    FileEdges edges = storage.edges;
    return requireNonNull(storage.vertices).isChanged()
        ? null
        : new Numbered<>(edges.names.asList(), edges.asRead, edges.shape, edges::indexOf);
  }

  @Override
  public ArcWeights weights() {
    return storage.edges.presentWeights();
  }

  /** The arrays belong to this graph, so a copy starts without any. */
  @Override
  public Object clone() {
    Digraph empty = new Digraph(0, new int[0], new int[0]);
    FileGraph copy =
        new FileGraph(
            new Storage(
                new FileEdges(
                    new NameTable(), empty, ArcWeights.of(), new SparseList<>(Map.of()))));
    copy.setVertexSupplier(getVertexSupplier());
    copy.setEdgeSupplier(getEdgeSupplier());
    Graphs.addGraph(copy, this);
    return copy;
  }

  /** It is stored as one of JGraphT's own graphs. */
  private Object writeReplace() {
    Graph<String, DefaultWeightedEdge> plain =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addGraph(plain, this);
    return plain;
  }

  private static final class Storage
      implements GraphSpecificsStrategy<String, DefaultWeightedEdge> {
    private static final long serialVersionUID = 1L;

    final transient FileEdges edges;
    transient @Nullable FileVertices vertices;

    Storage(FileEdges edges) {
      this.edges = edges;
    }

    @Override
    public Function<GraphType, IntrusiveEdgesSpecifics<String, DefaultWeightedEdge>>
        getIntrusiveEdgesSpecificsFactory() {
      return type -> edges;
    }

    @Override
    public BiFunction<
            Graph<String, DefaultWeightedEdge>, GraphType, Specifics<String, DefaultWeightedEdge>>
        getSpecificsFactory() {
      return (graph, type) -> {
        vertices = new FileVertices(graph, edges);
        return vertices;
      };
    }
  }

  /** An edge that carries its attributes, which spares a map with an entry for each edge. */
  static final class Edge extends DefaultWeightedEdge {
    private static final long serialVersionUID = 1L;

    /** Its place among the edges of the file. */
    final int index;

    private final transient @Nullable Map<String, Attribute> attributes;

    Edge(int index, Map<String, Attribute> attributes) {
      this.index = index;
      this.attributes = attributes;
    }

    Map<String, Attribute> attributes() {
      return requireNonNullElse(attributes, Attributes.NONE);
    }
  }
}
