package dev.fash.report;

import static dev.fash.internal.text.Phrases.count;
import static dev.fash.internal.text.Phrases.edges;

import dev.fash.FeedbackArcSet;
import dev.fash.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays out a report: the answer, the tangles, and what was set aside. */
final class ReportText<V, E> {
  /** What the tangles of a short report may fill. */
  private static final int SCREEN_LINES = 40;

  private static final int MOST_TANGLES = 6;
  private static final int MOST_ENTRIES = 5;

  private final CycleReport<V, E> report;
  private final boolean weighted;
  private boolean shortened;

  ReportText(CycleReport<V, E> report) {
    this.report = report;
    weighted = Arrays.stream(report.scope.snapshot.weights).anyMatch(weight -> weight != 1);
  }

  void write(Appendable out, String howToSeeAll) throws IOException {
    out.append(answer()).append('\n');
    writeSetAside(out);
    if (report.options.full) {
      writeAllTangles(out);
    } else {
      writeLargestTangles(out);
    }
    writeUnneededEntries(out);
    if (shortened) {
      out.append('\n').append(howToSeeAll).append('\n');
    }
  }

  private String answer() {
    FeedbackArcSet<V, E> cut = report.getCut();
    String cycles = report.tolerance == null ? "cycles" : "new cycles";
    if (cut.isEmpty()) {
      return "No "
          + cycles
          + ": nothing to cut in "
          + count(report.scope.digraph.vertexCount, "vertex", "vertices")
          + " and "
          + edges(report.scope.digraph.arcCount)
          + ".";
    }
    String quality = "proven minimum";
    if (!cut.isOptimal()) {
      quality =
          Double.isFinite(cut.getLowerBound())
              ? "the minimum is at least "
                  + Numbers.boundBelow(cut.getLowerBound(), cut.getWeight())
              : "no lower bound is known";
    }
    return "Cut "
        + edges(cut.size())
        + " (weight "
        + Numbers.weight(cut.getWeight())
        + ") to break all "
        + cycles
        + ": "
        + quality
        + ".";
  }

  private void writeSetAside(Appendable out) throws IOException {
    int tolerated = report.getToleratedEdges().size();
    int ignored = report.scope.setAside.size() - tolerated;
    if (tolerated > 0) {
      out.append("The baseline tolerates " + count(tolerated, "other edge", "other edges") + ".\n");
    }
    if (ignored > 0) {
      out.append(count(ignored, "edge is", "edges are") + " ignored.\n");
    }
  }

  private void writeAllTangles(Appendable out) throws IOException {
    for (int i = 0; i < report.getTangles().size(); i++) {
      TangleText<V, E> tangle = new TangleText<>(report, i, weighted);
      out.append(tangle.heading());
      while (tangle.hasNextCut()) {
        out.append(tangle.nextCut());
      }
    }
  }

  /** The tangles take turns, so that a large one does not crowd out the others. */
  private void writeLargestTangles(Appendable out) throws IOException {
    List<TangleText<V, E>> tangles = new ArrayList<>();
    List<StringBuilder> texts = new ArrayList<>();
    int most = Math.min(report.getTangles().size(), MOST_TANGLES);
    long lines = 0;
    while (tangles.size() < most && lines < SCREEN_LINES) {
      TangleText<V, E> tangle = new TangleText<>(report, tangles.size(), weighted);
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
      shortened |= tangles.get(i).isShortened();
    }
    writeOtherTangles(out, report.getTangles().subList(tangles.size(), report.getTangles().size()));
  }

  private void writeOtherTangles(Appendable out, List<Tangle<V, E>> others) throws IOException {
    if (!others.isEmpty()) {
      long cut = others.stream().mapToLong(tangle -> tangle.getCutEdges().size()).sum();
      out.append("\n... and " + count(others.size(), "more tangle", "more tangles"));
      out.append(", with " + edges(cut) + " to cut\n");
      shortened = true;
    }
  }

  private void writeUnneededEntries(Appendable out) throws IOException {
    List<String> entries = report.getUnneededEntries();
    if (entries.isEmpty()) {
      return;
    }
    out.append("\n" + count(entries.size(), "baseline entry is", "baseline entries are"));
    out.append(" no longer needed and can go:\n");
    int shown = report.options.full ? entries.size() : Math.min(entries.size(), MOST_ENTRIES);
    for (String entry : entries.subList(0, shown)) {
      out.append("  " + entry + "\n");
    }
    if (shown < entries.size()) {
      out.append("  ... and " + (entries.size() - shown) + " more\n");
      shortened = true;
    }
  }
}
