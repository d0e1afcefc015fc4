package dev.fash.internal.report.content;

import static com.google.common.base.Strings.lenientFormat;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Debt;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.model.Removals;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TerminalText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a report says: it puts the findings into words, and shortens them to fit the {@link
 * ReportLimits}. A report can be written in several output formats, which are called its
 * <em>forms</em>. A form only lays out the texts that it gets from here, so all forms tell the same
 * story. Each part of the report is worked out only when a form asks for it.
 *
 * <p>Every text that comes from here is free of control characters. A form also passes a function
 * to the constructor, which is applied to the names in the texts. That lets it mark them as code,
 * for example with backticks.
 */
public final class Content<V, E> {
  /** The lines that a tangle takes besides its members and items. */
  private static final int HEADING_HEIGHT = 3;

  /**
   * A remark is a message of ours, whose advice is at its end. Only a huge name makes it longer.
   */
  private static final int LONGEST_REMARK = 2000;

  public final Findings<V, E> findings;
  public final Wording<V, E> wording;
  public final ReportLimits limits;
  private final Framing framing;
  private final Evidence<E> evidence;
  private final List<CutComponent> heaviestFirst;

  /**
   * @param usual the limits of the form, unless the framing asks for a full report
   * @param markName is applied to each name and reference
   */
  public Content(
      Findings<V, E> findings,
      Framing framing,
      ReportLimits usual,
      UnaryOperator<String> markName) {
    this.findings = findings;
    this.framing = framing;
    limits = framing.full() ? ReportLimits.NONE : usual;
    wording = new Wording<>(findings, limits, markName, framing.withoutLocalPaths());
    evidence = new Evidence<>(wording);
    heaviestFirst =
        Removals.heaviestFirst(findings.tangles, each -> findings.removals.weight(each.cutArcs));
  }

  /** The answer, as in "Cut 3 edges (weight 6) to break all cycles". */
  public String headline() {
    String cycles = wording.cycle() + "s";
    boolean layered = wording.hasLayers();
    Debt debt = findings.debt();
    if (debt != null) {
      String cut = wording.toGo(findings.cutArcs());
      return passes()
          ? "No new debt"
          : debt.decided()
              ? "Cut " + cut + " to take back the new debt"
              : "Undecided, unless you cut " + cut;
    } else if (passes()) {
      return "No " + cycles + (layered ? ", and nothing against the layers" : "");
    }
    return lenientFormat(
        "%s %s to break all %s%s",
        findings.removesVertices() ? "Remove" : "Cut",
        wording.toGo(findings.cutArcs()),
        cycles,
        layered ? " and obey the layers" : "");
  }

  /** What follows the headline: what is known of the minimum, or how much was checked. */
  public String quality() {
    Findings.Summary<V, E> cut = findings.summary;
    Debt debt = findings.debt();
    if (debt != null) {
      return Conditions.sizeOf(debt);
    } else if (passes()) {
      return "nothing to " + wording.verb() + " in " + figures().get(0) + " and " + allEdges();
    } else if (cut.optimal()) {
      return "proven minimum";
    }
    return Double.isFinite(cut.lowerBound())
        ? "the minimum is at least " + Numbers.boundBelow(cut.lowerBound(), cut.weight())
        : "no lower bound is known";
  }

  /** How much of the graph is concerned, as in "7 of 9 groups in 2 tangles". */
  public List<String> figures() {
    Digraph graph = findings.remaining.digraph;
    int tangled = findings.tangles.stream().mapToInt(tangle -> tangle.members.length).sum();
    String tangles = Phrases.count(findings.tangles.size(), "tangle", "tangles");
    String vertices = wording.vertices(graph.vertexCount);
    return List.of(
        tangled == 0 ? vertices : tangled + " of " + vertices + " in " + tangles,
        allEdges() + " in all");
  }

  public boolean passes() {
    return findings.tangles.isEmpty();
  }

  /** Whether the quality speaks of a debt, and not of the minimum. */
  public boolean isAboutDebt() {
    return findings.debt() != null;
  }

  public boolean isProven() {
    return findings.summary.optimal();
  }

  private String allEdges() {
    int arcs = findings.remaining.digraph.arcCount;
    return findings.remaining.whole.isGrouped()
        ? wording.edges(Permutations.identity(arcs))
        : Phrases.edges(arcs);
  }

  /** A sentence for each rule that the answer obeys, and for all that it takes no notice of. */
  public List<String> conditions() {
    return Conditions.of(wording);
  }

  /** The caller's remarks, and then the doubts of the check itself. Their texts are not marked. */
  public List<Framing.Remark> remarks() {
    return Stream.concat(
            framing.remarks().stream(), findings.doubts().stream().map(Framing.Remark::warning))
        .distinct()
        .map(
            remark -> {
              String text = TerminalText.escape(framing.withoutLocalPaths().apply(remark.text()));
              return new Framing.Remark(
                  remark.label(), Phrases.withoutMiddle(text, LONGEST_REMARK));
            })
        .toList();
  }

  /** Null if no moves were asked for, or there is nothing to cut and none was tried. */
  public @Nullable MovesContent<E> moves() {
    Plan<E> plan = findings.plan;
    return plan == null || (passes() && plan.steps().isEmpty())
        ? null
        : new MovesContent<>(plan, wording, evidence, framing.voice().howToWiden);
  }

  /**
   * Whether a form that is read from top to bottom should list the tangles. A plan of moves ends
   * with the cut that it leaves, and a second cut below that would only confuse.
   */
  public boolean listsTangles() {
    Plan<E> plan = findings.plan;
    boolean replaced = plan != null && !plan.steps().isEmpty() && !framing.full();
    wording.shortened |= replaced && !passes();
    return !replaced;
  }

  /**
   * The tangles that there is room for, heaviest first. Each gets its heaviest item. The room that
   * is left goes to the heaviest items of all, and among equal ones the tangles take turns.
   */
  public List<TangleContent<V, E>> tangles() {
    List<TangleContent<V, E>> tangles = new ArrayList<>();
    Queue<TangleContent<V, E>> open =
        new PriorityQueue<>(
            Comparator.<TangleContent<V, E>>comparingDouble(each -> -each.weightOf(each.shown))
                .thenComparingInt(each -> each.shown)
                .thenComparingInt(each -> each.number));
    long height = 0;
    for (long items = 0; items < limits.items() && height < limits.room(); items++) {
      TangleContent<V, E> next;
      if (tangles.size() < Math.min(heaviestFirst.size(), limits.tangles())) {
        next =
            new TangleContent<>(
                wording, evidence, heaviestFirst.get(tangles.size()), tangles.size() + 1);
        tangles.add(next);
        height +=
            limits.hasRoomForAll()
                ? 0
                : HEADING_HEIGHT + next.members().toString().length() / ReportLimits.WIDTH;
      } else if (open.isEmpty()) {
        break;
      } else {
        next = open.remove();
      }
      next.shown++;
      height +=
          limits.hasRoomForAll()
              ? 0
              : next.items(name -> name).get(next.shown - 1).entry().height();
      if (next.shown < Math.min(next.itemCount(), limits.itemsInTangle())) {
        open.add(next);
      }
    }
    return tangles;
  }

  /** What is left out after so many tangles, in words; or empty. */
  public String afterTangles(int count) {
    List<CutComponent> others = heaviestFirst.subList(count, heaviestFirst.size());
    if (others.isEmpty()) {
      return "";
    }
    wording.shortened = true;
    return lenientFormat(
        "%s, with %s to %s",
        Phrases.count(others.size(), "more tangle", "more tangles"),
        wording.toGo(Ints.concat(others.stream().map(each -> each.cutArcs).toArray(int[][]::new))),
        wording.verb());
  }

  /** The entries that can go from a baseline. There are none if it may be another graph's. */
  public Listing unneededEntries() {
    List<String> entries = findings.doubts().isEmpty() ? findings.unneededEntries() : List.of();
    String count = Phrases.count(entries.size(), "baseline entry is", "baseline entries are");
    return wording.listing(
        Listing.Kind.STATEMENT,
        count + (isAboutDebt() ? " paid or" : "") + " no longer needed and can go:",
        entries,
        limits.lines(),
        wording::quote);
  }

  /** The edges that a baseline lists, for a form that can fold a long list away. */
  public Listing toleratedEdges() {
    return wording.listing(
        Listing.Kind.STATEMENT,
        findings.isFrozen() ? "The frozen edges" : "The tolerated edges",
        wording.pairsOf(findings.toleratedEdges()),
        limits.lines(),
        ends -> wording.pair(ends, name -> name));
  }

  /** Whether any part that has been asked for so far leaves something out. */
  public boolean isShortened() {
    return wording.shortened;
  }

  /** A sentence that points to moves where they may help and were not asked for; or empty. */
  public String moveHint() {
    boolean possible =
        wording.countsReferences() && findings.plan == null && !findings.hasBaseline();
    String howToMove = framing.voice().howToMove;
    return possible && !howToMove.isEmpty() && MovesContent.arePromising(findings)
        ? "To see if moving a few members to other groups would make the cut lighter, "
            + howToMove
            + "."
        : "";
  }
}
