package dev.fash.bench;

import dev.fash.io.GraphFiles;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.Groups;
import dev.fash.report.Move;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Measures on jars what ten moved classes take off the cut, and the time that they add to a cold
 * run.
 */
final class MovesBenchmark {
  private static final int MOVES = 10;
  private static final int RUNS = 3;

  private MovesBenchmark() {}

  static void run(List<Path> jars) throws IOException, InterruptedException {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (Path jar : jars) {
      Graph<String, DefaultWeightedEdge> classes = GraphFiles.read(jar).getGraph();
      var report =
          CycleReport.check(
              Groups.of(classes, Groups.byPackage()),
              CycleOptions.<String, DefaultWeightedEdge>defaults().withMoves(MOVES));
      double before = report.getCut().getWeight();
      if (before > 0) {
        double after =
            report.getMoves().stream().mapToDouble(Move::getWeightAfter).min().orElse(before);
        shares.accept(100 * (1 - after / before));
        System.out.printf(
            Locale.ROOT,
            "%-42s %6d top-level classes, cut %6.0f to %6.0f, %3.0f%% gone, %4.1f s more%n",
            jar.getFileName(),
            classes.vertexSet().size(),
            before,
            after,
            100 * (1 - after / before),
            addedSeconds(jar));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%.1f%% gone in the mean of %d jars with cycles%n",
        shares.getAverage(),
        shares.getCount());
  }

  private static double addedSeconds(Path jar) throws IOException, InterruptedException {
    List<ColdRun> without = new ArrayList<>();
    List<ColdRun> with = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      without.add(ClassesBenchmark.command(jar.toString()));
      with.add(ClassesBenchmark.command(jar.toString(), "--moves=" + MOVES));
    }
    return ColdRun.median(with).seconds() - ColdRun.median(without).seconds();
  }
}
