package dev.fash.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.fash.internal.run.SplitMix64;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Times whole runs of the launcher, each in a fresh JVM, in turn with those of {@code java -jar} on
 * another jar, and with those of a peer's program.
 */
final class ColdBenchmark {
  private static final int MOST_RUNS = 3;
  private static final double ENOUGH_SECONDS = 15;
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** What is run on each graph. */
  enum Task {
    FASH("graph.edges", "-a", "fash", "-f", "edges"),
    DOT("graph.dot", "-a", "fash", "-f", "edges"),
    CHECK("dag.edges", "--check"),
    SEARCH("graph.edges", "-f", "edges"),
    /** The other jar runs {@link #SEARCH}, since an earlier release has no effort 0. */
    QUICK("graph.edges", "-f", "edges", "--effort", "0");

    private final String file;
    private final List<String> flags;

    Task(String file, String... flags) {
      this.file = file;
      this.flags = List.of(flags);
    }
  }

  private final Path earlier;

  /** The words of a command that takes a file of numbered edges as its last one. May be empty. */
  private final List<String> peer;

  private final List<Task> tasks;
  private final Path scratch = Files.createTempDirectory(Path.of("target"), "cold");
  private final Map<String, List<Double>> ratios = new TreeMap<>();

  ColdBenchmark(Path earlier, List<String> peer, List<Task> tasks)
      throws IOException, InterruptedException {
    ColdRun.awaitArchive();
    this.earlier = earlier;
    this.peer = peer;
    this.tasks = tasks;
  }

  void run(Instance instance) throws IOException, InterruptedException {
    write(instance.graph().get());
    System.gc();
    for (Task task : tasks) {
      List<ColdRun> before = new ArrayList<>();
      List<ColdRun> now = new ArrayList<>();
      List<ColdRun> peers = new ArrayList<>();
      while (before.size() < MOST_RUNS
          && before.stream().mapToDouble(ColdRun::seconds).sum() < ENOUGH_SECONDS / 2) {
        before.add(
            measure(
                List.of(JAVA.toString(), "-jar", earlier.toString()),
                task == Task.QUICK ? Task.SEARCH : task));
        now.add(measure(List.of(ColdRun.LAUNCHER), task));
        if (task == Task.QUICK && !peer.isEmpty()) {
          peers.add(measurePeer());
        }
      }
      double seconds = ColdRun.median(now).seconds();
      double ratio = seconds / ColdRun.median(before).seconds();
      ratios.computeIfAbsent(task.name(), none -> new ArrayList<>()).add(ratio);
      System.out.printf(
          Locale.ROOT,
          "%-20s %-6s earlier %s, now %s: %.2f of its time%n",
          instance.name(),
          task,
          ColdRun.median(before),
          ColdRun.median(now),
          ratio);
      if (!peers.isEmpty()) {
        double toPeer = seconds / ColdRun.median(peers).seconds();
        ratios.computeIfAbsent("peer", none -> new ArrayList<>()).add(toPeer);
        System.out.printf(
            Locale.ROOT, "%-27s    peer %s: %.2f of its time%n", "", ColdRun.median(peers), toPeer);
      }
    }
  }

  /** Near-DAGs of 3 and 30 million edges, which are written without being held in memory. */
  void scale() throws IOException, InterruptedException {
    for (int vertices : new int[] {600_000, 6_000_000}) {
      try (PrintWriter out = writer("graph.edges")) {
        int[] names = new SplitMix64(1).permutation(vertices);
        Generated.nearDag(
            vertices, new Random(1), (u, v) -> out.println(names[u] + " " + names[v]));
      }
      for (Task task : tasks) {
        if (task.file.equals("graph.edges")) {
          List<String> other = List.of(JAVA.toString(), "-Xmx8g", "-jar", String.valueOf(earlier));
          System.out.printf(
              "%9d edges %-6s %s%s%n",
              5 * vertices,
              task,
              earlier == null ? "" : "earlier " + measure(other, task) + ", now ",
              measure(List.of("env", "JAVA_OPTS=-Xmx8g", ColdRun.LAUNCHER), task));
        }
      }
    }
  }

  void finish() throws IOException {
    ratios.forEach(
        (task, each) ->
            System.out.printf(
                Locale.ROOT,
                "%-6s %.2f of the time in the geometric mean%n",
                task,
                Math.exp(each.stream().mapToDouble(Math::log).average().orElseThrow())));
    MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** The DAG has every edge but the loops, each from its lesser name to its greater. */
  private void write(Graph<String, DefaultWeightedEdge> graph) throws IOException {
    try (PrintWriter edges = writer("graph.edges");
        PrintWriter dot = writer("graph.dot");
        PrintWriter dag = writer("dag.edges")) {
      dot.println("digraph {");
      for (DefaultWeightedEdge edge : graph.edgeSet()) {
        String source = graph.getEdgeSource(edge);
        String target = graph.getEdgeTarget(edge);
        edges.println(
            source
                + " "
                + target
                + (graph.getEdgeWeight(edge) == 1 ? "" : " " + graph.getEdgeWeight(edge)));
        dot.println("  \"" + source + "\" -> \"" + target + "\";");
        if (!source.equals(target)) {
          dag.println(source.compareTo(target) < 0 ? source + " " + target : target + " " + source);
        }
      }
      dot.println("}");
    }
  }

  private PrintWriter writer(String file) throws IOException {
    return new PrintWriter(Files.newBufferedWriter(scratch.resolve(file)));
  }

  private ColdRun measure(List<String> program, Task task)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.add(scratch.resolve(task.file).toString());
    command.addAll(task.flags);
    return ColdRun.of(command, scratch);
  }

  private ColdRun measurePeer() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(peer);
    command.add(scratch.resolve("graph.edges").toString());
    return ColdRun.of(command, scratch);
  }
}
