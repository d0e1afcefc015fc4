package dev.fash.internal.report.html;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.text.Wording;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The top of the page.
 *
 * @param noun what the vertices are called, in the plural
 * @param lists what a baseline tolerates, and its entries that can go
 */
record Verdict(
    String headline,
    boolean passed,
    boolean baseline,
    boolean grouped,
    boolean vertices,
    String verb,
    boolean proven,
    String quality,
    String noun,
    List<Figure> figures,
    List<Listing.Line> warnings,
    List<Listing.Line> notes,
    List<Listing> lists) {
  private static final int MOST_LINES = 200;

  record Figure(String value, String label) {}

  static Verdict of(Wording<?, ?> wording, boolean full, List<String> warnings) {
    Findings<?, ?> findings = wording.findings;
    String cycles = wording.cycles();
    boolean passed = findings.tangles.isEmpty();
    int most = full ? Integer.MAX_VALUE : MOST_LINES;
    List<Listing> lists =
        Stream.of(
                Listing.of(
                    findings.isFrozen() ? "The frozen edges" : "The tolerated edges",
                    wording.tolerated(),
                    most,
                    pair -> pair),
                Listing.of(
                    "Baseline entries that are no longer needed: " + wording.entriesToDrop().size(),
                    wording.entriesToDrop(),
                    most,
                    entry -> entry))
            .filter(list -> !list.lines().isEmpty())
            .toList();
    return new Verdict(
        passed ? "No " + cycles : wording.command() + " to break all " + cycles,
        passed,
        findings.hasBaseline(),
        findings.remaining.whole.isGrouped(),
        wording.terms.ends() == 1,
        wording.verb(),
        findings.summary.optimal(),
        wording.quality(),
        wording.noun(),
        figures(wording),
        wording.warnings(warnings).stream().map(warning -> new Listing.Line("", warning)).toList(),
        wording.setAside().stream().map(Listing.Line::of).toList(),
        lists);
  }

  private static List<Figure> figures(Wording<?, ?> wording) {
    Findings<?, ?> findings = wording.findings;
    Digraph graph = findings.remaining.digraph;
    List<Figure> figures = new ArrayList<>();
    if (!findings.tangles.isEmpty()) {
      if (wording.countsReferences()) {
        figures.add(
            new Figure(
                findings.cutArcs().length + " of " + graph.arcCount, "references to change"));
      }
      if (!wording.countsReferences() || findings.removals.areWeighted()) {
        figures.add(
            new Figure(Numbers.weight(findings.summary.weight()), wording.terms.weightLabel()));
      }
      int tangled = findings.tangles.stream().mapToInt(tangle -> tangle.members.length).sum();
      figures.add(
          new Figure(
              tangled + " of " + graph.vertexCount,
              wording.noun()
                  + " in "
                  + Phrases.count(findings.tangles.size(), "tangle", "tangles")));
    } else {
      figures.add(new Figure(Integer.toString(graph.vertexCount), wording.noun()));
    }
    figures.add(
        new Figure(
            Integer.toString(findings.remaining.count(Permutations.identity(graph.arcCount))),
            "edges in all"));
    return figures;
  }
}
