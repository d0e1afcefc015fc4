package dev.fash.internal.report.text;

import dev.fash.internal.report.model.Plan;
import java.io.IOException;

/** Lays out the steps of a plan, and the cut that they leave. */
final class MovesText {
  private static final int MOST_CHANGES = 2;
  private static final int MOST_LEFT = 4;

  private MovesText() {}

  static <E> void write(Plan<E> plan, Evidence<E> evidence, Brevity brevity, Appendable out)
      throws IOException {
    MoveWording<E> wording = new MoveWording<>(plan, brevity::printable);
    out.append("\n" + wording.summary() + "\n");
    if (plan.steps().isEmpty()) {
      return;
    }
    int number = 0;
    for (Plan.Step<E> step : plan.steps()) {
      out.append(
          "  " + ++number + ". " + wording.action(step) + "  (" + wording.gain(step) + ")\n");
      for (String detail : wording.details(step, brevity.full ? Integer.MAX_VALUE : MOST_CHANGES)) {
        out.append("      " + detail + "\n");
      }
    }
    Plan.GroupCut<E> left = wording.lastCut();
    out.append("\nThat leaves " + wording.left(left) + ".\n");
    for (String edge :
        brevity.firstOf(
            left.edges(),
            MOST_LEFT,
            each ->
                "cut "
                    + wording.edge(each)
                    + "\n"
                    + brevity.references(
                        evidence, each.references(), each.source(), each.target()))) {
      out.append("  " + edge + (edge.endsWith("\n") ? "" : "\n"));
    }
    out.append("\nWithout the moves:\n");
  }
}
