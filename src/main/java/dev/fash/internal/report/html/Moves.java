package dev.fash.internal.report.html;

import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.text.MoveWording;
import dev.fash.internal.report.text.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a plan on the page, each with the cut that it leaves. */
record Moves(String summary, List<Step> steps) {
  private static final int MOST_CHANGES = 5;
  private static final int MOST_LINES = 12;

  record Step(int rank, String action, String gain, List<Listing> lists) {}

  static <E> @Nullable Moves of(Wording<?, E> report, boolean full) {
    Plan<E> plan = report.findings.plan;
    if (plan == null || report.findings.tangles.isEmpty()) {
      return null;
    }
    MoveWording<E> wording = new MoveWording<>(plan, ShownNames::bounded);
    int most = full ? Integer.MAX_VALUE : MOST_LINES;
    List<Step> steps = new ArrayList<>();
    for (Plan.Step<E> step : plan.steps()) {
      List<Listing> lists = new ArrayList<>();
      lists.add(
          new Listing(
              "Why, and what it does",
              wording.details(step, full ? most : MOST_CHANGES).stream()
                  .map(line -> new Listing.Line("", line))
                  .toList(),
              0));
      lists.add(
          Listing.of(
              "It leaves " + wording.left(step.after()),
              step.after().edges(),
              most,
              wording::edge));
      if (steps.size() == plan.steps().size() - 1 && !step.after().edges().isEmpty()) {
        List<E> references = step.after().references();
        lists.add(
            Listing.of(
                "The references to change then", references, most, report.evidence::describe));
      }
      steps.add(new Step(steps.size() + 1, wording.action(step), wording.gain(step), lists));
    }
    return new Moves(wording.summary(), steps);
  }
}
