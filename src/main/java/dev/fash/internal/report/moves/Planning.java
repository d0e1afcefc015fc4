package dev.fash.internal.report.moves;

import dev.fash.internal.report.model.SolvingBudget;
import java.util.BitSet;
import java.util.concurrent.CancellationException;

/** What stays the same while a plan is made: the request, and what is known of the codebase. */
final class Planning {
  final MoveRequest<?> request;
  final SolvingBudget budget;
  final Naming naming;
  final Families families;
  final Libraries libraries;
  private final BitSet pinned = new BitSet();

  Planning(MoveRequest<?> request, SolvingBudget budget, Layout first, Naming naming) {
    this.request = request;
    this.budget = budget;
    this.naming = naming;
    MemberGraph<?> graph = first.graph;
    families = new Families(graph, naming);
    libraries = new Libraries(first, naming.groups);
    for (int member = 0; member < graph.size; member++) {
      pinned.set(member, request.pinned().test(graph.members.id(member)));
    }
  }

  boolean isPinned(int member) {
    return pinned.get(member);
  }

  void stopIfOver() {
    if (budget.isOver()) {
      throw new CancellationException();
    }
  }
}
