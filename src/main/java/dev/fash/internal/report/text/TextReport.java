package dev.fash.internal.report.text;

import com.google.common.collect.Iterables;
import dev.fash.internal.report.content.Content;
import dev.fash.internal.report.content.Entry;
import dev.fash.internal.report.content.Framing;
import dev.fash.internal.report.content.Line;
import dev.fash.internal.report.content.Listing;
import dev.fash.internal.report.content.MovesContent;
import dev.fash.internal.report.content.ReportLimits;
import dev.fash.internal.report.content.TangleContent;
import dev.fash.internal.report.model.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Lays out a report as indented lines, of which the first is the answer. */
public final class TextReport {
  private final Appendable out;

  private TextReport(Appendable out) {
    this.out = out;
  }

  public static void write(Findings<?, ?> findings, Framing framing, Appendable out)
      throws IOException {
    new TextReport(out)
        .write(new Content<>(findings, framing, ReportLimits.TEXT, name -> name), framing);
  }

  /** The text for a caller of the library, without the last line feed. */
  public static String toString(Findings<?, ?> findings, boolean full) {
    StringBuilder text = new StringBuilder();
    String howToSeeAll = "To see everything, use CycleOptions.withFullReport(true).";
    try {
      write(
          findings,
          new Framing("", full, howToSeeAll, Framing.Voice.LIBRARY, List.of(), same -> same),
          text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.substring(0, text.length() - 1);
  }

  private void write(Content<?, ?> content, Framing framing) throws IOException {
    out.append(content.headline() + ": " + content.quality() + ".\n");
    for (String condition : content.conditions()) {
      out.append(condition + "\n");
    }
    for (Framing.Remark remark : content.remarks()) {
      out.append(remark.label() + ": " + remark.text() + "\n");
    }
    MovesContent<?> moves = content.moves();
    if (moves != null) {
      moves(moves);
    }
    if (content.listsTangles()) {
      out.append(
          moves == null || moves.steps().isEmpty() || content.passes()
              ? ""
              : "\nWithout the moves:\n");
      tangles(content);
    }
    Listing unneeded = content.unneededEntries();
    if (!unneeded.lines().isEmpty()) {
      out.append('\n');
      listing("", unneeded);
    }
    unlessEmpty("\n", content.isShortened() ? framing.howToSeeAll() : "");
    unlessEmpty("\n", content.moveHint());
  }

  private void tangles(Content<?, ?> content) throws IOException {
    List<? extends TangleContent<?, ?>> tangles = content.tangles();
    for (TangleContent<?, ?> tangle : tangles) {
      out.append("\n" + tangle.heading + ": " + tangle.size() + "\n");
      line("  ", tangle.members());
      unlessEmpty("  ", tangle.cause());
      List<TangleContent.Item> items = tangle.items(name -> name);
      for (TangleContent.Item item : items) {
        entry("", item.entry());
      }
      unlessEmpty("  Not shown: ", tangle.after(items.size()));
    }
    unlessEmpty("\nNot shown: ", content.afterTangles(tangles.size()));
  }

  private void moves(MovesContent<?> moves) throws IOException {
    out.append("\n" + String.join("\n", moves.summary()) + "\n");
    List<Entry> steps = moves.steps();
    for (int i = 0; i < steps.size(); i++) {
      entry((i + 1) + ". ", steps.get(i));
    }
    if (!steps.isEmpty()) {
      out.append("\nThat leaves " + moves.leftAfter(steps.size() - 1) + ".\n");
      for (Entry edge : moves.left()) {
        entry("", edge);
      }
      unlessEmpty("  Not shown: ", moves.leftOut());
    }
  }

  private void entry(String marker, Entry entry) throws IOException {
    out.append("  " + marker + entry.headline() + "\n");
    for (Listing listing : entry.listings()) {
      listing("      ", listing);
    }
  }

  private void listing(String indent, Listing listing) throws IOException {
    String lead =
        switch (listing.kind()) {
          case PLAIN -> indent;
          case REFERENCES -> indent + "- ";
          case STATEMENT -> indent + "  ";
        };
    unlessEmpty(indent, listing.kind() == Listing.Kind.STATEMENT ? listing.heading() : "");
    for (Line line : listing.lines()) {
      line(lead, line);
    }
    unlessEmpty(lead, listing.omitted() == 0 ? "" : "and " + listing.omitted() + " more");
  }

  /** Wraps a long line after a comma or before an arrow, and lines its parts up. */
  private void line(String indent, Line line) throws IOException {
    String before = line.separator().contains(",") ? "" : line.separator().stripLeading();
    String after = before.isEmpty() ? "," : "";
    int margin = indent.length() + line.lead().length();
    StringBuilder row = new StringBuilder(indent + line.lead() + line.parts().get(0));
    for (String part : Iterables.skip(line.parts(), 1)) {
      if (row.length() + line.separator().length() + part.length() >= ReportLimits.WIDTH) {
        out.append(row + after + "\n");
        row = new StringBuilder(" ".repeat(margin - before.length()) + before);
      } else {
        row.append(line.separator());
      }
      row.append(part);
    }
    out.append(row + "\n");
  }

  private void unlessEmpty(String lead, String text) throws IOException {
    out.append(text.isEmpty() ? "" : lead + text + "\n");
  }
}
