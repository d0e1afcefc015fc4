package dev.fash.bench;

import dev.fash.io.DotImporter;
import dev.fash.io.GraphFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times reading a DOT file of a million edges in a 512 MB heap. Each measurement is the first read
 * in a fresh JVM, as it is for a user of the command.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Benchmark)
public class ReadingBenchmark {
  private static final int VERTICES = 100_000;
  private static final int EDGES = 1_000_000;

  /** Whether the edges stand in the graph itself, or in one subgraph as Terraform writes them. */
  @Param({"flat", "subgraph"})
  public String layout;

  private Path file;

  /** Prints the times, and their ratios to that of JGraphT's importer on the flat file. */
  static void run() throws RunnerException {
    System.out.printf(
        Locale.ROOT, "Reading DOT: %,d edges, %,d vertices, -Xmx512m%n", EDGES, VERTICES);
    double baseline = seconds("jgrapht", "flat");
    print("JGraphT DOTImporter", "flat", baseline, baseline);
    for (String layout : new String[] {"flat", "subgraph"}) {
      print("GraphFiles.read", layout, seconds("graphFiles", layout), baseline);
      print("DotImporter", layout, seconds("dotImporter", layout), baseline);
    }
  }

  @Setup
  public void writeFile() throws IOException {
    file = Files.createTempFile("reading", ".dot");
    boolean nested = layout.equals("subgraph");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(nested ? "digraph {\nsubgraph root {\n" : "digraph {\n");
      for (int i = 0; i < EDGES; i++) {
        out.write(
            "  \"module."
                + i / (EDGES / VERTICES)
                + "\" -> \"module."
                + random.nextInt(VERTICES)
                + "\";\n");
      }
      out.write(nested ? "}\n}\n" : "}\n");
    }
  }

  @TearDown
  public void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Graph<?, ?> jgrapht() {
    DOTImporter<String, DefaultEdge> importer = new DOTImporter<>();
    importer.setVertexFactory(id -> id);
    return importWith(importer);
  }

  @Benchmark
  public Graph<?, ?> dotImporter() {
    DotImporter<String, DefaultEdge> importer = new DotImporter<>();
    importer.setVertexFactory(id -> id);
    return importWith(importer);
  }

  @Benchmark
  public Graph<?, ?> graphFiles() throws IOException {
    return checked(GraphFiles.read(file).getGraph());
  }

  private Graph<?, ?> importWith(GraphImporter<String, DefaultEdge> importer) {
    Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    importer.importGraph(graph, file.toFile());
    return checked(graph);
  }

  private static Graph<?, ?> checked(Graph<?, ?> graph) {
    if (graph.vertexSet().size() != VERTICES || graph.edgeSet().size() != EDGES) {
      throw new IllegalStateException(
          "read "
              + graph.vertexSet().size()
              + " vertices and "
              + graph.edgeSet().size()
              + " edges");
    }
    return graph;
  }

  private static double seconds(String method, String layout) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(ReadingBenchmark.class.getName() + "." + method + "$")
                .param("layout", layout)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  private static void print(String reader, String layout, double seconds, double baseline) {
    System.out.printf(
        Locale.ROOT, "  %-20s %-9s %6.2f s %5.1fx%n", reader, layout, seconds, baseline / seconds);
  }
}
