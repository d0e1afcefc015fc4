package dev.fash.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.content.Content;
import dev.fash.internal.report.content.Framing;
import dev.fash.internal.report.content.Listing;
import dev.fash.internal.report.content.MovesContent;
import dev.fash.internal.report.content.ReportLimits;
import dev.fash.internal.report.content.TangleContent;
import dev.fash.internal.report.content.Wording;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.RemainingGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the report as one HTML page that needs no other file.
 *
 * <p>The words come from {@link Content}, as for the other forms of report. This class arranges
 * them into a {@code Page}, and {@link Template} fills {@code page.html} from that record. The page
 * has a section for each tangle, with a {@link WorkList} of what to cut and a {@link Matrix} for
 * the script to draw. If there is no tangle, it has one section for the whole graph, with a {@link
 * LevelList}.
 *
 * <p>The styles and scripts are copied into the page. Its content security policy names their
 * hashes, so a browser runs no others.
 */
public final class HtmlReport {
  private static final List<String> STYLES = List.of("page.css", "lists.css", "views.css");
  private static final List<String> SCRIPTS =
      List.of("model.js", "svg.js", "drawing.js", "matrix.js", "paint.js", "filter.js", "main.js");

  /** A browser draws so many cells in about a second. */
  private static final int MOST_CELLS = 15_000;

  /**
   * What the templates are filled from.
   *
   * @param whole whether the page lists all that is to go
   * @param lists what a baseline tolerates, and its entries that can go
   */
  record Page(
      Framing framing,
      Content<?, ?> content,
      Wording<?, ?> wording,
      boolean whole,
      List<Lines> lists,
      @Nullable Moves moves,
      List<Section> sections,
      String moreTangles,
      Inline style,
      Inline script) {}

  /** Our own style or script. The content security policy allows this very text, and no other. */
  record Inline(String text) {
    static Inline of(List<String> files) throws IOException {
      StringBuilder text = new StringBuilder();
      for (String file : files) {
        text.append('\n').append(Template.resource(file));
      }
      return new Inline(text.toString());
    }

    String hash() {
      return Base64.getEncoder().encodeToString(Hashing.sha256().hashString(text, UTF_8).asBytes());
    }
  }

  /** A tangle with its work, or else the whole graph with its levels. */
  record Section(
      int number,
      String heading,
      String size,
      String cause,
      String prefix,
      boolean frozen,
      @Nullable WorkList work,
      @Nullable LevelList levelList,
      Matrix matrix) {}

  private final Content<?, ?> content;
  private final RemainingGraph<?, ?> remaining;
  private final ShownOrder order;
  private int cellsLeft = MOST_CELLS;

  private HtmlReport(Content<?, ?> content) {
    this.content = content;
    remaining = content.findings.remaining;
    order = new ShownOrder(content.findings);
  }

  public static void write(Findings<?, ?> findings, Framing framing, Appendable out)
      throws IOException {
    Content<?, ?> content = new Content<>(findings, framing, ReportLimits.PAGE, name -> name);
    Template.fill("page.html", new HtmlReport(content).page(framing), out);
    out.append('\n');
  }

  private Page page(Framing framing) throws IOException {
    List<Section> sections = content.tangles().stream().map(this::tangle).toList();
    String more = content.afterTangles(sections.size());
    List<Listing> lists =
        new ArrayList<>(List.of(content.toleratedEdges(), content.unneededEntries()));
    lists.removeIf(listing -> listing.lines().isEmpty());
    MovesContent<?> moves = content.moves();
    return new Page(
        framing,
        content,
        content.wording,
        more.isEmpty()
            && sections.stream().allMatch(each -> each.work == null || each.work.more().isEmpty()),
        Lines.of(lists),
        moves == null ? null : Moves.of(moves),
        sections.isEmpty() ? List.of(wholeGraph()) : sections,
        more,
        Inline.of(STYLES),
        Inline.of(SCRIPTS));
  }

  private Section tangle(TangleContent<?, ?> tangle) {
    List<int[]> bundles = remaining.digraph.parallelArcs(tangle.tangle.arcs);
    ShownNames names = names(tangle.tangle.members, bundles.size());
    return new Section(
        tangle.number,
        tangle.heading,
        tangle.size(),
        tangle.cause(),
        ShownNames.bounded(names.prefix),
        hasFrozen(tangle.tangle.arcs),
        WorkList.of(tangle, remaining.digraph, names),
        null,
        Matrix.of(remaining, bundles, order, names));
  }

  private Section wholeGraph() {
    Digraph graph = remaining.digraph;
    int[] arcs = Permutations.identity(graph.arcCount);
    List<int[]> bundles = graph.parallelArcs(arcs);
    ShownNames names = names(Permutations.identity(graph.vertexCount), bundles.size());
    return new Section(
        1,
        "The whole graph",
        content.wording.vertices(graph.vertexCount) + ", " + content.wording.edges(arcs),
        "",
        ShownNames.bounded(names.prefix),
        hasFrozen(arcs),
        null,
        LevelList.of(remaining, names, content.limits),
        Matrix.of(remaining, bundles, order, names));
  }

  private boolean hasFrozen(int[] arcs) {
    return Arrays.stream(arcs).anyMatch(arc -> order.kindOf(arc) == ShownOrder.Kind.FROZEN);
  }

  private ShownNames names(int[] vertices, int pairs) {
    int block = Matrix.blockFor(vertices.length, pairs, cellsLeft);
    cellsLeft -= block == 1 ? pairs : 0;
    return new ShownNames(order.sorted(vertices), block, content.wording::name);
  }
}
