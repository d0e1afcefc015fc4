package dev.fash.internal.report.text;

import static com.google.common.base.Strings.lenientFormat;
import static dev.fash.internal.text.Phrases.count;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Price;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words one tangle, an item at a time, so that only the cycles shown are searched for. */
final class TangleText<V, E> {
  private static final int WIDTH = 100;
  private static final int MOST_MEMBERS = 12;
  private static final int MEMBERS_WIDTH = 2 * WIDTH;
  private static final int MOST_IN_CYCLE = 10;

  private static final int MOST_INSTEAD = 3;
  private static final int MOST_OTHER_EDGES = 3;

  private final Wording<V, E> wording;
  private final Findings<V, E> findings;
  private final Brevity brevity;
  private final int index;
  private final CutComponent tangle;
  private final List<int[]> bundles;
  private int next;

  TangleText(Wording<V, E> wording, Brevity brevity, int index) {
    this.wording = wording;
    this.brevity = brevity;
    this.index = index;
    findings = wording.findings;
    tangle = findings.tangles.get(index);
    bundles = findings.removals.items(tangle.cutArcs);
  }

  String heading() {
    return lenientFormat(
            "\nTangle %s of %s: %s\n", index + 1, findings.tangles.size(), wording.sizeOf(tangle))
        + wrap("  among ", names(tangle.members, fitting(tangle.members)), ",", "");
  }

  /** Long names, as of Java classes, must leave the room to the edges that are to be cut. */
  private int fitting(int[] members) {
    int count = 0;
    for (int width = 0; count < Math.min(members.length, MOST_MEMBERS); count++) {
      width += wording.name(members[count]).length();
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
    int[] cycle = findings.removals.cycleOf(bundle);
    List<String> steps =
        names(Permutations.gather(findings.remaining.digraph.tails, cycle), MOST_IN_CYCLE);
    steps.add(steps.get(0));
    return "  "
        + wording.heading(steps, bundle, cycle)
        + "\n"
        + wrap("      breaks ", steps, "", "-> ")
        + (wording.countsReferences() ? references(bundle, cycle) : "")
        + price(bundle[0]);
  }

  private String references(int[] bundle, int[] cycle) {
    Digraph graph = findings.remaining.digraph;
    return brevity.references(
            wording.evidence,
            findings.remaining.snapshot.edgesAt(bundle),
            wording.name(graph.tails[bundle[0]]),
            wording.name(graph.heads[bundle[0]]))
        + brevity
            .firstOf(
                wording.evidence.restOf(cycle),
                MOST_OTHER_EDGES,
                other -> other.words(brevity::printable, brevity::printable))
            .stream()
            .map(line -> "      " + line + "\n")
            .collect(Collectors.joining());
  }

  private String price(int arc) {
    Price<E> price = wording.priceOf(arc);
    if (price == null) {
      return "";
    }
    Price.Exchange<E> exchange = price.exchange().get();
    return "      "
        + wording.cost(price, arc)
        + "\n"
        + pairs("        cut instead ", exchange.instead(), arc)
        + pairs("        also spares ", exchange.spared(), arc);
  }

  private String pairs(String lead, List<E> edges, int but) {
    List<String> pairs = wording.pairs(edges, but, name -> name);
    return pairs.isEmpty() ? "" : wrap(lead, firstOf(pairs, MOST_INSTEAD, pair -> pair), ",", "");
  }

  /** Counts the edges or vertices that were not asked for. */
  String rest() {
    long rest = bundles.stream().skip(next).mapToLong(findings.removals::count).sum();
    brevity.shortened |= rest > 0;
    return rest == 0
        ? ""
        : "  ... and " + wording.toGo(rest, "more ") + " to " + wording.verb() + "\n";
  }

  private List<String> names(int[] vertices, int most) {
    return firstOf(Ints.asList(vertices), most, wording::name);
  }

  private <T> List<String> firstOf(List<T> items, int most, Function<T, String> words) {
    return brevity.firstOf(items, most, words.andThen(brevity::printable));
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
