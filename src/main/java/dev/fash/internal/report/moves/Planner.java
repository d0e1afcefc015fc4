package dev.fash.internal.report.moves;

import com.google.common.collect.Iterables;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.KeptCycleException;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.SolvingBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Chooses the steps by a beam search, which keeps a few drafts for each number of members moved. In
 * ascending order, it solves the graph of groups for the best proposals of that number, and
 * proposes each of their {@link Candidates} as the next step. Unlike a greedy choice, that does not
 * spend the members on small steps and then lack them for a large one.
 */
public final class Planner<E> {
  /** The drafts for each number of members. Twice as many take half a per cent more off the cut. */
  private static final int BEAM_WIDTH = 3;

  /** So many are held for each number of members, since kept edges can rule some out. */
  private static final int HELD_PROPOSALS = 20;

  /** A member is worth moving for this share of the first cut. */
  private static final double SHARE_FOR_A_MEMBER = 0.01;

  /** In a large codebase no step reaches that share, and so many references are enough. */
  private static final int REFERENCES_FOR_A_MEMBER = 10;

  /**
   * A step has to spare more references than it moves members and makes groups, unless it gains
   * this share of the first cut.
   */
  private static final double DECISIVE_SHARE = 0.1;

  /**
   * What the caller asks for.
   *
   * @param most how many members may move in all
   * @param pinned true for the id of a member that must stay
   */
  public record Rules<E>(
      int most,
      Predicate<? super E> ignored,
      Predicate<? super E> kept,
      Predicate<String> pinned,
      FeedbackArcSetOptions<?> search) {}

  /** A draft with one more step. The score is what that is expected to have. */
  private record Proposal(Draft draft, Candidate step, double score) {
    /** Where each member goes. That is the same for all orders of the same steps. */
    Map<Integer, Integer> outcome() {
      Map<Integer, Integer> targets = new HashMap<>();
      for (Candidate each : Iterables.concat(draft.steps(), List.of(step))) {
        // The number of a new group depends on the order, so all of them count as one.
        Arrays.stream(each.members())
            .forEach(member -> targets.put(member, each.isSplit() ? -1 : each.to()));
      }
      return targets;
    }
  }

  private final Rules<E> rules;
  private final SolvingBudget budget;
  private final Naming naming;
  private final Draft start;
  private final double referenceWeight;
  private final double memberPrice;

  /** By the number of members moved, with the best first. */
  private final NavigableMap<Integer, List<Proposal>> proposals = new TreeMap<>();

  private Draft best;

  private Planner(
      Rules<E> rules, SolvingBudget budget, Naming naming, Draft start, int references) {
    this.rules = rules;
    this.budget = budget;
    this.naming = naming;
    this.start = start;
    best = start;
    referenceWeight = start.weight() / references;
    memberPrice =
        Math.min(SHARE_FOR_A_MEMBER * start.weight(), REFERENCES_FOR_A_MEMBER * referenceWeight);
  }

  /**
   * Plans the steps for a graph of groups with its cut.
   *
   * @throws IllegalArgumentException if the graph does not know the members of its groups
   */
  public static <V, E> Plan<E> plan(
      RemainingGraph<V, E> groups, FeedbackArcSet<V, E> cut, Rules<E> rules) {
    Members<?, E> members = groups.whole.members();
    int[] groupOf = members == null ? null : members.groupOf();
    if (members == null || groupOf == null) {
      throw new IllegalArgumentException(
          "moves need a graph that Groups.of has made, and no view, copy or tree of groups");
    }
    boolean weighted = members.given().hasWeights();
    if (cut.isEmpty()) {
      return new Plan<>(List.of(), weighted, false);
    }
    SolvingBudget budget = new SolvingBudget(rules.search());
    try {
      MemberGraph<E> graph = new MemberGraph<>(members, rules, groupOf);
      List<String> names = groups.snapshot.vertices.stream().map(groups.whole.names()).toList();
      Naming naming =
          new Naming(
              IntStream.range(0, graph.size).mapToObj(members::name).toList(), names, groupOf);
      Layout layout = new Layout(graph, groupOf, names.size());
      Digraph rest =
          groups.digraph.withArcs(Permutations.others(groups.digraph.arcCount, groups.arcsOf(cut)));
      Layout.Solved solved =
          new Layout.Solved(layout, TopologicalOrder.lowestFirst(rest), cut.isOptimal());
      if (!cut.isOptimal()) {
        // A step must not take the credit for what a better cut alone would gain.
        Layout.Solved again = layout.solve(rules.search(), budget);
        solved = again.weight() < solved.weight() ? again : solved;
      }
      Planner<E> planner =
          new Planner<>(rules, budget, naming, new Draft(null, null, solved), cut.size());
      boolean finished = planner.search();
      return new Plan<>(
          new PlanSteps<>(graph, naming, names).of(planner.best), weighted, !finished);
    } catch (CancellationException interrupted) {
      return new Plan<>(List.of(), weighted, true);
    }
  }

  /** Returns false if it had to stop. The best draft so far is a plan all the same. */
  private boolean search() {
    try {
      proposeAfter(start, 0);
      while (!proposals.isEmpty()) {
        Map.Entry<Integer, List<Proposal>> next = proposals.pollFirstEntry();
        for (Draft draft : solveBest(next.getValue())) {
          best = scoreOf(draft) < scoreOf(best) ? draft : best;
          proposeAfter(draft, next.getKey());
        }
      }
      return true;
    } catch (CancellationException over) {
      return false;
    }
  }

  /** The weight that is left, plus the price of all steps. */
  private double scoreOf(Draft draft) {
    return draft.weight()
        + draft.steps().stream().mapToDouble(step -> priceOf(step, step.isSplit())).sum();
  }

  /** A new group is as much trouble as one more member. */
  private double priceOf(Candidate step, boolean makesGroup) {
    return memberPrice * (step.members().length + (makesGroup ? 1 : 0));
  }

  private boolean isWorthIt(Draft draft, Candidate step, double gain) {
    boolean makesGroup = step.isSplit() && !draft.isWidenedBy(step);
    return gain > priceOf(step, makesGroup)
        && (gain > referenceWeight * (step.members().length + (makesGroup ? 1 : 0))
            || gain >= DECISIVE_SHARE * start.weight());
  }

  private List<Draft> solveBest(List<Proposal> ranked) {
    List<Draft> drafts = new ArrayList<>();
    int solved = 0;
    for (Proposal proposal : ranked) {
      stopIfOver();
      Layout layout = proposal.draft().layout();
      // One is solved whatever the budget, since every step is told with its real gain.
      if (solved == BEAM_WIDTH || (solved > 0 && !budget.allows(layout.between.arcCount))) {
        break;
      }
      try {
        Draft draft =
            proposal
                .draft()
                .then(proposal.step(), layout.after(proposal.step()).solve(rules.search(), budget));
        solved++;
        if (isWorthIt(
            proposal.draft(), proposal.step(), proposal.draft().weight() - draft.weight())) {
          drafts.add(draft);
        }
      } catch (KeptCycleException e) {
        // This step would close a cycle of kept references, and so is none.
      }
    }
    return drafts;
  }

  /** Only a group with a cut arc can gain by losing members. */
  private void proposeAfter(Draft draft, int moved) {
    Layout layout = draft.layout();
    Buckets members = layout.members();
    Destinations destinations = new Destinations(draft, members, start.layout().groupOf, naming);
    int[] position = Permutations.inverse(draft.solved().order());
    double score = scoreOf(draft);
    int left = rules.most() - moved;
    for (int group :
        left == 0 ? new int[0] : layout.between.withArcs(draft.solved().cutArcs()).endsOfArcs()) {
      for (Candidate step :
          new Candidates(draft, destinations, members.get(group), position, left)
              .list(this::stopIfOver)) {
        if (isWorthIt(draft, step, step.estimate())) {
          proposals
              .computeIfAbsent(moved + step.members().length, count -> new ArrayList<>())
              .add(
                  new Proposal(
                      draft,
                      step,
                      score
                          - step.estimate()
                          + priceOf(step, step.isSplit() && !draft.isWidenedBy(step))));
        }
      }
    }
    proposals.replaceAll((count, all) -> bestOf(all));
  }

  /** Of two orders of the same steps, the one that ends with the smaller step stays. */
  private static List<Proposal> bestOf(List<Proposal> all) {
    // Scores are compared as floats, so that the order of summing does not decide such a tie.
    all.sort(
        Comparator.comparingDouble((Proposal each) -> (float) each.score())
            .thenComparingDouble(each -> each.step().estimate()));
    Map<Map<Integer, Integer>, Proposal> distinct = new LinkedHashMap<>();
    for (int i = 0; i < all.size() && distinct.size() < HELD_PROPOSALS; i++) {
      distinct.putIfAbsent(all.get(i).outcome(), all.get(i));
    }
    return new ArrayList<>(distinct.values());
  }

  private void stopIfOver() {
    if (budget.isOver()) {
      throw new CancellationException();
    }
  }
}
