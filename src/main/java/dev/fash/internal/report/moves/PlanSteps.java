package dev.fash.internal.report.moves;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.report.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Turns the draft that was chosen into steps with names and the caller's edges. */
final class PlanSteps<E> {
  private final MemberGraph<E> graph;
  private final Naming naming;

  /** By group. Each split adds one. */
  private final List<String> names;

  PlanSteps(MemberGraph<E> graph, Naming naming, List<String> groupNames) {
    this.graph = graph;
    this.naming = naming;
    names = new ArrayList<>(groupNames);
  }

  List<Plan.Step<E>> of(Draft chosen) {
    List<Plan.Step<E>> steps = new ArrayList<>();
    for (Draft stage : chosen.stages()) {
      Draft before = requireNonNull(stage.before());
      Candidate step = requireNonNull(stage.last());
      if (step.isSplit()) {
        names.add(naming.suggest(step, names));
      }
      Neighborhood from =
          new Neighborhood(
              before.layout(),
              before.layout().members().get(step.from()),
              Permutations.inverse(before.solved().order()));
      steps.add(
          new Plan.Step<>(
              Arrays.stream(step.members()).mapToObj(this::memberOf).toList(),
              names.get(step.from()),
              names.get(step.to()),
              step.kind(),
              from.affinityOf(step),
              steps.isEmpty() ? cutOf(before.solved()) : steps.get(steps.size() - 1).after(),
              cutOf(stage.solved())));
    }
    return List.copyOf(steps);
  }

  private Plan.Member memberOf(int member) {
    ClassFacts facts = graph.factsOf(member);
    return new Plan.Member(
        graph.members.id(member), graph.members.name(member), facts != null && facts.isPublic());
  }

  private Plan.GroupCut<E> cutOf(Layout.Solved solved) {
    Layout layout = solved.layout();
    GivenGraph<?, E> members = graph.members.given();
    List<Plan.CutEdge<E>> edges = new ArrayList<>();
    for (int arc : solved.cutArcs()) {
      List<E> references = graph.referencesOf(layout.memberArcs.get(arc));
      edges.add(
          new Plan.CutEdge<>(
              names.get(layout.between.tails[arc]),
              names.get(layout.between.heads[arc]),
              references,
              members.weightOf(references)));
    }
    edges.sort(Comparator.comparingDouble(edge -> -edge.weight()));
    return new Plan.GroupCut<>(
        List.copyOf(edges),
        members.weightOf(edges.stream().flatMap(edge -> edge.references().stream()).toList()),
        solved.optimal());
  }
}
