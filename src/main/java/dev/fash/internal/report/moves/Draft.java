package dev.fash.internal.report.moves;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some steps with the layout that they lead to. Drafts share their earlier steps, and never change.
 *
 * @param before the draft without the last step, or null if there are no steps
 * @param last that step
 * @param weight the weight of the cut that is left after all steps
 */
record Draft(
    @Nullable Draft before, @Nullable Candidate last, Layout.Solved solved, double weight) {
  Draft(@Nullable Draft before, @Nullable Candidate last, Layout.Solved solved) {
    this(before, last, solved, solved.weight());
  }

  Layout layout() {
    return solved.layout();
  }

  /** The draft after each step, from the first to this one. */
  List<Draft> stages() {
    List<Draft> stages = new ArrayList<>();
    for (Draft draft = this; draft.before != null; draft = draft.before) {
      stages.add(draft);
    }
    return Lists.reverse(stages);
  }

  List<Candidate> steps() {
    return stages().stream().map(stage -> requireNonNull(stage.last)).toList();
  }

  /** A step that goes the same way as the one before it becomes a part of that one. */
  Draft then(Candidate step, Layout.Solved outcome) {
    return last != null && last.goesAlongWith(step)
        ? new Draft(before, last.with(step), outcome)
        : new Draft(this, step, outcome);
  }
}
