package dev.fash.internal.report.moves;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Booleans;
import dev.fash.KeptCycleException;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.report.model.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the steps to suggest, one after another. Each round lists the {@link Candidates} of all
 * tangled groups, and solves the graph of groups for those with the best estimates. It takes the
 * one that really gains most for its trouble, which is the work that it asks of the maintainer. The
 * search ends when no step is {@link Worth worth} its trouble.
 *
 * <p>A user may have a ratchet, which is a gate that fails when more pairs of members have to be
 * cut than before. Our own advice must not fail it. That takes a check of its own, since a step is
 * chosen by weight and not by the number of pairs.
 */
final class StepSearch {
  /**
   * So many candidates are solved in a round, or more if none is worth taking and the budget lasts.
   */
  private static final int SOLVED_IN_A_ROUND = 12;

  /** After so many candidates the estimates are too poor to be worth the time. */
  private static final int LOOKED_AT_IN_A_ROUND = 60;

  private final Planning planning;
  private final Draft start;
  final Worth worth;

  /** The pairs of members that a ratchet would list today. */
  private final Supplier<Integer> debt;

  private final Supplier<Optional<Draft>> withStraysAtHome =
      Suppliers.memoize(this::sendStraysHome);

  /** Whether a time limit or an interrupt has ended a search. */
  boolean stopped;

  private record Outcome(Candidate step, Layout.Solved solved, double merit) {}

  StepSearch(Planning planning, Draft start) {
    this.planning = planning;
    this.start = start;
    worth = new Worth(start.solved(), planning.libraries);
    debt = Suppliers.memoize(() -> Math.min(start.solved().pairs(), debtOf(start.layout())));
  }

  /**
   * The steps to suggest. A stray is moved for a weak reason, so a plan that begins with the strays
   * is given up if one without them leaves less to cut.
   */
  Draft plan(Round.Scope scope) {
    Draft afterStrays = withStraysAtHome.get().map(draft -> goOn(draft, scope)).orElse(null);
    if (afterStrays != null && afterStrays.weight() == 0) {
      return afterStrays;
    }
    Draft withoutStrays = goOn(start, scope);
    return afterStrays == null || withoutStrays.weight() < afterStrays.weight()
        ? withoutStrays
        : afterStrays;
  }

  /**
   * The start with its strays sent home, if they are the main trouble. They are if half of the cut
   * goes and two thirds of the tangled groups are freed. In a design that is otherwise in order,
   * that is reason enough for each move.
   */
  private Optional<Draft> sendStraysHome() {
    Draft draft = goOn(start, Round.Scope.STRAYS);
    long before = start.layout().tangledGroups();
    long after = draft.layout().tangledGroups();
    double gain = start.weight() - draft.weight();
    return 3 * after <= before && gain >= worth.cut / 2 ? Optional.of(draft) : Optional.empty();
  }

  /** A search that has to stop gives the steps that it has so far. */
  private Draft goOn(Draft from, Round.Scope scope) {
    Draft draft = from;
    try {
      for (int left = membersLeftAfter(draft); left > 0; left = membersLeftAfter(draft)) {
        Outcome best = bestStep(new Round(planning, draft, scope, worth, left));
        double gain = best == null ? 0 : draft.weight() - best.solved().weight();
        // Later steps tend to gain less, so in a large tangle the hope for strays ends early.
        if (best == null
            || (scope == Round.Scope.STRAYS
                && start.weight() - draft.weight() + gain * left < worth.cut / 2)) {
          break;
        }
        draft = draft.then(best.step(), best.solved());
      }
    } catch (CancellationException over) {
      stopped = true;
    }
    return draft;
  }

  private int membersLeftAfter(Draft draft) {
    return planning.request.most()
        - draft.steps().stream()
            .filter(step -> step.kind() != Plan.Kind.TRIED)
            .mapToInt(step -> step.members().length)
            .sum();
  }

  private @Nullable Outcome bestStep(Round round) {
    List<Outcome> outcomes = new ArrayList<>();
    int solved = 0;
    for (Candidate step : mostPromising(round)) {
      planning.stopIfOver();
      // Any two of these end a round: many candidates are solved, a step is found, and the budget
      // is spent.
      if (Booleans.countTrue(
              solved >= SOLVED_IN_A_ROUND,
              !outcomes.isEmpty(),
              !planning.budget.allows(round.layout.between.arcCount))
          >= 2) {
        break;
      }
      Layout after = round.layout.after(step);
      if (round.allows(step, after)) {
        solved++;
        solve(round, step, after).ifPresent(outcomes::add);
      }
    }
    outcomes.sort(
        Comparator.comparingDouble((Outcome each) -> -each.merit())
            .thenComparingDouble(each -> -Belonging.betterFit(planning.naming, each.step())));
    return outcomes.stream().filter(this::passesARatchet).findFirst().orElse(null);
  }

  private List<Candidate> mostPromising(Round round) {
    Layout layout = round.layout;
    Buckets members = layout.members();
    int[] position = Permutations.inverse(round.draft.solved().order());
    Map<Candidate, Double> promises = new LinkedHashMap<>();
    for (int group = 0; group < layout.groupCount; group++) {
      if (layout.tangleOf[group] != Layout.NO_TANGLE && !planning.libraries.has(group)) {
        for (Candidate step : new Candidates(round, members.get(group), position).list()) {
          // A group of one is never made for less than a decisive gain. An estimate of 0 stands
          // for a gain that only solving can show.
          if (step.estimate() == 0
              || !round.makesGroupOfOne(step)
              || worth.isDecisive(step, step.estimate())) {
            promises.put(step, meritOf(round, step, step.estimate()));
          }
        }
      }
    }
    return promises.keySet().stream()
        .sorted(Comparator.comparing(promises::get, Comparator.reverseOrder()))
        .limit(LOOKED_AT_IN_A_ROUND)
        .toList();
  }

  private Optional<Outcome> solve(Round round, Candidate step, Layout after) {
    try {
      Layout.Solved solved = after.solve(planning.request.search(), planning.budget);
      double gain = round.draft.weight() - solved.weight();
      return round.isWorthTaking(step, solved)
          ? Optional.of(new Outcome(step, solved, meritOf(round, step, gain)))
          : Optional.empty();
    } catch (KeptCycleException e) {
      // This step would close a cycle of kept references, and so is none.
      return Optional.empty();
    }
  }

  /** Each step has to be read and checked, which counts like one more member. */
  private static double meritOf(Round round, Candidate step, double gain) {
    return gain / (1 + round.troubleOf(step));
  }

  private boolean passesARatchet(Outcome outcome) {
    return outcome.solved().pairs() <= debt.get()
        || debtOf(outcome.solved().layout()) <= debt.get();
  }

  private int debtOf(Layout layout) {
    return layout.solveForPairs(planning.request.search(), planning.budget).pairs();
  }
}
