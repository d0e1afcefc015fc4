package dev.fash.io;

import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static dev.fash.io.Samples.textOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The counts in samples.tsv are those of Graphviz, networkx and igraph. */
class SampleFilesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "samples.tsv", delimiter = '\t', numLinesToSkip = 1)
  void readsAsOtherToolsDo(
      String name, Integer vertices, Integer edges, Double minimum, String verdict)
      throws Exception {
    Path path = Samples.folder().resolve(name);
    if (!verdict.equals("read")) {
      String message =
          assertThrows(GraphFileException.class, () -> GraphFiles.read(path)).getMessage();
      assertTrue(message.startsWith(path + ":"), message);
      assertTrue(
          message.substring(path.toString().length()).contains(verdict.replace("refuse:", "")),
          message);
    }
    if (!verdict.startsWith("refuse:")) {
      ReadOptions options = ReadOptions.defaults().withAssumeDirected(verdict.equals("undirected"));
      GraphFile file = GraphFiles.read(path, options);
      assertEquals(vertices, file.getGraph().vertexSet().size());
      assertEquals(edges, file.getGraph().edgeSet().size());
      assertEquals(minimum, minimumCut(file.getGraph()), 1e-12);
      assertEquals(
          edgesOf(file),
          edgesOf(GraphFiles.read(new ByteArrayInputStream(Files.readAllBytes(path)), options)));
    }
  }

  @Test
  void mutationsGiveAGraphOrALocatedError() throws Exception {
    Random random = new Random(4);
    byte[] noise = "{}[]<>\"'\\;,:=-+.#&/ \t\n\r01e\0\u00e9\u00ff".getBytes(ISO_8859_1);
    int read = 0;
    int refused = 0;
    try (Stream<Path> files = Files.list(Samples.folder())) {
      for (Path path : files.sorted().toList()) {
        for (int round = 0; round < 50; round++) {
          byte[] bytes = Samples.mutate(Files.readAllBytes(path), noise, random);
          ReadOptions options =
              round % 2 == 0
                  ? ReadOptions.defaults()
                  : ReadOptions.defaults().withSourceName(path.getFileName().toString());
          GraphFile file;
          try {
            file = GraphFiles.read(new ByteArrayInputStream(bytes), options);
          } catch (GraphFileException e) {
            assertTrue(e.getLine() >= 1, e.getMessage());
            assertFalse(
                e.getMessage().codePoints().anyMatch(Character::isISOControl), e.getMessage());
            refused++;
            continue;
          }
          String text =
              textOf(file, WriteOptions.defaults().withFormat(GraphFormat.values()[round % 3]));
          assertEquals(edgesOf(file), text.isEmpty() ? "" : edgesOf(readText(text)), text);
          read++;
        }
      }
    }
    assertTrue(read > 500 && refused > 500, read + " read, " + refused + " refused");
  }

  /** Tries every set of edges, unless the graph has no cycle. */
  private static double minimumCut(Graph<String, DefaultWeightedEdge> graph) {
    if (!new CycleDetector<>(graph).detectCycles()) {
      return 0;
    }
    return Sets.powerSet(graph.edgeSet()).stream()
        .filter(
            cut ->
                !new CycleDetector<>(new MaskSubgraph<>(graph, v -> false, cut::contains))
                    .detectCycles())
        .mapToDouble(cut -> cut.stream().mapToDouble(graph::getEdgeWeight).sum())
        .min()
        .orElseThrow();
  }
}
