package dev.fash.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.nio.BaseEventDrivenImporter;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class DotImporterTest {
  private static <E> List<String> importInto(Graph<String, E> graph, String text) {
    DotImporter<String, E> importer = new DotImporter<>();
    importer.setVertexFactory(id -> id);
    importer.importGraph(graph, new StringReader(text));
    return importer.getNotices();
  }

  private static Set<String> listen(BaseEventDrivenImporter<String, DefaultEdge> importer) {
    Set<String> events = new HashSet<>();
    importer.addVertexConsumer(v -> events.add("vertex " + v));
    importer.addEdgeConsumer(e -> events.add("edge " + e));
    importer.addGraphAttributeConsumer((name, value) -> events.add(name + "=" + value));
    importer.addVertexAttributeConsumer((owner, value) -> events.add(owner + "=" + value));
    importer.addEdgeAttributeConsumer((owner, value) -> events.add(owner + "=" + value));
    return events;
  }

  @Test
  void tellsConsumersWhatJGraphTsImporterTellsThem() {
    String text =
        "digraph g { size=3; node [shape=box]; a [label=\"A\"]; a -> b -> c [color=red]; }";
    DOTImporter<String, DefaultEdge> theirs = new DOTImporter<>();
    DotImporter<String, DefaultEdge> ours = new DotImporter<>();
    Set<String> expected = listen(theirs);
    Set<String> actual = listen(ours);
    for (GraphImporter<String, DefaultEdge> importer :
        List.<GraphImporter<String, DefaultEdge>>of(theirs, ours)) {
      importer.importGraph(
          new DirectedPseudograph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false),
          new StringReader(text));
    }
    assertEquals(16, expected.size());
    assertEquals(expected, actual);
  }

  @Test
  void factoriesSeeAllAttributes() {
    DotImporter<String, String> importer = new DotImporter<>();
    importer.setVertexWithAttributesFactory((id, attributes) -> id + attributes);
    importer.setEdgeWithAttributesFactory(attributes -> attributes.get("id").getValue());
    Graph<String, String> graph = new DirectedWeightedPseudograph<>(String.class);
    importer.importGraph(
        graph,
        new ByteArrayInputStream("digraph {a -> b [id=e weight=2]; a [x=1]}".getBytes(UTF_16LE)));
    assertEquals("a{x=1}", graph.getEdgeSource("e"));
    assertEquals(2, graph.getEdgeWeight("e"));
  }

  @Test
  void theTypeOfTheGraphIsRespected() {
    Graph<String, DefaultEdge> simple = new SimpleDirectedGraph<>(DefaultEdge.class);
    for (String refused : List.of("digraph {a->b->b}", "graph {a--b}", "digraph {a->b; c->}")) {
      assertThrows(GraphFileException.class, () -> importInto(simple, refused));
      assertEquals(Set.of(), simple.vertexSet());
    }
    assertTrue(importInto(simple, "digraph {b->a a->{b c} a->b}").get(0).contains("parallel"));
    assertEquals("[(b : a), (a : b), (a : c)]", simple.edgeSet().toString());
    Graph<String, DefaultEdge> undirected = new Pseudograph<>(DefaultEdge.class);
    importInto(undirected, "graph {a--b}");
    assertTrue(undirected.containsEdge("b", "a"));
  }
}
