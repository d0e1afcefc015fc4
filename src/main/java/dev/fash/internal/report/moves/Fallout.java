package dev.fash.internal.report.moves;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.adapter.Tie;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Sentence;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Works out what a step would break. For classes that follows from their {@linkplain Tie ties}: a
 * tie that holds two classes together is broken if one of them leaves their group, and a tie that
 * keeps two apart is broken if one joins the group of the other.
 */
final class Fallout {
  private final Layout layout;
  private final MemberGraph<?> graph;
  private final Naming naming;
  private final Buckets members;

  /** What the steps so far have made public. */
  private final Set<String> widened = new HashSet<>();

  /** Looks at the steps that could follow a draft. */
  Fallout(Draft draft, Naming naming) {
    this.naming = naming;
    layout = draft.layout();
    graph = layout.graph;
    members = layout.members();
    for (Draft stage : draft.stages()) {
      brokenTies(requireNonNull(stage.before()).layout(), requireNonNull(stage.last()))
          .filter(tie -> tie.kind() == Tie.Kind.ACCESS)
          .forEach(tie -> widened.add(hiddenIn(tie)));
    }
  }

  Plan.Consequences of(Candidate step) {
    Set<String> widen = new TreeSet<>();
    Set<Sentence> obstacles = new LinkedHashSet<>();
    Set<Sentence> warnings = new LinkedHashSet<>();
    for (Tie tie : brokenTies(layout, step).toList()) {
      switch (tie.kind()) {
        case ACCESS -> widen.add(hiddenIn(tie));
        case INSEPARABLE, OVERRIDE -> obstacles.add(tie.reason());
        case UNTRACED_CONSTANT, OVERLOAD -> warnings.add(tie.reason());
      }
    }
    widen.removeAll(widened);
    int[] present = layout.isNew(step.to()) ? new int[0] : members.get(step.to());
    for (int member : step.members()) {
      addObstaclesAt(step, member, present, obstacles);
      ClassFacts facts = graph.factsOf(member);
      warnings.addAll(facts == null ? List.of() : facts.warnings());
    }
    return new Plan.Consequences(List.copyOf(widen), List.copyOf(obstacles), List.copyOf(warnings));
  }

  /** Whether a tie still needs its two classes in one package. */
  boolean binds(Tie tie) {
    return tie.kind() == Tie.Kind.INSEPARABLE
        || (tie.kind() == Tie.Kind.ACCESS && !widened.contains(hiddenIn(tie)));
  }

  private static String hiddenIn(Tie access) {
    return access.reason().names().get(0);
  }

  private Stream<Tie> brokenTies(Layout before, Candidate step) {
    return Arrays.stream(step.members())
        .boxed()
        .flatMap(member -> graph.tiesOf(member).stream())
        .filter(
            tie -> {
              int other = graph.numberOf(tie.other());
              // A class that the graph leaves out stays where it is.
              int group =
                  other != MemberGraph.ABSENT
                      ? before.groupOf[other]
                      : tie.kind().holdsTogether() ? step.from() : naming.packageOf(tie.other());
              return tie.kind().holdsTogether()
                  ? group != step.to() && !step.has(other)
                  : group == step.to() || step.has(other);
            });
  }

  private void addObstaclesAt(Candidate step, int member, int[] present, Set<Sentence> obstacles) {
    String name = naming.ownPart(member);
    if (Members.standsForItsGroup(graph.members.name(member))) {
      obstacles.add(
          Sentence.of("%s stands for its group, and means something else in another", name));
    }
    if (Arrays.stream(present).anyMatch(other -> naming.wouldClash(member, other))) {
      obstacles.add(Sentence.of("the name %s is taken there", name));
    }
    ClassFacts facts = graph.factsOf(member);
    if (facts == null || !naming.groupsAreParents() || present.length == 0) {
      return;
    }
    if (naming.isRoot(step.to())) {
      obstacles.add(Sentence.of("no class could import %s from the default package", name));
    }
    if (Arrays.stream(present)
        .mapToObj(graph::factsOf)
        .noneMatch(
            other -> other != null && other.module().place().equals(facts.module().place()))) {
      obstacles.add(
          Sentence.of("%s would have to leave its module %s", name, facts.module().name()));
    }
  }
}
