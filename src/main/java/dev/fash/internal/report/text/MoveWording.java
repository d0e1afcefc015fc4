package dev.fash.internal.report.text;

import static com.google.common.base.Strings.lenientFormat;
import static dev.fash.internal.text.Phrases.count;

import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The phrases about a plan of moves that every form of a report shares. */
public final class MoveWording<E> {
  public final Plan<E> plan;

  private final UnaryOperator<String> quote;

  /** How much of an edge a step takes out of the cut. */
  private record Change(Plan.CutEdge<?> edge, double less) {}

  /** The function is applied to each name. */
  public MoveWording(Plan<E> plan, UnaryOperator<String> quote) {
    this.plan = plan;
    this.quote = quote;
  }

  /** What all steps do, in one sentence. */
  public String summary() {
    List<Plan.Step<E>> steps = plan.steps();
    if (steps.isEmpty()) {
      return plan.stopped()
          ? "The search for moves was stopped before it found one."
          : "No move that makes sense would gain much.";
    }
    long members = steps.stream().mapToLong(step -> step.members().size()).sum();
    return lenientFormat(
        "Moving %s takes the cut from %s to %s%s.",
        count(members, "member", "members"),
        amount(steps.get(0).before().weight()),
        Numbers.weight(lastCut().weight()),
        plan.stopped() ? ", and the search for more was stopped" : "");
  }

  /** What the last step leaves. There has to be one. */
  public Plan.GroupCut<E> lastCut() {
    return plan.steps().get(plan.steps().size() - 1).after();
  }

  /** What to do, as in "Move Page from core to web". */
  public String action(Plan.Step<E> step) {
    return action(step, quote);
  }

  public static String action(Plan.Step<?> step, UnaryOperator<String> quote) {
    String members = listed(step, step.members(), quote);
    return lenientFormat(
        step.kind() == Plan.Kind.MOVE
            ? "Move %s from %s to %s"
            : "Split %s off %s, as the new group %s",
        members,
        quote.apply(step.from()),
        quote.apply(step.to()));
  }

  public String gain(Plan.Step<E> step) {
    return "gains "
        + amount(step.before().weight() - step.after().weight())
        + ", leaves "
        + Numbers.weight(step.after().weight());
  }

  /**
   * Why the step makes sense, what it does to the cut in up to {@code most} edges each way, and
   * whom it breaks.
   */
  public List<String> details(Plan.Step<E> step, int most) {
    List<String> lines = new ArrayList<>(List.of(reason(step)));
    List<Change> spared = changes(step.before(), step.after());
    lines.add("spares " + String.join(", ", Phrases.firstOf(spared, most, this::words)));
    List<Change> added = changes(step.after(), step.before());
    if (!added.isEmpty()) {
      lines.add("cuts instead " + String.join(", ", Phrases.firstOf(added, most, this::words)));
    }
    List<Plan.Member> open = step.members().stream().filter(Plan.Member::isPublic).toList();
    if (!open.isEmpty()) {
      lines.add(
          listed(step, open, quote)
              + (open.size() == 1
                  ? " is public, so moving it breaks its users"
                  : " are public, so moving them breaks their users"));
    }
    return lines;
  }

  private String reason(Plan.Step<E> step) {
    boolean one = step.members().size() == 1;
    Plan.Affinity affinity = step.affinity();
    String own = quote.apply(step.from());
    double withOwn = affinity.toOwn() + affinity.fromOwn();
    String they = one ? "it" : "them";
    return switch (step.kind()) {
      case MOVE ->
          lenientFormat(
              "%s with %s, and %s with %s",
              share(affinity.withTarget(), affinity.inAll(), one),
              quote.apply(step.to()),
              Numbers.weight(withOwn),
              own);
      case SPLIT_ABOVE ->
          affinity.fromOwn() == 0
              ? "nothing else in " + own + " uses " + they
              : lenientFormat(
                  "the rest of %s hardly uses %s: %s, against %s the other way",
                  own, they, amount(affinity.fromOwn()), Numbers.weight(affinity.toOwn()));
      case SPLIT_BELOW ->
          affinity.toOwn() == 0
              ? (one ? "it uses" : "they use") + " nothing else in " + own
              : lenientFormat(
                  "%s the rest of %s: %s, against %s the other way",
                  one ? "it hardly uses" : "they hardly use",
                  own,
                  amount(affinity.toOwn()),
                  Numbers.weight(affinity.fromOwn()));
    };
  }

  /** As in "25 of its 27 references are". */
  private String share(double part, double whole, boolean one) {
    String numbers =
        Numbers.weight(part) + (one ? " of its " : " of their ") + Numbers.weight(whole);
    return plan.weighted()
        ? "a weight of " + numbers + " is"
        : numbers + (whole == 1 ? " reference" : " references") + (part == 1 ? " is" : " are");
  }

  /** The edges that are heavier in one cut than in the other, by how much. */
  private List<Change> changes(Plan.GroupCut<E> cut, Plan.GroupCut<E> other) {
    Map<List<String>, Double> weights = new HashMap<>();
    other
        .edges()
        .forEach(edge -> weights.put(List.of(edge.source(), edge.target()), edge.weight()));
    return cut.edges().stream()
        .map(
            edge ->
                new Change(
                    edge,
                    edge.weight()
                        - weights.getOrDefault(List.of(edge.source(), edge.target()), 0.0)))
        .filter(change -> change.less() > 0)
        .sorted(Comparator.comparingDouble(change -> -change.less()))
        .toList();
  }

  private String words(Change change) {
    double whole = change.edge().weight();
    return ends(change.edge())
        + " ("
        + Numbers.weight(change.less())
        + (change.less() < whole ? " of " + Numbers.weight(whole) : "")
        + ")";
  }

  /** What a cut that is left holds, as in "3 edges (17 references) to cut, proven minimum". */
  public String left(Plan.GroupCut<E> cut) {
    return cut.edges().isEmpty()
        ? "no cycle"
        : lenientFormat(
            "%s (%s) to cut, %s",
            Phrases.edges(cut.edges().size()),
            amount(cut.weight()),
            cut.optimal() ? "proven minimum" : "not proven");
  }

  /** An edge with its weight. */
  public String edge(Plan.CutEdge<E> edge) {
    return ends(edge) + "  (" + amount(edge.weight()) + ")";
  }

  private String ends(Plan.CutEdge<?> edge) {
    return quote.apply(edge.source()) + " -> " + quote.apply(edge.target());
  }

  private static String listed(
      Plan.Step<?> step, List<Plan.Member> members, UnaryOperator<String> quote) {
    List<String> names =
        members.stream()
            .map(member -> quote.apply(Phrases.within(step.from(), member.name())))
            .toList();
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  private String amount(double weight) {
    return plan.weighted() ? "weight " + Numbers.weight(weight) : Phrases.references((long) weight);
  }
}
