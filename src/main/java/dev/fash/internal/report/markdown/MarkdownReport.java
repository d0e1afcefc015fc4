package dev.fash.internal.report.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fash.internal.report.content.Content;
import dev.fash.internal.report.content.Entry;
import dev.fash.internal.report.content.Framing;
import dev.fash.internal.report.content.Listing;
import dev.fash.internal.report.content.MovesContent;
import dev.fash.internal.report.content.ReportLimits;
import dev.fash.internal.report.content.TangleContent;
import dev.fash.internal.report.model.Findings;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lays out a report for a pull request or a CI summary. Every name is in a code span, where
 * Markdown and GitHub make no markup, link or mention of it.
 */
public final class MarkdownReport {
  /**
   * GitHub refuses a comment of over 65,536 characters. This is in bytes, and leaves room for the
   * last lines.
   */
  private static final int MOST_BYTES = 60_000;

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final Content<?, ?> content;
  private final StringBuilder text = new StringBuilder();
  private int bytes;
  private boolean overflowed;

  private MarkdownReport(Content<?, ?> content) {
    this.content = content;
  }

  public static void write(Findings<?, ?> findings, Framing framing, Appendable out)
      throws IOException {
    Content<?, ?> content =
        new Content<>(findings, framing, ReportLimits.MARKDOWN, MarkdownReport::code);
    out.append(new MarkdownReport(content).toText(framing));
  }

  private String toText(Framing framing) {
    add("## Cycles in " + content.wording.quote(framing.title()) + "\n\n");
    add("**" + content.headline() + ": " + content.quality() + ".**\n");
    content.conditions().forEach(condition -> add("\n" + condition + "\n"));
    content
        .remarks()
        .forEach(each -> add("\n**" + each.label() + ":** " + code(each.text()) + "\n"));
    MovesContent<?> moves = content.moves();
    if (moves != null) {
      addMoves(moves);
    }
    if (content.listsTangles()) {
      if (moves != null && !moves.steps().isEmpty() && !content.passes()) {
        add("\n**The tangles below are those without the moves.**\n");
      }
      int shown = 0;
      for (TangleContent<?, ?> tangle : content.tangles()) {
        shown += addTangle(tangle) ? 1 : 0;
      }
      notShown(content.afterTangles(shown));
    }
    Listing unneeded = content.unneededEntries();
    if (!unneeded.lines().isEmpty()) {
      add("\n### " + unneeded.heading() + "\n\n" + bullets(0, unneeded));
    }
    return text
        + (overflowed
            ? "\nThe rest is left out, so that this fits into a comment. The report as text can show everything.\n"
            : content.isShortened()
                ? "\nLong lists are shortened. " + framing.howToSeeAll() + "\n"
                : "");
  }

  private void addMoves(MovesContent<?> moves) {
    add("\n### Moves\n\n" + String.join(" ", moves.summary()) + "\n");
    List<Entry> steps = moves.steps();
    for (int i = 0; i < steps.size(); i++) {
      add((i == 0 ? "\n" : "") + entry((i + 1) + ". ", steps.get(i)));
    }
    if (!steps.isEmpty()) {
      add("\nThat leaves " + moves.leftAfter(steps.size() - 1) + ".\n\n");
      moves.left().forEach(edge -> add(entry("- ", edge)));
      notShown(overflowed ? "" : moves.leftOut());
    }
  }

  /** Each item is worded only if there is still room, since that takes a search for its cycle. */
  private boolean addTangle(TangleContent<?, ?> tangle) {
    if (overflowed || !add("\n### " + tangle.heading + ": " + tangle.size() + "\n\n")) {
      return false;
    }
    String cause = tangle.cause();
    add(cause.isEmpty() ? "" : cause + "\n\n");
    add(Mermaid.of(content, tangle.tangle));
    List<TangleContent.Item> items = tangle.items(name -> name);
    int shown = 0;
    while (shown < items.size() && add(entry("- ", items.get(shown).entry()))) {
      shown++;
    }
    notShown(tangle.after(shown));
    return true;
  }

  private static String entry(String marker, Entry entry) {
    int indent = marker.length();
    StringBuilder lines = new StringBuilder(marker + entry.headline() + "\n");
    for (Listing listing : entry.listings()) {
      boolean nested = listing.kind() == Listing.Kind.STATEMENT;
      lines.append(nested ? bullet(indent, listing.heading()) : "");
      lines.append(bullets(nested ? indent + 2 : indent, listing));
    }
    return lines.toString();
  }

  private static String bullets(int indent, Listing listing) {
    return listing.lines().stream().map(line -> bullet(indent, line)).collect(Collectors.joining())
        + (listing.omitted() == 0 ? "" : bullet(indent, "and " + listing.omitted() + " more"));
  }

  private static String bullet(int indent, Object line) {
    return " ".repeat(indent) + "- " + line + "\n";
  }

  /** This is said even after an overflow, which then leaves room for it. */
  private void notShown(String rest) {
    String line = rest.isEmpty() ? "" : "\nNot shown: " + rest + ".\n";
    text.append(line);
    bytes += line.length();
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

  /**
   * A span ends at the first run of as many backticks as began it, and drops one space at each end.
   */
  private static String code(String shown) {
    int longestRun =
        BACKTICKS.matcher(shown).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(longestRun + 1);
    String space = longestRun > 0 || shown.startsWith(" ") ? " " : "";
    return fence + space + shown + space + fence;
  }
}
