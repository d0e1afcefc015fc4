package dev.fash.report;

import com.google.common.collect.Maps;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.adapter.OrderedCut;
import dev.fash.internal.report.baseline.Ratchet;
import dev.fash.internal.report.content.Framing;
import dev.fash.internal.report.html.HtmlReport;
import dev.fash.internal.report.markdown.MarkdownReport;
import dev.fash.internal.report.model.CheckedCut;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.NewCycles;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.Solver;
import dev.fash.internal.report.moves.MoveRequest;
import dev.fash.internal.report.moves.Planner;
import dev.fash.internal.report.price.Pricing;
import dev.fash.internal.report.text.TextReport;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Says what to cut and why: the tangles of a graph, the cut edges in each, and a cycle for each of
 * those. Making one for a given cut takes linear time, and so does its short text. It does not
 * follow later changes to the graph.
 *
 * <pre>{@code
 * CycleReport<String, DefaultEdge> report = CycleReport.of(graph, FeedbackArcSets.find(graph));
 * System.out.println(report);
 * }</pre>
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CycleReport<V, E> {
  private final Findings<V, E> findings;
  private final FeedbackArcSet<V, E> cut;
  private final CycleOptions<V, E> options;
  private final List<Tangle<V, E>> tangles;

  private CycleReport(
      RemainingGraph<V, E> remaining,
      FeedbackArcSet<V, E> cut,
      Map<E, Price<E>> prices,
      Findings.@Nullable Tolerance<E> tolerance,
      CycleOptions<V, E> options) {
    MoveRequest<E> moves = tolerance == null ? options.moveRequest() : null;
    findings =
        new Findings<>(
            remaining,
            cut,
            cut.isEmpty() ? List.of() : options.solver().keptIn(remaining),
            prices,
            moves == null ? null : Planner.plan(remaining, cut, moves),
            tolerance);
    this.cut = cut;
    this.options = options;
    tangles = findings.tanglesAs(tangle -> new Tangle<>(findings, tangle));
  }

  /**
   * Explains a cut.
   *
   * @param graph a directed graph
   * @param cut a feedback arc set of that graph
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the report
   * @throws IllegalArgumentException if the graph is undirected or mixed, or the cut is not its own
   */
  public static <V, E> CycleReport<V, E> of(Graph<V, E> graph, FeedbackArcSet<V, E> cut) {
    return of(graph, cut, CycleOptions.defaults());
  }

  /**
   * Explains a cut, with options. If it was found with other weights, layers or ignored edges, or
   * with kept edges that these options do not keep, its bound and its proof do not hold here and
   * are dropped.
   *
   * @param graph a directed graph
   * @param cut a feedback arc set of that graph without its ignored edges
   * @param options the ignored edges, the names and the length of the text
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the report
   * @throws IllegalArgumentException if the graph is undirected or mixed, or the cut is not its own
   *     or has a kept edge
   */
  public static <V, E> CycleReport<V, E> of(
      Graph<V, E> graph, FeedbackArcSet<V, E> cut, CycleOptions<V, E> options) {
    RemainingGraph<V, E> remaining = options.applyTo(graph);
    Predicate<? super E> kept = options.solver().options().getKeptEdges();
    FeedbackArcSet<V, E> checked = CheckedCut.of(remaining, cut, kept);
    boolean bounded = OrderedCut.isBoundedIn(cut, remaining.snapshot, remaining.layers, kept);
    if (!bounded && cut instanceof OrderedCut) {
      checked = CheckedCut.withoutBound(checked);
    }
    // Another algorithm's cut does not tell what its proof assumes, so prices do not build on that.
    Map<E, Price<E>> prices =
        prices(remaining, checked, bounded && checked.isOptimal(), options.solver(), options);
    return new CycleReport<>(remaining, checked, prices, null, options);
  }

  /**
   * Looks for cycles in linear time, and only if there are any runs the algorithm to find a cut.
   *
   * @param graph a directed graph
   * @param options the options
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the report
   * @throws IllegalArgumentException if the graph is undirected or mixed, or the algorithm refuses
   *     a weight
   * @throws dev.fash.KeptCycleException if the edges that must be kept form a cycle
   */
  public static <V, E> CycleReport<V, E> check(Graph<V, E> graph, CycleOptions<V, E> options) {
    return check(options.applyTo(graph), options, null);
  }

  static <V, E> CycleReport<V, E> check(
      RemainingGraph<V, E> remaining,
      CycleOptions<V, E> options,
      Findings.@Nullable Tolerance<E> tolerance) {
    FeedbackArcSet<V, E> cut = remaining.cutWith(options.solver());
    return new CycleReport<>(
        remaining,
        cut,
        prices(remaining, cut, cut.isOptimal(), options.solver(), options),
        tolerance,
        options);
  }

  static <V, E> CycleReport<V, E> checkFrozen(
      RemainingGraph<V, E> remaining,
      int[] frozenArcs,
      Findings.Tolerance<E> tolerance,
      CycleOptions<V, E> options) {
    NewCycles<V, E> problem = new NewCycles<>(remaining, frozenArcs, options.solver());
    FeedbackArcSet<V, E> cut = problem.contracted.cutWith(problem.solver);
    return new CycleReport<>(
        remaining,
        problem.expand(cut),
        prices(problem.contracted, cut, cut.isOptimal(), problem.solver, options),
        tolerance,
        options);
  }

  /** The cut of a ratchet that fails is what is to blame. No algorithm runs if nothing is. */
  static <V, E> CycleReport<V, E> checkRatchet(
      RemainingGraph<V, E> whole, Ratchet.Verdict<E> verdict, CycleOptions<V, E> options) {
    RemainingGraph<V, E> remaining = whole.without(verdict.tolerance().edges());
    FeedbackArcSet<V, E> cut =
        verdict.blamed().isEmpty()
            ? remaining.cutWith(options.solver())
            : CheckedCut.chosen(remaining, verdict.blamed(), options.solver());
    return new CycleReport<>(remaining, cut, Map.of(), verdict.tolerance(), options);
  }

  private static <V, E> Map<E, Price<E>> prices(
      RemainingGraph<V, E> graph,
      FeedbackArcSet<V, E> cut,
      boolean cutIsOptimal,
      Solver<V, E> solver,
      CycleOptions<V, E> options) {
    return options.hasAlternatives() ? Pricing.of(graph, cut, cutIsOptimal, solver) : Map.of();
  }

  /**
   * Returns the cut that the report explains. Under a frozen baseline it has only new edges, and
   * leaves none of those on a cycle. In its order, all edges that are neither cut nor tolerated
   * point forwards. Under a ratchet it is the references that are to blame, and has no bound.
   *
   * @return a feedback arc set of the graph without its ignored and tolerated edges
   */
  public FeedbackArcSet<V, E> getCut() {
    return cut;
  }

  /**
   * Returns the tangles. They depend on the graph alone, and not on the algorithm.
   *
   * @return an unmodifiable list, with most vertices first; empty if there is no cycle and no path
   *     against the layers
   */
  public List<Tangle<V, E>> getTangles() {
    return tangles;
  }

  /**
   * Returns what it costs to keep each edge of the cut.
   *
   * @return an unmodifiable map in the order of the cut; empty without {@link
   *     CycleOptions#withAlternatives}
   * @since 0.2.0
   */
  public Map<E, Alternative<E>> getAlternatives() {
    return Maps.transformValues(findings.prices, Alternative::new);
  }

  /**
   * Returns the moves of members that were tried, and then those that make the cut lighter.
   *
   * @return an unmodifiable list, in the order in which to make them; empty without {@link
   *     CycleOptions#withMoves} and {@link CycleOptions#withTryMove}
   * @since 0.3.0
   */
  public List<Move<E>> getMoves() {
    Plan<E> plan = findings.plan;
    return plan == null ? List.of() : plan.steps().stream().map(Move::new).toList();
  }

  /**
   * Returns the edges that the baseline of {@link Baseline#check} lists. Under a ratchet they are
   * the references of the debt that it allows.
   *
   * @return an unmodifiable list, which is empty if no baseline was used
   */
  public List<E> getToleratedEdges() {
    return findings.toleratedEdges();
  }

  /**
   * Returns the entries that can be deleted from the baseline, all at once, without a cycle coming
   * back.
   *
   * @return an unmodifiable, sorted list of lines such as {@code a -> b}; empty if no baseline was
   *     used
   */
  public List<String> getUnneededEntries() {
    return findings.unneededEntries();
  }

  /**
   * Returns the signs that a check was not given what was meant. There is one if no vertex of the
   * baseline is in the graph, as with the wrong input or other groups.
   *
   * @return an unmodifiable list of messages, which is empty if no baseline was used
   * @since 0.3.0
   */
  public List<String> getDoubts() {
    return findings.doubts();
  }

  /**
   * Writes the text of the report. Its first line is the answer. Control characters in names are
   * escaped. The wording is for people, and may change.
   *
   * @param out where the lines go, each ended by a line feed
   * @param howToSeeAll the last line if anything was left out: how the reader gets the full report
   * @throws IOException if writing fails
   */
  public void write(Appendable out, String howToSeeAll) throws IOException {
    TextReport.write(findings, Framing.of("", options.isFullReport(), howToSeeAll, List.of()), out);
  }

  /**
   * Writes the report as one HTML page, which needs no network or server. It has the verdict, the
   * edges to cut with their evidence, a dependency matrix, and a drawing of each small tangle.
   * Large graphs are summarised. The same report gives the same text.
   *
   * @param out where the page goes; it should encode UTF-8
   * @param title what the page calls the graph
   * @param howToSeeAll the last line if a list was shortened, as for {@link #write}
   * @throws IOException if writing fails
   * @since 0.2.0
   */
  public void writeHtml(Appendable out, String title, String howToSeeAll) throws IOException {
    writeHtml(out, title, howToSeeAll, List.of());
  }

  /**
   * As {@link #writeHtml(Appendable, String, String)}, with warnings above the verdict's figures.
   *
   * @param out where the page goes; it should encode UTF-8
   * @param title what the page calls the graph
   * @param howToSeeAll the last line if a list was shortened
   * @param warnings what the reader must know, such as the doubts of a {@code GraphFile}
   * @throws IOException if writing fails
   * @since 0.3.0
   */
  public void writeHtml(Appendable out, String title, String howToSeeAll, List<String> warnings)
      throws IOException {
    HtmlReport.write(
        findings, Framing.of(title, options.isFullReport(), howToSeeAll, warnings), out);
  }

  /**
   * Writes the report as Markdown for a pull request or a CI summary, with a Mermaid drawing of
   * each small tangle. Even a full report is shortened to fit into a comment on GitHub. Names stay
   * text.
   *
   * @param out where the lines go
   * @param title what the heading calls the graph
   * @param howToSeeAll the last line if a list was shortened, in Markdown
   * @param warnings what the reader must know, such as the doubts of a {@code GraphFile}
   * @throws IOException if writing fails
   * @since 0.3.0
   */
  public void writeMarkdown(Appendable out, String title, String howToSeeAll, List<String> warnings)
      throws IOException {
    MarkdownReport.write(
        findings, Framing.of(title, options.isFullReport(), howToSeeAll, warnings), out);
  }

  /**
   * Returns the text of the report.
   *
   * @return what {@link #write} writes, without the last line feed
   */
  @Override
  public String toString() {
    return TextReport.toString(findings, options.isFullReport());
  }
}
