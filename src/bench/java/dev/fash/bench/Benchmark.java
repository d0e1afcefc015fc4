package dev.fash.bench;

import dev.fash.ExactFeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.FeedbackVertexSetOptions;
import dev.fash.FeedbackVertexSets;
import dev.fash.bench.Contestant.Cut;
import dev.fash.internal.run.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures cut, time and memory of our algorithms and their peers, in one warm JVM. */
@Command(name = "benchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {

  @Parameters(arity = "0..1", description = "A folder of *.edges(.gz); else generated graphs.")
  private Path folder;

  @Option(names = "--reference", description = "A table of reference values for the folder.")
  private Path reference;

  @Option(names = "--only", description = "A regular expression to find in FAMILY/NAME.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--methods",
      split = ",",
      description =
          "Any of fash, search, exact, elk; and for vertex sets vertices, vertices-exact, split.")
  private List<String> methods = List.of("fash", "search", "elk");

  @Option(names = "--elk-edges", description = "ELK is quadratic: skip it above this many edges.")
  private int elkEdges = 150_000;

  @Option(names = "--memory-edges", description = "Measure memory from this many edges up.")
  private int memoryEdges = 100_000;

  @Option(names = "--time-limit", description = "Seconds for search and exact on each graph.")
  private Long timeLimit;

  @Option(names = "--threads", description = "Threads for search and exact; else all processors.")
  private Integer threads;

  @Option(names = "--seeds", split = ",", description = "Run search and exact with each of these.")
  private List<Long> seeds = List.of(0L);

  @Option(names = "--effort", description = "The effort for search and exact.")
  private int effort = 1;

  @Option(names = "--runs", description = "The most runs for the median of a time.")
  private int runs = 9;

  @Option(names = "--tune", split = ",", description = "NAME=VALUE for a constant of Tuning.")
  private Map<String, Double> tuning = new HashMap<>();

  @Option(names = "--small", description = "Generate many small random graphs instead.")
  private boolean small;

  private long seed;

  @Option(names = "--reading", description = "Time the reading of DOT files instead.")
  private boolean reading;

  @Option(
      names = "--calls",
      description = "Time calls on small random graphs instead, or on the folder's after an edit.")
  private boolean calls;

  @Option(names = "--stopping", description = "Time how soon search and exact stop instead.")
  private boolean stopping;

  @Option(
      names = "--edits",
      description = "Measure a preferred order over this many edits instead.")
  private int edits;

  @Option(names = "--classes", description = "Compare with jdeps on the folder's jars instead.")
  private boolean classes;

  @Option(names = "--moves", description = "Measure ten moves on the folder's jars instead.")
  private boolean moves;

  @Option(
      names = "--cold",
      description = "Time whole runs of target/fash against java -jar of this jar instead.")
  private Path earlierJar;

  @Option(
      names = "--tasks",
      split = ",",
      description = "For --cold: any of FASH, DOT, CHECK, SEARCH, QUICK.")
  private List<ColdBenchmark.Task> tasks = List.of(ColdBenchmark.Task.values());

  @Option(
      names = "--peer",
      split = ",",
      description =
          "For --cold with QUICK: a peer's program and arguments, which get the file last.")
  private List<String> peer = List.of();

  @Option(names = "--scale", description = "Time whole runs on 3 and 30 million edges instead.")
  private boolean scale;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    tune();
    if (reading) {
      ReadingBenchmark.run();
      return 0;
    } else if (calls) {
      CallsBenchmark.run(
          folder == null
              ? List.of()
              : Folder.files(folder).stream()
                  .filter(file -> only.matcher(file.toString()).find())
                  .toList());
      return 0;
    } else if (classes) {
      ClassesBenchmark.run(ClassesBenchmark.jarsIn(folder, only));
      return 0;
    } else if (moves) {
      MovesBenchmark.run(ClassesBenchmark.jarsIn(folder, only), runs);
      return 0;
    }
    List<Instance> instances =
        (small
                ? Generated.small()
                : folder == null ? Generated.all() : Folder.read(folder, reference))
            .stream()
                .filter(instance -> only.matcher(instance.family() + "/" + instance.name()).find())
                .toList();
    if (scale || earlierJar != null) {
      runCold(instances);
      return 0;
    }
    warmUp();
    Scoreboard scoreboard = new Scoreboard();
    EditsBenchmark series = new EditsBenchmark(edits, seeds.get(0));
    for (Instance instance : instances) {

      if (edits > 0) {
        series.run(instance);
      } else if (stopping) {
        stop(instance);
      } else {
        run(instance, scoreboard);
      }
    }
    if (edits > 0) {
      series.summarize();
    } else {
      scoreboard.summarize();
    }
    return 0;
  }

  /** Looking up a field checks its name, and does not yet make the class read the properties. */
  private void tune() throws NoSuchFieldException {
    for (Map.Entry<String, Double> entry : tuning.entrySet()) {
      String name = Tuning.class.getField(entry.getKey()).getName();
      System.setProperty(Tuning.PREFIX + name, entry.getValue().toString());
    }
  }

  private void runCold(List<Instance> instances) throws IOException, InterruptedException {
    ColdBenchmark cold = new ColdBenchmark(earlierJar, peer, tasks);
    if (scale) {
      cold.scale();
    } else {
      for (Instance instance : instances) {
        cold.run(instance);
      }
    }
    cold.finish();
  }

  private void warmUp() {
    Graph<String, DefaultWeightedEdge> graph = Generated.all().get(0).graph().get();
    Meter.measure(Contestant.KOSARAJU, graph, runs, false);
    Meter.measure(contestant("fash"), graph, runs, false);
    if (!methods.equals(List.of("fash"))) {
      FeedbackArcSets.find(graph);
    }
  }

  private void run(Instance instance, Scoreboard scoreboard) {
    Graph<String, DefaultWeightedEdge> graph = instance.graph().get();
    int edges = graph.edgeSet().size();
    System.gc();
    Meter.Result yardstick = Meter.measure(Contestant.KOSARAJU, graph, runs, false);
    scoreboard.add(instance, edges, "kosaraju", yardstick, yardstick.millis());
    for (String method : methods) {
      if (!method.equals("elk") || edges <= elkEdges) {
        for (long each : seeds) {
          seed = each;
          Meter.Result result =
              Meter.measure(contestant(method), graph, runs, edges >= memoryEdges);
          scoreboard.add(instance, edges, method, result, yardstick.millis());
        }
      }
    }
  }

  private void stop(Instance instance) throws InterruptedException {
    Graph<String, DefaultWeightedEdge> graph = instance.graph().get();
    double fashMillis = Meter.measure(contestant("fash"), graph, runs, false).millis();
    StoppingBenchmark.run(
        instance.name() + " search",
        graph,
        fashMillis,
        options(),
        options -> FeedbackArcSets.find(graph, options));
    StoppingBenchmark.run(
        instance.name() + " exact",
        graph,
        fashMillis,
        options(),
        options -> new ExactFeedbackArcSetAlgorithm<>(graph, options).getFeedbackArcSet());
    // For vertices, the promise is in the time of FASH on the graph with each vertex split.
    var split = SplitByHand.split(graph, new HashSet<>());
    StoppingBenchmark.run(
        instance.name() + " vertices",
        graph,
        Meter.measure(contestant("fash"), split, runs, false).millis(),
        options(),
        options -> FeedbackVertexSets.find(graph, vertexOptions(options)));
  }

  private FeedbackArcSetOptions<Object> options() {
    FeedbackArcSetOptions<Object> options =
        FeedbackArcSetOptions.defaults().withSeed(seed).withEffort(effort);
    options = threads == null ? options : options.withThreads(threads);
    return timeLimit == null ? options : options.withTimeLimit(Duration.ofSeconds(timeLimit));
  }

  private static FeedbackVertexSetOptions<Object> vertexOptions(FeedbackArcSetOptions<?> like) {
    return FeedbackVertexSetOptions.defaults().withSearchOptions(like);
  }

  private Contestant contestant(String method) {
    return switch (method) {
      case "fash" -> Contestant.FASH;
      case "search" -> graph -> () -> Cut.of(FeedbackArcSets.find(graph, options()));
      case "exact" ->
          graph ->
              () ->
                  Cut.of(new ExactFeedbackArcSetAlgorithm<>(graph, options()).getFeedbackArcSet());
      case "vertices" ->
          graph -> () -> Cut.of(FeedbackVertexSets.find(graph, vertexOptions(options())));
      case "vertices-exact" ->
          graph -> () -> Cut.of(FeedbackVertexSets.findExact(graph, vertexOptions(options())));
      case "split" -> new SplitByHand(options());
      case "elk" -> new Elk();
      default -> throw new IllegalArgumentException("unknown method: " + method);
    };
  }
}
