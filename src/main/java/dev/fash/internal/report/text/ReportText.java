package dev.fash.internal.report.text;

import static dev.fash.internal.text.Phrases.count;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Lays out a report: the answer, the tangles, and what was set aside. */
public final class ReportText<V, E> {
  /** What the tangles of a short report may fill. */
  private static final int SCREEN_LINES = 40;

  private static final int MOST_TANGLES = 6;
  private static final int MOST_ENTRIES = 5;

  private final Findings<V, E> findings;
  private final Wording<V, E> wording;
  private final Brevity brevity;

  public ReportText(Wording<V, E> wording, boolean full) {
    this.wording = wording;
    brevity = new Brevity(full);
    findings = wording.findings;
  }

  public void write(Appendable out, String howToSeeAll) throws IOException {
    out.append(wording.answer()).append('\n');
    for (String sentence : wording.setAside()) {
      out.append(sentence).append('\n');
    }
    if (findings.plan != null && !findings.tangles.isEmpty()) {
      MovesText.write(findings.plan, wording.evidence, brevity, out);
    }
    if (brevity.full) {
      writeAllTangles(out);
    } else {
      writeLargestTangles(out);
    }
    writeUnneededEntries(out);
    if (brevity.shortened) {
      out.append('\n').append(howToSeeAll).append('\n');
    }
  }

  /** The text for a caller of the library, without the last line feed. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    try {
      write(text, "To see everything, use CycleOptions.withFullReport(true).");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (wording.countsReferences() && findings.plan == null && !findings.hasBaseline()) {
      text.append(
          MoveHint.of(
              findings.remaining.whole,
              findings.remaining.snapshot.edgeSetAt(findings.cutArcs()),
              "use CycleOptions.withMoves(10)"));
    }
    return text.substring(0, text.length() - 1);
  }

  private void writeAllTangles(Appendable out) throws IOException {
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    for (int i = 0; i < findings.tangles.size(); i++) {
      TangleText<V, E> tangle = new TangleText<>(wording, brevity, i);
      out.append(tangle.heading());
      while (tangle.hasNextCut()) {
        checkpoint.pass();
        out.append(tangle.nextCut());
      }
    }
  }

  /** The tangles take turns, so that a large one does not crowd out the others. */
  private void writeLargestTangles(Appendable out) throws IOException {
    List<TangleText<V, E>> tangles = new ArrayList<>();
    List<StringBuilder> texts = new ArrayList<>();
    int most = Math.min(findings.tangles.size(), MOST_TANGLES);
    long lines = 0;
    while (tangles.size() < most && lines < SCREEN_LINES) {
      TangleText<V, E> tangle = new TangleText<>(wording, brevity, tangles.size());
      String text = tangle.heading() + tangle.nextCut();
      tangles.add(tangle);
      texts.add(new StringBuilder(text));
      lines += text.lines().count();
    }
    for (int i = 0;
        lines < SCREEN_LINES && tangles.stream().anyMatch(TangleText::hasNextCut);
        i = (i + 1) % tangles.size()) {
      if (tangles.get(i).hasNextCut()) {
        String text = tangles.get(i).nextCut();
        texts.get(i).append(text);
        lines += text.lines().count();
      }
    }
    for (int i = 0; i < tangles.size(); i++) {
      out.append(texts.get(i)).append(tangles.get(i).rest());
    }
    writeOtherTangles(out, findings.tangles.subList(tangles.size(), findings.tangles.size()));
  }

  private void writeOtherTangles(Appendable out, List<CutComponent> others) throws IOException {
    if (!others.isEmpty()) {
      out.append("\n... and " + wording.moreTangles(others) + "\n");
      brevity.shortened = true;
    }
  }

  private void writeUnneededEntries(Appendable out) throws IOException {
    for (String doubt : findings.doubts()) {
      out.append("\nWarning: " + doubt + ".\n");
    }
    List<String> entries = wording.entriesToDrop();
    if (entries.isEmpty()) {
      return;
    }
    out.append("\n" + count(entries.size(), "baseline entry is", "baseline entries are"));
    out.append(" no longer needed and can go:\n");
    int shown = brevity.full ? entries.size() : Math.min(entries.size(), MOST_ENTRIES);
    for (String entry : entries.subList(0, shown)) {
      out.append("  " + entry + "\n");
    }
    if (shown < entries.size()) {
      out.append("  ... and " + (entries.size() - shown) + " more\n");
      brevity.shortened = true;
    }
  }
}
