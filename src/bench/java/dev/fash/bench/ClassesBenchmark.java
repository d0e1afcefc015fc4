package dev.fash.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.Slice;
import com.tngtech.archunit.library.dependencies.Slices;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.fash.cli.Main;
import dev.fash.io.GraphFiles;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.Groups;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Runs ArchUnit and the command on jars, each in a fresh JVM, and compares their tangles. */
final class ClassesBenchmark {
  private static final int RUNS = 3;
  private static final String PACKAGES = "(**)";

  private ClassesBenchmark() {}

  static void run(Path folder, Pattern only) throws IOException, InterruptedException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path jar :
          files
              .filter(
                  file -> file.toString().endsWith(".jar") && only.matcher(file.toString()).find())
              .sorted()
              .toList()) {
        compare(jar);
        Map<String, List<double[]>> results = new LinkedHashMap<>();
        for (int run = 0; run < RUNS; run++) {
          for (String task : List.of("import", "slices", "fash")) {
            results.computeIfAbsent(task, none -> new ArrayList<>()).add(measure(task, jar));
          }
        }
        results.forEach(
            (task, runs) ->
                System.out.printf(
                    "  %-7s %6.1f s %6.0f MB %5.2f times the import%n",
                    task,
                    median(runs, 0),
                    median(runs, 1),
                    median(runs, 0) / median(results.get("import"), 0)));
      }
    }
  }

  private static double median(List<double[]> runs, int column) {
    return runs.stream().mapToDouble(run -> run[column]).sorted().toArray()[runs.size() / 2];
  }

  /** Seconds, and the peak of resident megabytes as Linux reports it. */
  private static double[] measure(String task, Path jar) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ClassesBenchmark.class.getName(),
                task,
                jar.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Matcher peak =
        Pattern.compile("VmHWM:\\s*(\\d+)")
            .matcher(new String(child.getErrorStream().readAllBytes(), UTF_8));
    if (child.waitFor() != 0 || !peak.find()) {
      throw new IOException(task + " failed on " + jar);
    }
    return new double[] {
      (System.nanoTime() - start) / 1e9, Double.parseDouble(peak.group(1)) / 1024
    };
  }

  public static void main(String[] args) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(ClassesBenchmark::printStatus));
    switch (args[0]) {
      case "import" -> imported(Path.of(args[1]));
      case "slices" ->
          SlicesRuleDefinition.slices()
              .matching(PACKAGES)
              .should()
              .beFreeOfCycles()
              .evaluate(imported(Path.of(args[1])))
              .getFailureReport()
              .toString();
      default -> Main.main(new String[] {args[1]});
    }
  }

  private static void printStatus() {
    try {
      System.err.println(Files.readString(Path.of("/proc/self/status")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaClasses imported(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return new ClassFileImporter().importJar(file);
    }
  }

  /** ArchUnit lists only its first hundred cycles, so the components of its slices are compared. */
  private static void compare(Path jar) throws IOException {
    Graph<String, DefaultEdge> slices = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (Slice slice : Slices.matching(PACKAGES).transform(imported(jar))) {
      for (Dependency use : slice.getDependenciesFromSelf()) {
        Graphs.addEdgeWithVertices(
            slices, slice.getNamePart(1), use.getTargetClass().getPackageName());
      }
    }
    Set<Set<String>> theirs =
        new KosarajuStrongConnectivityInspector<>(slices)
            .stronglyConnectedSets().stream()
                .filter(set -> set.size() > 1)
                .collect(Collectors.toSet());
    var packages = Groups.of(GraphFiles.read(jar).getGraph(), Groups.byPackage());
    Set<Set<String>> ours =
        CycleReport.check(packages, CycleOptions.defaults()).getTangles().stream()
            .map(tangle -> Set.copyOf(tangle.getVertices()))
            .collect(Collectors.toSet());
    System.out.println(
        jar.getFileName()
            + ": "
            + ours.size()
            + " tangles of "
            + ours.stream().mapToInt(Set::size).sum()
            + " packages, "
            + (ours.equals(theirs)
                ? "as in ArchUnit's slices"
                : "which differ: " + Sets.symmetricDifference(ours, theirs)));
  }
}
