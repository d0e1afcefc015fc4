package dev.fash.internal.report.content;

import static com.google.common.base.Strings.lenientFormat;
import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.Culprit;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.Sentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a report says of a plan of moves. */
public final class MovesContent<E> {
  /** With fewer references at one member, editing them is no more work than a move. */
  private static final int LEAST_REFERENCES = 3;

  private static final int MOST_CONSEQUENCES = 8;

  private final Plan<E> plan;
  private final Wording<?, E> wording;
  private final Evidence<E> evidence;
  private final String howToWiden;

  /** The weight that the cut has on one edge before a step and after it. */
  private record Change(List<String> ends, double before, double after) {
    double size() {
      return Math.abs(before - after);
    }

    boolean staysInTheCut() {
      return before > 0 && after > 0;
    }
  }

  MovesContent(Plan<E> plan, Wording<?, E> wording, Evidence<E> evidence, String howToWiden) {
    this.howToWiden = howToWiden;
    this.plan = plan;
    this.wording = wording;
    this.evidence = evidence;
  }

  /** Whether several references of a cut share a member that could move. This takes no search. */
  static <E> boolean arePromising(Findings<?, E> findings) {
    Members<?, E> members = findings.remaining.whole.members();
    int[] groupOf = members == null ? null : members.groupOf();
    if (members == null || groupOf == null || findings.cutArcs().length < LEAST_REFERENCES) {
      return false;
    }
    int[] groupSizes = new int[findings.remaining.digraph.vertexCount];
    Arrays.stream(groupOf).forEach(group -> groupSizes[group]++);
    Digraph references = members.snapshot().digraph;
    int[] counts = new int[groupOf.length];
    for (int arc :
        members.snapshot().arcsIn(findings.remaining.snapshot.edgeSetAt(findings.cutArcs()))) {
      for (int end : new int[] {references.tails[arc], references.heads[arc]}) {
        // The only member of a group never moves.
        counts[end] += groupSizes[groupOf[end]] > 1 ? 1 : 0;
      }
    }
    return Ints.max(counts) >= LEAST_REFERENCES;
  }

  /** What all steps do, and what the search has left out, in a few sentences. */
  public List<String> summary() {
    List<Plan.Step<E>> steps = plan.steps();
    List<String> sentences = new ArrayList<>();
    if (!steps.isEmpty()) {
      Plan.GroupCut<E> first = steps.get(0).before();
      sentences.add(
          lenientFormat(
              "Moving %s takes the cut from %s to %s%s.",
              Phrases.count(
                  steps.stream().flatMap(step -> step.members().stream()).distinct().count(),
                  "member",
                  "members"),
              wording.amount(first.weight()),
              Numbers.weight(lastCut().weight()),
              first.largestTangle() == lastCut().largestTangle()
                  ? ". The largest tangle keeps its " + wording.vertices(first.largestTangle())
                  : ", and the largest tangle from "
                      + wording.vertices(first.largestTangle())
                      + " to "
                      + lastCut().largestTangle()));
    }
    if (!steps.isEmpty()) {
      sentences.addAll(causes());
    }
    if (plan.stopped()) {
      sentences.add("The search for moves was stopped before its end.");
    } else if (plan.searched() && steps.stream().allMatch(step -> step.kind() == Plan.Kind.TRIED)) {
      sentences.add(
          "No " + (steps.isEmpty() ? "" : "further ") + "move that makes sense would help much.");
    }
    if (!plan.libraries().isEmpty()) {
      sentences.add(
          "What looks like a bundled library was left alone: "
              + String.join(
                  Line.COMMA,
                  wording.firstOf(plan.libraries(), wording.limits.parts(), wording::quote))
              + ".");
    }
    plan.weightIfWidened()
        .ifPresent(
            weight ->
                sentences.add(
                    lenientFormat(
                        "If a few members may become public, moves can leave just %s: %s.",
                        wording.amount(weight), howToWiden)));
    return sentences;
  }

  /** The list of tangles says this too, but a plan may stand in its place. */
  private List<String> causes() {
    Findings<?, E> findings = wording.findings;
    return findings.tangles.stream()
        .limit(wording.limits.tangles())
        .flatMap(
            tangle ->
                Stream.ofNullable(Culprit.of(findings.remaining, tangle))
                    .map(
                        culprit ->
                            lenientFormat(
                                "Without the references of %s, a tangle of %s would be gone.",
                                wording.quote(culprit.name()),
                                wording.vertices(tangle.members.length))))
        .toList();
  }

  public List<Entry> steps() {
    return plan.steps().stream().map(this::entryOf).toList();
  }

  /** What the steps up to one leave, as in "3 edges (17 references) to cut, proven minimum". */
  public String leftAfter(int step) {
    Plan.GroupCut<E> cut = plan.steps().get(step).after();
    return cut.edges().isEmpty()
        ? "nothing to cut"
        : toCut(cut.edges()) + (cut.optimal() ? ", proven minimum" : ", not proven");
  }

  /** The edges that are left after one step, a line each. */
  public Listing edgesAfter(int step) {
    return wording.listing(
        Listing.Kind.PLAIN,
        "It leaves " + leftAfter(step),
        plan.steps().get(step).after().edges(),
        wording.limits.lines(),
        edge -> ends(edge) + wording.inBrackets(edge.weight()));
  }

  /** The heaviest edges that the last step leaves, with their references. */
  public List<Entry> left() {
    List<Plan.CutEdge<E>> edges = lastCut().edges();
    return edges.stream()
        .limit(wording.shownOf(edges, wording.limits.lines()))
        .map(
            edge ->
                new Entry(
                    "cut " + ends(edge),
                    List.of(wording.amount(edge.weight())),
                    evidence.of(edge.references(), edge.source(), edge.target())))
        .toList();
  }

  /** What {@link #left} leaves out, or empty. */
  public String leftOut() {
    List<Plan.CutEdge<E>> edges = lastCut().edges();
    int shown = wording.shownOf(edges, wording.limits.lines());
    return shown == edges.size() ? "" : toCut(edges.subList(shown, edges.size()));
  }

  private String toCut(List<Plan.CutEdge<E>> edges) {
    double weight = edges.stream().mapToDouble(Plan.CutEdge::weight).sum();
    return Phrases.edges(edges.size()) + wording.inBrackets(weight) + " to cut";
  }

  private Plan.GroupCut<E> lastCut() {
    return plan.steps().get(plan.steps().size() - 1).after();
  }

  /** What to do, as in "Move Page from core to web". The function is applied to each name. */
  public static String action(Plan.Step<?> step, UnaryOperator<String> quote) {
    return lenientFormat(
        step.isNewGroup() ? "Split %s off %s, as the new group %s" : "Move %s from %s to %s",
        listed(step, quote),
        quote.apply(step.from()),
        quote.apply(step.to()));
  }

  /** The step with why it makes sense, what it does to the cut, and what it breaks. */
  private Entry entryOf(Plan.Step<E> step) {
    Plan.Consequences consequences = step.consequences();
    List<Line> lines = new ArrayList<>(List.of(Line.of(reason(step))));
    lines.add(
        new Line(
            "ends the dependency ",
            wording.firstOf(step.endedEdges(), wording.limits.parts(), this::arrow),
            Line.COMMA));
    List<Change> changes = changesOf(step);
    lines.add(largest("no longer has to be cut: ", changes, change -> change.after() == 0));
    lines.add(largest("has to be cut instead: ", changes, change -> change.before() == 0));
    lines.add(largest("is still to be cut: ", changes, Change::staysInTheCut));
    lines.add(
        new Line(
            consequences.widen().size() == 1
                ? "does not compile until this is public: "
                : "does not compile until these are public: ",
            wording.firstOf(consequences.widen(), mostConsequences(), wording::quote),
            Line.COMMA));
    lines.removeIf(line -> line.parts().isEmpty());
    addLines("obstacle: ", consequences.obstacles(), lines);
    addLines("warning: ", consequences.warnings(), lines);
    double gain = step.before().weight() - step.after().weight();
    int tangle = step.after().largestTangle();
    return new Entry(
        action(step, wording::quote),
        List.of(
            gain == 0
                ? "no less to cut"
                : wording.amount(Math.abs(gain)) + (gain < 0 ? " more" : " less") + " to cut",
            Numbers.weight(step.after().weight()) + " left",
            tangle == 0 ? "no tangle" : "largest tangle " + wording.vertices(tangle)),
        List.of(new Listing(Listing.Kind.PLAIN, "Why, and what it does", lines)));
  }

  private void addLines(String lead, List<Sentence> sentences, List<Line> lines) {
    wording
        .firstOf(sentences, mostConsequences(), sentence -> sentence.show(wording::quote))
        .forEach(text -> lines.add(Line.of(lead + text)));
  }

  /** A step of ours has fewer than this. One that is tried can break any number of things. */
  private int mostConsequences() {
    return Math.max(MOST_CONSEQUENCES, wording.limits.lines());
  }

  private String reason(Plan.Step<E> step) {
    boolean one = step.members().size() == 1;
    Plan.Affinity affinity = step.affinity();
    return switch (step.kind()) {
      case TRIED, HOMECOMING ->
          lenientFormat(
              "%s%s with %s, and %s with %s%s",
              step.kind() == Plan.Kind.TRIED ? "your own move: " : "",
              share(affinity.withTarget(), affinity.inAll(), one),
              wording.quote(step.to()),
              Numbers.weight(affinity.withOwn()),
              wording.quote(step.from()),
              secondReason(step));
      case FOUNDATION ->
          (one ? "it uses" : "they use") + " nothing else in the tangle, and so can lie below it";
      case TOP ->
          "nothing else in the tangle uses "
              + (one ? "it, so it" : "them, so they")
              + " can lie above it";
    };
  }

  private String secondReason(Plan.Step<E> step) {
    Plan.Affinity affinity = step.affinity();
    if (affinity.isNamedLikeTarget()) {
      return (step.members().size() == 1 ? "; its name resembles" : "; their names resemble")
          + " those in "
          + wording.quote(step.to());
    }
    boolean noThird = affinity.withTarget() + affinity.withOwn() == affinity.inAll();
    return noThird && affinity.withOwn() > 0 ? "; no other group has any" : "";
  }

  /** As in "25 of its 27 references are". */
  private String share(double part, double whole, boolean one) {
    String numbers = Numbers.weight(part) + (one ? " of its " : " of their ");
    return wording.isWeighted()
        ? "a weight of " + numbers + Numbers.weight(whole) + " is"
        : numbers + wording.amount(whole) + (part == 1 ? " is" : " are");
  }

  /** For each edge that is in the cut before a step or after it, and that the step does not end. */
  private List<Change> changesOf(Plan.Step<E> step) {
    Map<List<String>, Double> before = weightsOf(step.before());
    Map<List<String>, Double> after = weightsOf(step.after());
    return Sets.union(before.keySet(), after.keySet()).stream()
        .filter(ends -> !step.endedEdges().contains(ends))
        .map(
            ends -> new Change(ends, before.getOrDefault(ends, 0.0), after.getOrDefault(ends, 0.0)))
        .toList();
  }

  private Map<List<String>, Double> weightsOf(Plan.GroupCut<E> cut) {
    Map<List<String>, Double> weights = new LinkedHashMap<>();
    cut.edges().forEach(edge -> weights.put(edge.ends(), edge.weight()));
    return weights;
  }

  /** The changes of one kind, with the largest first. */
  private Line largest(String lead, List<Change> changes, Predicate<Change> isOfKind) {
    List<Change> shown =
        changes.stream()
            .filter(change -> change.size() > 0 && isOfKind.test(change))
            .sorted(Comparator.comparingDouble(Change::size).reversed())
            .toList();
    return new Line(lead, wording.firstOf(shown, wording.limits.parts(), this::words), Line.COMMA);
  }

  private String words(Change change) {
    String weights =
        change.staysInTheCut()
            ? "from " + Numbers.weight(change.before()) + " to " + Numbers.weight(change.after())
            : wording.amount(change.size());
    return arrow(change.ends()) + " (" + weights + ")";
  }

  private String ends(Plan.CutEdge<?> edge) {
    return arrow(edge.ends());
  }

  private String arrow(List<String> ends) {
    return String.join(Line.ARROW, Lists.transform(ends, wording::quote));
  }

  private static String listed(Plan.Step<?> step, UnaryOperator<String> quote) {
    List<String> names =
        Lists.transform(
            step.members(), member -> quote.apply(Phrases.within(step.from(), member.name())));
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }
}
