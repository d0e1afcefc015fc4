package dev.fash.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.Function;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.IntrusiveEdgesSpecifics;
import org.jgrapht.graph.WeightedIntrusiveEdgesSpecifics;
import org.jgrapht.nio.Attribute;
import org.jgrapht.util.SupplierUtil;
import org.jspecify.annotations.Nullable;

/**
 * A directed weighted pseudograph without JGraphT's index of vertex pairs, which would more than
 * double its size. Looking up an edge by its ends takes time in the out-degree instead.
 */
final class FileGraph extends AbstractBaseGraph<String, DefaultWeightedEdge> {
  private static final long serialVersionUID = 1L;

  FileGraph() {
    super(
        null,
        SupplierUtil.createDefaultWeightedEdgeSupplier(),
        DefaultGraphType.directedPseudograph().asWeighted(),
        new Storage());
  }

  private static final class Storage
      extends DefaultGraphSpecificsStrategy<String, DefaultWeightedEdge> {
    private static final long serialVersionUID = 1L;

    @Override
    public Function<GraphType, IntrusiveEdgesSpecifics<String, DefaultWeightedEdge>>
        getIntrusiveEdgesSpecificsFactory() {
      return type -> new WeightedIntrusiveEdgesSpecifics<>(new EdgeTable<>());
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
      return requireNonNullElse(attributes, ImmutableMap.of());
    }
  }
}
