package dev.fash.internal.report.markdown;

import static com.google.common.base.Strings.lenientFormat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.text.Evidence;
import dev.fash.internal.report.text.MoveWording;
import dev.fash.internal.report.text.Wording;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TerminalText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lays out a report for a pull request or a CI summary. Every name is in a code span, where
 * Markdown and GitHub make no markup, link or mention of it.
 */
public final class MarkdownReport<V, E> {
  /**
   * GitHub refuses a comment of over 65,536 characters. This is in bytes, and leaves room for the
   * last lines.
   */
  private static final int MOST_BYTES = 60_000;

  private static final int LONGEST_SPAN = 300;
  private static final int MOST_TANGLES = 10;
  private static final int MOST_ITEMS = 10;

  /** Of the things in one line, or under one item. */
  private static final int MOST_PARTS = 3;

  private static final int MOST_IN_CYCLE = 10;
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final Wording<V, E> wording;
  private final Findings<V, E> findings;
  private final boolean full;
  private final StringBuilder text = new StringBuilder();
  private int bytes;
  private boolean shortened;
  private boolean overflowed;

  public MarkdownReport(Wording<V, E> wording, boolean full) {
    this.wording = wording;
    this.full = full;
    findings = wording.findings;
  }

  public void write(Appendable out, String title, String howToSeeAll, List<String> warnings)
      throws IOException {
    add("## Cycles in " + code(title) + "\n\n**" + wording.answer() + "**\n");
    wording.setAside().forEach(sentence -> add("\n" + sentence + "\n"));
    addList(
        "\n**Warnings**\n\n", wording.warnings(warnings), warning -> "- " + code(warning) + "\n");
    if (findings.plan != null && !findings.tangles.isEmpty()) {
      addMoves(new MoveWording<>(findings.plan, MarkdownReport::code));
    }
    int shown = 0;
    while (shown < Math.min(findings.tangles.size(), most(MOST_TANGLES)) && addTangle(shown)) {
      shown++;
    }
    addList(
        "\n### Baseline entries that can go\n\n",
        wording.entriesToDrop(),
        entry -> "- " + code(entry) + "\n");
    out.append(text);
    if (shown < findings.tangles.size()) {
      out.append(
          "\nNot shown: "
              + wording.moreTangles(findings.tangles.subList(shown, findings.tangles.size()))
              + ".\n");
    }
    if (overflowed) {
      out.append(
          "\nThe rest is left out, so that this fits into a comment. The report as text can show everything.\n");
    } else if (shortened || shown < findings.tangles.size()) {
      out.append("\nLong lists are shortened. " + howToSeeAll + "\n");
    }
  }

  private void addMoves(MoveWording<E> moves) {
    add("\n### Moves\n\n" + moves.summary() + "\n");
    List<Plan.Step<E>> steps = moves.plan.steps();
    for (int i = 0; i < steps.size(); i++) {
      Plan.Step<E> step = steps.get(i);
      String marker = (i + 1) + ". ";
      add(
          (i == 0 ? "\n" : "")
              + marker
              + moves.action(step)
              + " ("
              + moves.gain(step)
              + ")\n"
              + bullets(marker.length(), moves.details(step, most(MOST_PARTS))));
    }
    if (!steps.isEmpty()) {
      add("\nThat leaves " + moves.left(moves.lastCut()) + ".\n");
      addList(
          "\n",
          moves.lastCut().edges(),
          edge ->
              "- "
                  + moves.edge(edge)
                  + "\n"
                  + bullets(2, references(edge.references(), edge.source(), edge.target())));
    }
  }

  private boolean addTangle(int index) {
    CutComponent tangle = findings.tangles.get(index);
    if (!add(
        lenientFormat(
            "\n### Tangle %s of %s: %s\n",
            index + 1, findings.tangles.size(), wording.sizeOf(tangle)))) {
      return false;
    }
    String drawing = Mermaid.of(wording, tangle);
    add(drawing.isEmpty() ? "" : "\n" + drawing);
    addList("\n", findings.removals.heaviestItems(tangle.cutArcs), this::item);
    return true;
  }

  private String item(int[] bundle) {
    Digraph graph = findings.remaining.digraph;
    int[] cycle = findings.removals.cycleOf(bundle);
    List<String> steps =
        firstOf(Ints.asList(cycle), MOST_IN_CYCLE, arc -> code(wording.name(graph.tails[arc])));
    steps.add(steps.get(0));
    List<String> lines = new ArrayList<>(List.of("breaks " + String.join(" -> ", steps)));
    if (wording.countsReferences()) {
      lines.addAll(
          references(
              findings.remaining.snapshot.edgesAt(bundle),
              wording.name(graph.tails[bundle[0]]),
              wording.name(graph.heads[bundle[0]])));
      lines.addAll(
          firstOf(
              wording.evidence.restOf(cycle),
              MOST_PARTS,
              other -> other.words(MarkdownReport::code, MarkdownReport::code)));
    }
    Price<E> price = wording.priceOf(bundle[0]);
    if (price != null) {
      List<String> instead =
          wording.pairs(price.exchange().get().instead(), bundle[0], MarkdownReport::code);
      lines.add(
          wording.cost(price, bundle[0])
              + (instead.isEmpty()
                  ? ""
                  : ": cut instead "
                      + String.join(", ", firstOf(instead, MOST_PARTS, pair -> pair))));
    }
    return "- " + wording.heading(steps, bundle, cycle) + "\n" + bullets(2, lines);
  }

  private List<String> references(List<E> references, String source, String target) {
    Evidence<E> evidence = wording.evidence;
    List<String> lines =
        new ArrayList<>(
            evidence.sums(references, source, target, most(MOST_PARTS), MarkdownReport::code));
    List<E> shown = full ? references : evidence.examples(references, MOST_PARTS);
    shortened |= shown.size() < references.size();
    shown.forEach(reference -> lines.add(code(evidence.describe(reference))));
    return lines;
  }

  /** Each item is worded only if there is still room, since that may take a search for a cycle. */
  private <T> void addList(String heading, List<T> items, Function<T, String> lines) {
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    int shown = 0;
    while (shown < Math.min(items.size(), most(MOST_ITEMS)) && !overflowed) {
      checkpoint.pass();
      add((shown == 0 ? heading : "") + lines.apply(items.get(shown++)));
    }
    if (shown < items.size()) {
      shortened = true;
      add("- and " + (items.size() - shown) + " more\n");
    }
  }

  /** Adds whole lines if they fit. After the first that do not, nothing more is added. */
  private boolean add(String lines) {
    int length = lines.getBytes(UTF_8).length;
    overflowed |= length > MOST_BYTES - bytes;
    if (!overflowed) {
      text.append(lines);
      bytes += length;
    }
    return !overflowed;
  }

  private <T> List<String> firstOf(List<T> items, int most, Function<T, String> words) {
    shortened |= items.size() > most(most);
    return Phrases.firstOf(items, most(most), words);
  }

  private int most(int usual) {
    return full ? Integer.MAX_VALUE : usual;
  }

  private static String bullets(int indent, List<String> lines) {
    return lines.stream()
        .map(line -> " ".repeat(indent) + "- " + line + "\n")
        .collect(Collectors.joining());
  }

  /**
   * A span ends at the first run of as many backticks as began it, and drops one space at each end.
   */
  private static String code(String name) {
    String shown = Phrases.withoutMiddle(TerminalText.escape(name), LONGEST_SPAN);
    shown = Phrases.quotedIfBlank(shown);
    int longestRun =
        BACKTICKS.matcher(shown).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(longestRun + 1);
    String space = longestRun > 0 || shown.startsWith(" ") ? " " : "";
    return fence + space + shown + space + fence;
  }
}
