package dev.fash.junit;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Strings.lenientFormat;

import dev.fash.FeedbackArcSet;
import dev.fash.KeptCycleException;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.report.content.CutLimit;
import dev.fash.internal.report.content.KeptConflict;
import dev.fash.internal.text.Numbers;
import dev.fash.io.GraphFile;
import dev.fash.io.GraphFileException;
import dev.fash.io.GraphFiles;
import dev.fash.io.InputFormat;
import dev.fash.io.ReadOptions;
import dev.fash.report.Baseline;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.Groups;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.ImportException;
import org.opentest4j.AssertionFailedError;

/**
 * Assertions about the cycles of a directed graph. A failure is opentest4j's {@code
 * AssertionFailedError}, as in JUnit 5, and its message is a {@link CycleReport}: what to cut, and
 * why. On an acyclic graph each assertion takes linear time and runs no search.
 *
 * <p>An assertion that passes prints nothing. Those that check a baseline and return a report give
 * their advice there, such as which entries can go.
 *
 * <p>All of them throw {@link IllegalArgumentException} for an undirected or mixed graph.
 *
 * <pre>{@code
 * GraphAssertions.assertAcyclic(modules);
 * GraphAssertions.assertCutSizeAtMost(packages, 3);
 * GraphAssertions.assertNoNewCycles(classes, Path.of("src/test/cycles.baseline"));
 * }</pre>
 */
public final class GraphAssertions {
  private static final String RATCHET_PROPERTY = "fash.ratchet";

  private GraphAssertions() {}

  /**
   * Asserts that a graph has no cycle. A self-loop is a cycle.
   *
   * @param graph a directed graph
   * @param <V> the vertex type
   * @param <E> the edge type
   */
  public static <V, E> void assertAcyclic(Graph<V, E> graph) {
    assertAcyclic(graph, CycleOptions.defaults());
  }

  /**
   * As {@link #assertAcyclic(Graph)}, with options. With {@linkplain CycleOptions#withLayers
   * layers}, it also asserts that no edge or path leads from a layer up to an earlier one.
   *
   * @param graph a directed graph
   * @param options ignored and kept edges, and the names of vertices
   * @param <V> the vertex type
   * @param <E> the edge type
   */
  public static <V, E> void assertAcyclic(Graph<V, E> graph, CycleOptions<V, E> options) {
    CycleReport<V, E> report = withAnyWeights(costs -> CycleReport.check(graph, costs), options);
    if (!report.getTangles().isEmpty()) {
      throw new AssertionFailedError(report.toString());
    }
  }

  /**
   * Asserts that removing at most so many edges can break all cycles. Weights are ignored. If such
   * a cut is neither found nor ruled out, the assertion fails and says so.
   *
   * @param graph a directed graph
   * @param most the number of edges that may have to go
   * @param <V> the vertex type
   * @param <E> the edge type
   * @throws IllegalArgumentException if the number is negative
   */
  public static <V, E> void assertCutSizeAtMost(Graph<V, E> graph, int most) {
    assertCutSizeAtMost(graph, most, CycleOptions.defaults());
  }

  /**
   * As {@link #assertCutSizeAtMost(Graph, int)}, with options.
   *
   * @param graph a directed graph
   * @param most the number of edges that may have to go
   * @param options ignored and kept edges, the names of vertices, and the algorithm
   * @param <V> the vertex type
   * @param <E> the edge type
   * @throws IllegalArgumentException if the number is negative
   */
  public static <V, E> void assertCutSizeAtMost(
      Graph<V, E> graph, int most, CycleOptions<V, E> options) {
    assertAtMost(graph, most, "size", options.withEdgeWeights(edge -> 1));
  }

  /**
   * Asserts that removing edges of at most a given total weight can break all cycles. If such a cut
   * is neither found nor ruled out, the assertion fails and says so.
   *
   * @param graph a directed graph, whose weights are the costs of cutting
   * @param most the weight that may have to go; it is compared without a tolerance
   * @param <V> the vertex type
   * @param <E> the edge type
   * @throws IllegalArgumentException if the limit is negative or NaN, or a graph with a cycle has a
   *     weight that is negative or not finite
   */
  public static <V, E> void assertCutWeightAtMost(Graph<V, E> graph, double most) {
    assertCutWeightAtMost(graph, most, CycleOptions.defaults());
  }

  /**
   * As {@link #assertCutWeightAtMost(Graph, double)}, with options.
   *
   * @param graph a directed graph, whose weights are the costs of cutting
   * @param most the weight that may have to go; it is compared without a tolerance
   * @param options ignored and kept edges, the names of vertices, and the algorithm
   * @param <V> the vertex type
   * @param <E> the edge type
   * @throws IllegalArgumentException if the limit is negative or NaN, or a graph with a cycle has a
   *     weight that is negative or not finite
   */
  public static <V, E> void assertCutWeightAtMost(
      Graph<V, E> graph, double most, CycleOptions<V, E> options) {
    assertAtMost(graph, most, "weight", options);
  }

  /**
   * Asserts that a {@link Baseline} of any version tolerates every cycle: for a {@linkplain
   * Baseline#ratchet ratchet}, that the debt has not grown. The file is never written. If it is
   * missing, the assertion fails and says how to create it.
   *
   * @param graph a directed graph
   * @param baseline the file
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the report, which names the entries that are no longer needed
   * @throws IllegalArgumentException if two vertices have one name
   * @throws UncheckedIOException if the file cannot be read or is not a baseline
   */
  public static <V, E> CycleReport<V, E> assertNoNewCycles(Graph<V, E> graph, Path baseline) {
    return assertNoNewCycles(graph, baseline, CycleOptions.defaults());
  }

  /**
   * As {@link #assertNoNewCycles(Graph, Path)}, with options.
   *
   * @param graph a directed graph
   * @param baseline the file
   * @param options ignored and kept edges, and the names of vertices
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the report, which names the entries that are no longer needed
   * @throws IllegalArgumentException if two vertices have one name
   * @throws UncheckedIOException if the file cannot be read or is not a baseline
   */
  public static <V, E> CycleReport<V, E> assertNoNewCycles(
      Graph<V, E> graph, Path baseline, CycleOptions<V, E> options) {
    String howToCreate = "run " + howTo("ratchet", baseline) + " once";
    CycleReport<V, E> report =
        withAnyWeights(costs -> check(graph, baseline, costs, howToCreate), options);
    return passing(report, "run " + howTo("update", baseline) + " once");
  }

  /**
   * Asserts that the debt between the packages of some code has not grown. This is the whole gate
   * in one call: it reads the classes strictly, groups them by package, and checks them against a
   * {@linkplain Baseline#ratchet ratchet}.
   *
   * <p>If the system property {@code fash.ratchet} is {@code true}, it first writes the baseline,
   * and so accepts the code as it is. Set that only by hand, as in {@code mvn test
   * -Dfash.ratchet=true}.
   *
   * <p>It also fails if the check has {@linkplain CycleReport#getDoubts() doubts} that the baseline
   * belongs to this code.
   *
   * @param code the root of a built Maven, Gradle or sbt project, a folder of classes, or a jar
   * @param baseline the file
   * @return the report, which names the entries that are paid
   * @throws ImportException if there is a doubt about the code, such as a module that is not built
   * @throws UncheckedIOException if the code or the baseline cannot be read
   * @since 0.4.0
   */
  public static CycleReport<String, DefaultWeightedEdge> assertNoNewDebt(Path code, Path baseline) {
    CycleOptions<String, DefaultWeightedEdge> options = CycleOptions.defaults();
    Graph<String, DefaultWeightedEdge> packages;
    try {
      GraphFile classes =
          GraphFiles.read(
              code, ReadOptions.defaults().withInputFormat(InputFormat.CLASSES).withStrict(true));
      packages = Groups.of(classes.getGraph(), Groups.byPackage(), classes::describe);
      if (Boolean.getBoolean(RATCHET_PROPERTY)) {
        Baseline.ratchet(packages, baseline, options);
      }
    } catch (GraphFileException e) {
      throw new ImportException(
          e.getMessage()
              + ". If a module is missing, build it before this test runs. To give options,"
              + " read the classes yourself and call assertNoNewCycles",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    String howToWrite = "run this test once with -D" + RATCHET_PROPERTY + "=true";
    CycleReport<String, DefaultWeightedEdge> report =
        check(packages, baseline, options, howToWrite);
    refuseDoubts(report, ". To write it again, " + howToWrite);
    return passing(report, howToWrite);
  }

  private static <V, E> CycleReport<V, E> passing(CycleReport<V, E> report, String howToAccept) {
    if (!report.getTangles().isEmpty()) {
      throw new AssertionFailedError(
          report + "\n\nTo accept this instead, " + howToAccept + ", and commit the baseline.");
    }
    return report;
  }

  private static void refuseDoubts(CycleReport<?, ?> report, String advice) {
    if (!report.getDoubts().isEmpty()) {
      throw new AssertionFailedError(
          "The baseline does not fit: " + report.getDoubts().get(0) + advice + ".");
    }
  }

  /**
   * As {@link #assertNoNewCycles(Graph, Path, CycleOptions)}, and also asserts that the baseline
   * has no entry that can go. A cycle that was mended then has to leave the baseline, and cannot
   * come back.
   *
   * @param graph a directed graph
   * @param baseline the file
   * @param options ignored and kept edges, and the names of vertices
   * @param <V> the vertex type
   * @param <E> the edge type
   * @throws IllegalArgumentException if two vertices have one name
   * @throws UncheckedIOException if the file cannot be read or is not a baseline
   * @since 0.3.0
   */
  public static <V, E> void assertNoUnneededEntries(
      Graph<V, E> graph, Path baseline, CycleOptions<V, E> options) {
    CycleReport<V, E> report = assertNoNewCycles(graph, baseline, options);
    refuseDoubts(report, "");
    if (!report.getUnneededEntries().isEmpty()) {
      throw new AssertionFailedError(
          "The baseline has entries that can go. To drop them, run "
              + howTo("update", baseline)
              + " once, and commit the file.\n"
              + report);
    }
  }

  private static <V, E> CycleReport<V, E> check(
      Graph<V, E> graph, Path baseline, CycleOptions<V, E> options, String howToCreate) {
    try {
      return Baseline.check(graph, baseline, options);
    } catch (NoSuchFileException e) {
      throw new AssertionFailedError(
          "There is no baseline at "
              + baseline.toAbsolutePath()
              + ".\nTo create it, "
              + howToCreate
              + ", and commit the file.",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static String howTo(String method, Path baseline) {
    String path = baseline.toString().replace("\\", "\\\\");
    return lenientFormat("Baseline.%s(graph, Path.of(\"%s\"), options)", method, path);
  }

  private static <V, E> void assertAtMost(
      Graph<V, E> graph, double most, String measure, CycleOptions<V, E> options) {
    checkArgument(most >= 0, "the limit must be zero or more, but is %s", Numbers.exact(most));
    CycleReport<V, E> report = run(() -> CycleReport.check(graph, options), options);
    FeedbackArcSet<V, E> cut = report.getCut();
    Optional<String> excess =
        new CutLimit(measure, most)
            .excess(
                cut.getWeight(),
                cut.getLowerBound(),
                "CycleOptions.withSearchOptions and withAlgorithm");
    if (excess.isPresent()) {
      throw new AssertionFailedError(excess.get() + "\n" + report);
    }
  }

  /** Weights that are not costs must not hide a failure that does not depend on weights. */
  private static <V, E> CycleReport<V, E> withAnyWeights(
      Function<CycleOptions<V, E>, CycleReport<V, E>> check, CycleOptions<V, E> options) {
    try {
      return run(() -> check.apply(options), options);
    } catch (InvalidWeightException e) {
      return run(() -> check.apply(options.withEdgeWeights(edge -> 1)), options);
    }
  }

  private static <V, E> CycleReport<V, E> run(
      Supplier<CycleReport<V, E>> check, CycleOptions<V, E> options) {
    try {
      return check.get();
    } catch (KeptCycleException e) {
      throw new AssertionFailedError(
          KeptConflict.describe(e, "edges", options.getLayers(), options.getVertexNames()), e);
    }
  }
}
