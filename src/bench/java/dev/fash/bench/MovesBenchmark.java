package dev.fash.bench;

import dev.fash.io.GraphFiles;
import dev.fash.report.Baseline;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.Groups;
import dev.fash.report.Move;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Measures plans of ten moved classes on jars. On a jar with cycles it makes a plan with and
 * without widening, and on one without cycles it tries {@link MisplacedClasses}.
 */
final class MovesBenchmark {
  private static final int MOVES = 10;

  private MovesBenchmark() {}

  /** The figures of all plans that were made in one way. */
  private static final class Tally {
    final DoubleSummaryStatistics gone = new DoubleSummaryStatistics();
    final List<Path> largerTangles = new ArrayList<>();
    final List<Path> failedRatchets = new ArrayList<>();
    final boolean widen;
    int steps;
    int loners;

    Tally(boolean widen) {
      this.widen = widen;
    }

    /** Returns the weight that the plan leaves. */
    double add(Path jar, Graph<String, DefaultWeightedEdge> classes, Path scratch)
        throws IOException {
      var report = report(classes, widen);
      Map<String, String> packages = new HashMap<>();
      for (Move<?> move : report.getMoves()) {
        steps++;
        loners += move.isNewGroup() && move.getMembers().size() == 1 ? 1 : 0;
        move.getMembers().forEach(member -> packages.put(member, move.getTo()));
      }
      // The plan is really made, so these figures do not rest on what the plan itself says.
      new Relocation(packages).copy(jar, scratch);
      var after = Groups.of(GraphFiles.read(scratch).getGraph(), Groups.byPackage());
      var left = CycleReport.check(after, CycleOptions.defaults());
      if (largestTangle(left) > largestTangle(report)) {
        largerTangles.add(jar.getFileName());
      }
      Path baseline = Path.of(scratch + ".baseline");
      Baseline.ratchet(Groups.of(classes, Groups.byPackage()), baseline, CycleOptions.defaults());
      if (!Baseline.check(after, baseline, CycleOptions.defaults()).getCut().isEmpty()) {
        failedRatchets.add(jar.getFileName());
      }
      Files.delete(baseline);
      gone.accept(100 * (1 - left.getCut().getWeight() / report.getCut().getWeight()));
      return left.getCut().getWeight();
    }

    void print() {
      System.out.printf(
          Locale.ROOT,
          "%s: %.1f%% gone in the mean of %d jars; %d of %d steps make a package of one class; jars with a larger tangle: %s; jars with a failed ratchet: %s%n",
          widen ? "With widening" : "Without widening",
          gone.getAverage(),
          gone.getCount(),
          loners,
          steps,
          largerTangles,
          failedRatchets);
    }
  }

  /** The time that the moves add to a cold run is the median of so many runs. */
  static void run(List<Path> jars, int runs) throws IOException, InterruptedException {
    Tally plain = new Tally(false);
    Tally widened = new Tally(true);
    MisplacedClasses truth = new MisplacedClasses();
    Path scratch = Files.createTempFile("moved", ".jar");
    try {
      for (Path jar : jars) {
        Graph<String, DefaultWeightedEdge> classes = GraphFiles.read(jar).getGraph();
        double before =
            CycleReport.check(Groups.of(classes, Groups.byPackage()), CycleOptions.defaults())
                .getCut()
                .getWeight();
        if (before == 0) {
          truth.tryOn(jar, classes, scratch);
          continue;
        }
        System.out.printf(
            Locale.ROOT,
            "%-38s %6d top-level classes, cut %6.0f to %6.0f, or %6.0f with widening; %4.1f s more%n",
            jar.getFileName(),
            classes.vertexSet().size(),
            before,
            plain.add(jar, classes, scratch),
            widened.add(jar, classes, scratch),
            addedSeconds(jar, runs));
      }
    } finally {
      Files.delete(scratch);
    }
    plain.print();
    widened.print();
    System.out.printf(
        "%d of %d misplaced classes are sent home, and %d other classes move%n",
        truth.sentHome, truth.misplaced, truth.othersMoved);
  }

  static CycleReport<String, DefaultWeightedEdge> report(
      Graph<String, DefaultWeightedEdge> classes, boolean widen) {
    return CycleReport.check(
        Groups.of(classes, Groups.byPackage()),
        CycleOptions.<String, DefaultWeightedEdge>defaults().withMoves(MOVES).withWiden(widen));
  }

  private static int largestTangle(CycleReport<?, ?> report) {
    return report.getTangles().isEmpty() ? 0 : report.getTangles().get(0).getVertices().size();
  }

  private static double addedSeconds(Path jar, int runs) throws IOException, InterruptedException {
    List<ColdRun> without = new ArrayList<>();
    List<ColdRun> with = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      without.add(ClassesBenchmark.command(jar.toString()));
      with.add(ClassesBenchmark.command(jar.toString(), "--moves=" + MOVES));
    }
    return runs == 0 ? 0 : ColdRun.median(with).seconds() - ColdRun.median(without).seconds();
  }
}
