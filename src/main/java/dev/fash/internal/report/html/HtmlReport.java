package dev.fash.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.text.Wording;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the page together, and shares its room among the tangles, the largest first. */
public final class HtmlReport {
  private static final List<String> STYLES = List.of("page.css", "lists.css", "views.css");
  private static final List<String> SCRIPTS =
      List.of("model.js", "svg.js", "drawing.js", "matrix.js", "paint.js", "main.js");

  private static final int MOST_TANGLES = 30;

  /** Each item costs a search for its cycle, and some kilobytes. */
  private static final int MOST_ITEMS = 1200;

  private static final int MOST_ITEMS_IN_TANGLE = 400;

  /** Nobody works through the cut of such a tangle by hand, so its list is only a sample. */
  private static final int MOST_ITEMS_IN_SUMMARY = 100;

  /** Every tangle that is shown gets so many items, whatever the larger ones have taken. */
  private static final int LEAST_ITEMS = 10;

  /** A browser draws so many cells in about a second. */
  private static final int MOST_CELLS = 15_000;

  record Page(
      String title,
      Verdict verdict,
      @Nullable Moves moves,
      List<Section> sections,
      String moreTangles,
      String howToSeeAll,
      String style,
      String styleHash,
      String script,
      String scriptHash) {}

  /** A tangle with its work, or else the whole graph with its layers. */
  record Section(
      int number,
      String heading,
      String size,
      String prefix,
      boolean frozen,
      @Nullable WorkList work,
      @Nullable Layering layering,
      Matrix matrix) {}

  private final Wording<?, ?> wording;
  private final Findings<?, ?> findings;
  private final boolean full;
  private final ShownOrder order;
  private int itemsLeft = MOST_ITEMS;
  private int cellsLeft = MOST_CELLS;

  public HtmlReport(Wording<?, ?> wording, boolean full) {
    this.wording = wording;
    this.full = full;
    findings = wording.findings;
    order = new ShownOrder(findings);
  }

  public void write(Appendable out, String title, String howToSeeAll, List<String> warnings)
      throws IOException {
    int shown = full ? findings.tangles.size() : Math.min(findings.tangles.size(), MOST_TANGLES);
    List<Section> sections =
        shown == 0
            ? List.of(wholeGraph())
            : IntStream.range(0, shown).mapToObj(this::tangle).toList();
    List<CutComponent> others = findings.tangles.subList(shown, findings.tangles.size());
    String more = others.isEmpty() ? "" : wording.moreTangles(others);
    String style = joined(STYLES);
    String script = joined(SCRIPTS);
    Template.fill(
        "page.html",
        new Page(
            title,
            Verdict.of(wording, full, warnings),
            Moves.of(wording, full),
            sections,
            more,
            howToSeeAll,
            style,
            hash(style),
            script,
            hash(script)),
        out);
    out.append('\n');
  }

  private Section tangle(int index) {
    CutComponent tangle = findings.tangles.get(index);
    List<int[]> bundles = findings.remaining.digraph.parallelArcs(tangle.arcs);
    ShownNames names = names(tangle.members, bundles.size());
    int most =
        full
            ? Integer.MAX_VALUE
            : Ints.constrainToRange(
                itemsLeft,
                LEAST_ITEMS,
                names.block == 1 ? MOST_ITEMS_IN_TANGLE : MOST_ITEMS_IN_SUMMARY);
    WorkList work = WorkList.of(wording, tangle, names, most, full);
    itemsLeft -= work.cuts().size();
    return new Section(
        index + 1,
        "Tangle " + (index + 1) + " of " + findings.tangles.size(),
        wording.sizeOf(tangle),
        ShownNames.bounded(names.prefix),
        hasFrozen(tangle.arcs),
        work,
        null,
        Matrix.of(findings.remaining, bundles, order, names));
  }

  private Section wholeGraph() {
    Digraph graph = findings.remaining.digraph;
    int[] arcs = Permutations.identity(graph.arcCount);
    List<int[]> bundles = findings.remaining.digraph.parallelArcs(arcs);
    ShownNames names = names(Permutations.identity(graph.vertexCount), bundles.size());
    return new Section(
        1,
        "The whole graph",
        wording.vertices(graph.vertexCount) + ", " + wording.edges(arcs),
        ShownNames.bounded(names.prefix),
        hasFrozen(arcs),
        null,
        Layering.of(graph, names, full),
        Matrix.of(findings.remaining, bundles, order, names));
  }

  private boolean hasFrozen(int[] arcs) {
    return Arrays.stream(arcs).anyMatch(arc -> order.kindOf(arc) == ShownOrder.Kind.FROZEN);
  }

  private ShownNames names(int[] vertices, int pairs) {
    int block = Matrix.blockFor(vertices.length, pairs, cellsLeft);
    cellsLeft -= block == 1 ? pairs : 0;
    return new ShownNames(order.sorted(vertices), block, wording::name);
  }

  private static String joined(List<String> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String file : files) {
      text.append('\n').append(Template.resource(file));
    }
    return text.toString();
  }

  /** The content security policy allows this very text, and no other. */
  private static String hash(String text) {
    return "sha256-"
        + Base64.getEncoder().encodeToString(Hashing.sha256().hashString(text, UTF_8).asBytes());
  }
}
