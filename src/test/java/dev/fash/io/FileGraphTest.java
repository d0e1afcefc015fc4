package dev.fash.io;

import static dev.fash.io.Samples.readText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
}
