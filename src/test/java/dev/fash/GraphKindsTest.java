package dev.fash;

import static dev.fash.testing.CutChecks.assertValid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.MutableNetwork;
import com.google.common.graph.NetworkBuilder;
import dev.fash.testing.Sketch;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.graph.AsGraphUnion;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedMultigraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.guava.MutableGraphAdapter;
import org.jgrapht.graph.guava.MutableNetworkAdapter;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.opt.graph.sparse.IncomingEdgesSupport;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GraphKindsTest {
  private static final List<Pair<Integer, Integer>> TRIANGLE =
      List.of(Pair.of(0, 1), Pair.of(1, 2), Pair.of(2, 0), Pair.of(2, 3));

  private static Graph<Integer, DefaultEdge> filled(Graph<Integer, DefaultEdge> graph) {
    TRIANGLE.forEach(edge -> Graphs.addEdgeWithVertices(graph, edge.getFirst(), edge.getSecond()));
    return graph;
  }

  private static Graph<String, DefaultEdge> imported(
      GraphImporter<String, DefaultEdge> importer, String text) {
    Graph<String, DefaultEdge> graph =
        new DirectedPseudograph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
    importer.importGraph(graph, new StringReader(text));
    return graph;
  }

  /** Each holds exactly one cycle. */
  static Stream<Graph<?, ?>> graphs() {
    MutableGraph<Integer> guava = GraphBuilder.directed().build();
    MutableNetwork<Integer, String> network =
        NetworkBuilder.directed().allowsParallelEdges(true).build();
    for (var edge : TRIANGLE) {
      guava.putEdge(edge.getFirst(), edge.getSecond());
      network.addEdge(edge.getFirst(), edge.getSecond(), edge.toString());
    }
    var simple = filled(new SimpleDirectedGraph<>(DefaultEdge.class));
    var more = Sketch.of("a>b b>a b>x x>b x>x").graph();
    return Stream.of(
        simple,
        filled(new DirectedMultigraph<>(DefaultEdge.class)),
        new AsUnmodifiableGraph<>(simple),
        new EdgeReversedGraph<>(simple),
        new AsWeightedGraph<>(simple, edge -> 2.5, false, false),
        new MaskSubgraph<>(more, "x"::equals, edge -> false),
        new AsSubgraph<>(more, Set.of("x")),
        new SparseIntDirectedGraph(4, TRIANGLE, IncomingEdgesSupport.NO_INCOMING_EDGES),
        new MutableGraphAdapter<>(guava),
        new MutableNetworkAdapter<>(network),
        imported(new DOTImporter<>(), "digraph { a -> b -> c -> a; c -> d }"),
        imported(
            new GraphMLImporter<>(),
            """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">
            <node id="a"/><node id="b"/><edge source="a" target="b"/><edge source="b" target="a"/>
            </graph></graphml>"""));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  <V, E> void everyKindOfDirectedGraphWorks(Graph<V, E> graph) {
    for (Algorithm algorithm : Algorithm.values()) {
      FeedbackArcSet<V, E> cut = algorithm.run(graph);
      assertValid(graph, cut);
      assertEquals(1, cut.size());
      assertEquals(1, graph.edgeSet().stream().filter(cut::contains).count());
    }
  }

  @ParameterizedTest
  @EnumSource
  void undirectedAndMixedGraphsAreRefused(Algorithm algorithm) {
    var undirected = filled(new SimpleGraph<>(DefaultEdge.class));
    var mixed =
        new AsGraphUnion<>(undirected, filled(new SimpleDirectedGraph<>(DefaultEdge.class)));
    for (var graph : List.of(undirected, mixed)) {
      var thrown = assertThrows(IllegalArgumentException.class, () -> algorithm.run(graph));
      assertEquals("Graph must be directed", thrown.getMessage());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theResultIsAnUnmodifiableSetOfTheCallersEdges(Algorithm algorithm) {
    var graph = filled(new SimpleDirectedGraph<>(DefaultEdge.class));
    DefaultEdge back = graph.getEdge(2, 0);
    var cut = algorithm.run(graph);
    assertSame(back, cut.iterator().next());
    assertTrue(cut.equals(Set.of(back)) && Set.of(back).equals(cut));
    assertEquals(back.hashCode(), cut.hashCode());
    assertThrows(UnsupportedOperationException.class, cut::clear);
    assertThrows(UnsupportedOperationException.class, () -> cut.removeIf(edge -> true));
    assertThrows(UnsupportedOperationException.class, () -> cut.getVertexOrder().set(0, 1));
  }
}
