package dev.fash.io;

import static dev.fash.io.Samples.readText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import dev.fash.FeedbackArcSets;
import dev.fash.report.CycleReport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class FileGraphTest {
  @Test
  void changesLikeJGraphTsOwnGraph() throws IOException {
    Random random = new Random(2);
    Graph<String, DefaultWeightedEdge> graph =
        readText("a b\nb c\nc a\na b\n".repeat(10)).getGraph();
    Graph<String, DefaultWeightedEdge> oracle =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addGraph(oracle, graph);
    List<DefaultWeightedEdge> edges = new ArrayList<>(graph.edgeSet());
    for (int step = 0; step < 300; step++) {
      DefaultWeightedEdge edge = edges.get(random.nextInt(edges.size()));
      String source = oracle.getEdgeSource(edge);
      String target = oracle.getEdgeTarget(edge);
      switch (random.nextInt(3)) {
        case 0 -> assertEquals(oracle.removeEdge(edge), graph.removeEdge(edge));
        case 1 ->
            assertEquals(oracle.addEdge(source, target, edge), graph.addEdge(source, target, edge));
        default -> {
          edges.add(graph.addEdge(target, source));
          oracle.addEdge(target, source, Iterables.getLast(edges));
        }
      }
      assertEquals(List.copyOf(oracle.edgeSet()), List.copyOf(graph.edgeSet()));
      assertEquals(oracle.edgeSet().size(), graph.edgeSet().size());
      assertEquals(oracle.containsEdge(edge), graph.containsEdge(edge));
      assertEquals(oracle.getAllEdges(source, target), graph.getAllEdges(source, target));
    }
  }

  @Test
  void canBeClonedAndSerialized() throws Exception {
    Graph<String, DefaultWeightedEdge> graph = readText("a b\nb c\nc a").getGraph();
    graph.removeEdge("b", "c");
    assertEquals(graph, ((AbstractBaseGraph<?, ?>) graph).clone());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(graph);
    }
    assertEquals(
        graph.toString(),
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))
            .readObject()
            .toString());
  }

  @Test
  void anEdgeOfAnotherFileIsForeign() throws IOException {
    assertFalse(readText("a b").getGraph().containsEdge(Samples.edge(readText("a b"), 0)));
  }

  @Test
  void theAlgorithmsSeeEveryChange() throws IOException {
    Graph<String, DefaultWeightedEdge> graph = readText("a b 1\nb a 2").getGraph();
    var first = FeedbackArcSets.find(graph);
    assertEquals("[(a : b)]", first.toString());
    Graph<String, DefaultWeightedEdge> sharing =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addGraph(sharing, graph);
    sharing.setEdgeWeight(graph.getEdge("a", "b"), 3);
    assertEquals(Set.of(graph.getEdge("b", "a")), FeedbackArcSets.find(graph));
    Set<String> vertices = graph.vertexSet();
    graph.addVertex("c");
    DefaultWeightedEdge loop = graph.addEdge("c", "c");
    assertThrows(IllegalArgumentException.class, () -> CycleReport.of(graph, first));
    graph.removeVertex("a");
    assertEquals(Set.of(loop), FeedbackArcSets.find(graph));
    assertEquals(Set.of("b", "c"), vertices);
    assertEquals("[(a : b)] 1.0", first + " " + first.getWeight());
  }

  @Test
  void threadsThatReadAtOnceGetTheSameEdges() throws IOException {
    Graph<String, DefaultWeightedEdge> graph = readText("a b\nb a\n".repeat(10_000)).getGraph();
    assertEquals(
        1,
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> List.copyOf(graph.edgeSet()))
            .distinct()
            .count());
  }
}
