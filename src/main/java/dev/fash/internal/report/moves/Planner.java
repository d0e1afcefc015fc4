package dev.fash.internal.report.moves;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import dev.fash.FeedbackArcSet;
import dev.fash.KeptCycleException;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.TopologicalOrder;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.SolvingBudget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Makes a plan of moves: first those that the caller wants to try, and then those that the {@link
 * StepSearch} finds. The graph of groups is solved again after each step, so every weight in a plan
 * is that of a real cut.
 */
public final class Planner<E> {
  private final MoveRequest<E> request;
  private final MemberGraph<E> graph;
  private final Planning planning;

  /** By group. A move that is tried can add one. */
  private final List<String> names;

  private Draft draft;

  private <V> Planner(
      RemainingGraph<V, E> groups,
      FeedbackArcSet<V, E> cut,
      MemberGraph<E> graph,
      MoveRequest<E> request,
      SolvingBudget budget) {
    this.request = request;
    this.graph = graph;
    names = new ArrayList<>(Lists.transform(groups.snapshot.vertices, groups.whole.names()::apply));
    Layout layout = new Layout(graph, names.size(), groups.layers);
    planning = new Planning(request, budget, layout, new Naming(graph, List.copyOf(names)));
    Digraph rest =
        groups.digraph.withArcs(Permutations.others(groups.digraph.arcCount, groups.arcsOf(cut)));
    int[] order =
        groups.layers.withoutDividers(
            TopologicalOrder.lowestFirst(groups.layers.withDividers(rest)));
    Layout.Solved solved = new Layout.Solved(layout, order, cut.isOptimal());
    if (!cut.isOptimal()) {
      // A step must not take the credit for what a better cut alone would gain.
      Layout.Solved again = layout.solve(request.search(), budget);
      solved = again.weight() < solved.weight() ? again : solved;
    }
    draft = new Draft(null, null, solved);
  }

  /**
   * Plans the steps for a graph of groups with its cut.
   *
   * @throws IllegalArgumentException if the graph does not know the members of its groups
   * @throws ImpossibleMoveException if a move that is tried has no members, or leaves no cut
   */
  public static <V, E> Plan<E> plan(
      RemainingGraph<V, E> groups, FeedbackArcSet<V, E> cut, MoveRequest<E> request) {
    Members<?, E> members = groups.whole.members();
    int[] groupOf = members == null ? null : members.groupOf();
    if (members == null || groupOf == null) {
      throw new IllegalArgumentException(
          "moves need a graph that Groups.of has made, and no view, copy or tree of groups");
    }
    boolean stopped = false;
    if (!cut.isEmpty() || !request.tried().isEmpty()) {
      SolvingBudget budget = new SolvingBudget(request.search());
      try {
        return new Planner<>(
                groups, cut, new MemberGraph<>(members, request, groupOf), request, budget)
            .plan();
      } catch (CancellationException interrupted) {
        stopped = true;
      }
    }
    return new Plan<>(
        List.of(),
        members.given().hasWeights(),
        request.most() > 0,
        stopped,
        List.of(),
        OptionalDouble.empty());
  }

  private Plan<E> plan() {
    request.tried().forEach(this::make);
    boolean searched = request.most() > 0;
    StepSearch search = new StepSearch(planning, draft);
    Draft plain = search.plan(Round.Scope.PLAIN);
    // If the caller has not allowed widening, the next search gives only a hint. Stopping that
    // search then leaves the plan complete.
    boolean plainStopped = search.stopped;
    Draft widened = graph.hasClasses() ? search.plan(Round.Scope.WIDENING) : plain;
    // Steps are chosen one at a time, so a first step that widens can block a better plan.
    Draft chosen = request.mayWiden() && widened.weight() < plain.weight() ? widened : plain;
    return new Plan<>(
        new PlanSteps<>(graph, planning.naming, names).of(chosen),
        graph.members.given().hasWeights(),
        searched,
        request.mayWiden() ? search.stopped : plainStopped,
        searched ? planning.libraries.tangled() : List.of(),
        search.worth.isLarge(chosen.weight() - widened.weight())
            ? OptionalDouble.of(widened.weight())
            : OptionalDouble.empty());
  }

  /** A step leaves one group, so members of several groups take a step for each. */
  private void make(MoveRequest.Tried move) {
    if (!names.contains(move.group())) {
      names.add(move.group());
    }
    int target = names.indexOf(move.group());
    int[] groupOf = draft.layout().groupOf;
    List<Integer> chosen =
        IntStream.range(0, graph.size)
            .filter(member -> move.members().test(graph.members.id(member)))
            .boxed()
            .toList();
    Map<Integer, List<Integer>> byGroup =
        new LinkedHashMap<>(Multimaps.asMap(Multimaps.index(chosen, member -> groupOf[member])));
    byGroup.remove(target);
    if (byGroup.isEmpty()) {
      throw new ImpossibleMoveException(
          move.group(), chosen.isEmpty() ? "it names no member" : "its members are there already");
    }
    byGroup.forEach(
        (group, members) -> {
          Candidate step = new Candidate(Ints.toArray(members), group, target, Plan.Kind.TRIED, 0);
          try {
            draft =
                draft.then(
                    step, draft.layout().after(step).solve(request.search(), planning.budget));
          } catch (KeptCycleException e) {
            throw new ImpossibleMoveException(
                move.group(),
                "no cut would exist, because edges that must be kept would form a cycle or go against the layers");
          }
        });
  }
}
