package dev.fash.internal.report.moves;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Sentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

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
      if (step.to() == names.size()) {
        names.add(naming.suggest(step, names));
      }
      Layout layout = before.layout();
      Neighborhood from =
          new Neighborhood(
              layout,
              layout.members().get(step.from()),
              Permutations.inverse(before.solved().order()));
      Plan.Consequences fallout = new Fallout(before, naming).of(step);
      steps.add(
          new Plan.Step<>(
              Arrays.stream(step.members()).mapToObj(this::memberOf).toList(),
              names.get(step.from()),
              names.get(step.to()),
              layout.isNew(step.to()),
              step.kind(),
              from.affinityOf(step, Belonging.isNamedLikeItsTarget(naming, step)),
              new Plan.Consequences(
                  fallout.widen(),
                  fallout.obstacles(),
                  Stream.concat(warningsOfNames(layout, step).stream(), fallout.warnings().stream())
                      .toList()),
              layout.edgesEndedIn(stage.layout()).stream()
                  .map(ends -> ends.stream().map(names::get).toList())
                  .toList(),
              steps.isEmpty() ? cutOf(before.solved()) : steps.get(steps.size() - 1).after(),
              cutOf(stage.solved())));
    }
    return List.copyOf(steps);
  }

  /** The warnings that depend on the name of the group that the members join. */
  private List<Sentence> warningsOfNames(Layout before, Candidate step) {
    String from = names.get(step.from());
    String to = names.get(step.to());
    List<Sentence> warnings = new ArrayList<>();
    if (before.isNew(step.to())) {
      if (step.kind() == Plan.Kind.TRIED) {
        names.stream()
            .filter(name -> name.endsWith("." + to) || name.endsWith("/" + to))
            .findFirst()
            .ifPresent(
                name -> warnings.add(Sentence.of("%s is a new group, and not %s", to, name)));
      }
      int layer = before.layers.of(step.from());
      if (layer != Layers.FREE) {
        warnings.add(
            Sentence.of(
                "%s is counted in layer " + (layer + 1) + " with %s, so declare it there",
                to,
                from));
      }
    }
    Arrays.stream(step.members())
        .mapToObj(graph::factsOf)
        .filter(
            facts -> facts != null && facts.isPublic() && facts.module().exports().contains(from))
        .findFirst()
        .map(ClassFacts::module)
        .ifPresent(
            module ->
                warnings.add(
                    module.exports().contains(to)
                        ? Sentence.of(
                            "the module %s exports %s, so this changes its API",
                            module.name(), from)
                        : before.isNew(step.to())
                            ? Sentence.of(
                                "the module %s exports %s, so this changes its API, and it has to export %s too",
                                module.name(), from, to)
                            : Sentence.of(
                                "the module %s exports %s but not %s, so this hides a part of its API",
                                module.name(), from, to)));
    return warnings;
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
        solved.optimal(),
        layout.largestTangle);
  }
}
