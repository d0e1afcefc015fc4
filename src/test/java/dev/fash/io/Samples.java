package dev.fash.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Reads and writes graphs as strings. */
final class Samples {
  private Samples() {}

  static GraphFile readText(String text) throws IOException {
    return readText(text, ReadOptions.defaults());
  }

  static GraphFile readText(String text, ReadOptions options) throws IOException {
    return GraphFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  /** The edges in order, as in "a>b b>a:2.5". */
  static String edgesOf(GraphFile file) {
    Graph<String, DefaultWeightedEdge> graph = file.getGraph();
    return graph.edgeSet().stream()
        .map(
            e ->
                graph.getEdgeSource(e)
                    + ">"
                    + graph.getEdgeTarget(e)
                    + (graph.getEdgeWeight(e) == 1 ? "" : ":" + graph.getEdgeWeight(e)))
        .collect(Collectors.joining(" "));
  }

  static DefaultWeightedEdge edge(GraphFile file, int index) {
    return Iterables.get(file.getGraph().edgeSet(), index);
  }

  static String textOf(GraphFile file, WriteOptions options) throws IOException {
    StringWriter out = new StringWriter();
    GraphFiles.write(file, out, options);
    return out.toString();
  }

  static void assertRefused(String text, int line, String cause) {
    GraphFileException e = assertThrows(GraphFileException.class, () -> readText(text));
    assertEquals(line, e.getLine(), e.getMessage());
    assertTrue(
        e.getMessage().startsWith("<input>:" + line + ": ") && e.getMessage().contains(cause),
        e.getMessage());
  }

  static void assertNotice(GraphFile file, String part) {
    assertTrue(
        file.getNotices().stream().anyMatch(n -> n.contains(part)), file.getNotices().toString());
  }

  static byte[] mutate(byte[] original, byte[] noise, Random random) {
    byte[] bytes = original;
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 2 : 30));
      byte[] piece = Arrays.copyOfRange(bytes, from, to);
      byte[] inserted =
          switch (random.nextInt(3)) {
            case 0 -> new byte[0];
            case 1 -> new byte[] {noise[random.nextInt(noise.length)]};
            default -> Bytes.concat(piece, piece);
          };
      bytes =
          Bytes.concat(
              Arrays.copyOf(bytes, from), inserted, Arrays.copyOfRange(bytes, to, bytes.length));
    }
    return bytes;
  }

  static Path folder() throws URISyntaxException {
    return Path.of(Samples.class.getResource("samples").toURI());
  }
}
