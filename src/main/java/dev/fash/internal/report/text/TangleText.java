package dev.fash.internal.report.text;

import static com.google.common.base.Strings.lenientFormat;
import static dev.fash.internal.text.Phrases.count;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TerminalText;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words one tangle, an item at a time, so that only the cycles shown are searched for. */
final class TangleText<V, E> {
  private static final int WIDTH = 100;
  private static final int MOST_MEMBERS = 12;
  private static final int MEMBERS_WIDTH = 2 * WIDTH;
  private static final int MOST_IN_CYCLE = 10;
  private static final int MOST_REFERENCES = 3;
  private static final int MOST_INSTEAD = 3;
  private static final int LONGEST_NAME = 200;

  private final Wording<V, E> wording;
  private final Findings<V, E> findings;
  private final boolean full;
  private final int index;
  private final CutComponent tangle;
  private final List<int[]> bundles;
  private int next;
  private boolean shortened;

  TangleText(Wording<V, E> wording, boolean full, int index) {
    this.wording = wording;
    this.full = full;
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
    List<String> details = wording.details(bundle, cycle);
    String item = String.join(" -> ", steps.subList(0, wording.terms.ends()));
    String note = details.isEmpty() ? "" : "  (" + String.join(", ", details) + ")";
    return lenientFormat("  %s %s%s\n", wording.verb(), item, note)
        + wrap("      breaks ", steps, "", "-> ")
        + references(bundle)
        + price(bundle[0]);
  }

  private String references(int[] bundle) {
    List<Integer> arcs = wording.countsReferences() ? Ints.asList(bundle) : List.of();
    return firstOf(arcs, MOST_REFERENCES, wording::reference).stream()
        .map(line -> "      - " + line + "\n")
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
    return rest == 0
        ? ""
        : "  ... and " + wording.toGo(rest, "more ") + " to " + wording.verb() + "\n";
  }

  boolean isShortened() {
    return shortened || hasNextCut();
  }

  private List<String> names(int[] vertices, int most) {
    return firstOf(Ints.asList(vertices), most, wording::name);
  }

  private <T> List<String> firstOf(List<T> items, int most, Function<T, String> words) {
    // A count in place of a single item would save nothing.
    boolean all = full || items.size() <= most + 1;
    shortened |= !all;
    return Phrases.firstOf(items, all ? items.size() : most, words.andThen(this::printable));
  }

  private String printable(String text) {
    String name = TerminalText.escape(text);
    String shown = full ? name : Phrases.withoutMiddle(name, LONGEST_NAME);
    shortened |= !shown.equals(name);
    return shown.isBlank() ? '"' + shown + '"' : shown;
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
