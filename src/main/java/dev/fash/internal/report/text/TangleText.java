package dev.fash.internal.report.text;

import static dev.fash.internal.text.Phrases.count;
import static dev.fash.internal.text.Phrases.edges;

import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Snapshot;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TerminalText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Words one tangle, a cut edge at a time, so that only the cycles shown are searched for. */
final class TangleText<V, E> {
  private static final int WIDTH = 100;
  private static final int MOST_MEMBERS = 12;
  private static final int MEMBERS_WIDTH = 2 * WIDTH;
  private static final int MOST_IN_CYCLE = 10;
  private static final int LONGEST_NAME = 200;

  private final Findings<V, E> findings;
  private final Snapshot<V, E> snapshot;
  private final Function<V, String> nameOf;
  private final boolean full;
  private final int index;
  private final CutComponent tangle;
  private final boolean weighted;
  private final List<int[]> bundles;
  private int next;
  private boolean shortened;

  TangleText(
      Findings<V, E> findings,
      Function<V, String> nameOf,
      boolean full,
      int index,
      boolean weighted) {
    this.nameOf = nameOf;
    this.full = full;
    this.findings = findings;
    this.index = index;
    this.weighted = weighted;
    snapshot = findings.remaining.snapshot;
    tangle = findings.tangles.get(index);
    bundles = tangle.bundles();
  }

  String heading() {
    List<V> members = snapshot.verticesAt(tangle.members);
    return "\nTangle "
        + (index + 1)
        + " of "
        + findings.tangles.size()
        + ": "
        + count(members.size(), "vertex", "vertices")
        + ", "
        + edges(tangle.arcCount)
        + ", "
        + tangle.cutArcs.length
        + " to cut"
        + (weighted ? " (weight " + Numbers.weight(tangle.cutWeight()) + ")" : "")
        + "\n"
        + wrap("  among ", names(members, fitting(members)), ",", "");
  }

  /** Long names, as of Java classes, must leave the room to the edges that are to be cut. */
  private int fitting(List<V> members) {
    int count = 0;
    for (int width = 0; count < Math.min(members.size(), MOST_MEMBERS); count++) {
      width += nameOf.apply(members.get(count)).length();
      if (width > MEMBERS_WIDTH) {
        break;
      }
    }
    return Math.max(count, 1);
  }

  boolean hasNextCut() {
    return next < bundles.size();
  }

  String nextCut() {
    int[] bundle = bundles.get(next++);
    int[] cycle = findings.witnesses.through(bundle[0]);
    List<String> steps =
        names(
            snapshot.verticesAt(Permutations.gather(snapshot.digraph.tails, cycle)), MOST_IN_CYCLE);
    steps.add(steps.get(0));
    List<String> details = new ArrayList<>();
    if (bundle.length > 1) {
      details.add(bundle.length + " parallel edges");
    }
    if (weighted) {
      details.add("weight " + Numbers.weight(ExactSum.of(snapshot.weights, bundle).nearest()));
    }
    if (findings.witnesses.isShared(cycle)) {
      details.add("the other cuts already break its cycles");
    }
    return "  cut "
        + steps.get(0)
        + " -> "
        + steps.get(1)
        + (details.isEmpty() ? "" : "  (" + String.join(", ", details) + ")")
        + "\n"
        + wrap("      breaks ", steps, "", "-> ");
  }

  /** Counts the cut edges that were not asked for. */
  String rest() {
    long rest = bundles.stream().skip(next).mapToLong(bundle -> bundle.length).sum();
    return rest == 0 ? "" : "  ... and " + count(rest, "more edge", "more edges") + " to cut\n";
  }

  boolean isShortened() {
    return shortened || hasNextCut();
  }

  private List<String> names(List<V> vertices, int most) {
    // A count in place of a single name would save nothing.
    boolean all = full || vertices.size() <= most + 1;
    shortened |= !all;
    return Phrases.firstOf(vertices, all ? vertices.size() : most, this::name);
  }

  private String name(V vertex) {
    String name = TerminalText.escape(nameOf.apply(vertex));
    if (full || name.codePointCount(0, name.length()) <= LONGEST_NAME) {
      return name.isBlank() ? '"' + name + '"' : name;
    }
    shortened = true;
    return name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2))
        + "..."
        + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_NAME / 4));
  }

  /** Joins items, and breaks lines between the two halves of the separator. */
  private static String wrap(String lead, List<String> items, String after, String before) {
    StringBuilder text = new StringBuilder(lead).append(items.get(0));
    int lineStart = 0;
    for (String item : items.subList(1, items.size())) {
      text.append(after);
      if (text.length() - lineStart + before.length() + item.length() + 2 > WIDTH) {
        lineStart = text.append('\n').length();
        text.append(" ".repeat(lead.length() - before.length()));
      } else {
        text.append(' ');
      }
      text.append(before).append(item);
    }
    return text.append('\n').toString();
  }
}
