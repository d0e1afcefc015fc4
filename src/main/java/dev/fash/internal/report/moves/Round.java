package dev.fash.internal.report.moves;

import dev.fash.internal.report.model.Plan;

/**
 * Holds the rules for choosing one more step, after the steps of a draft. It says which candidates
 * are allowed, how much work each asks of the maintainer, and whether its gain is worth that work.
 * The {@link StepSearch} makes a new round for each step.
 */
final class Round {
  /** What a search may suggest. */
  enum Scope {
    /**
     * Only homecomings, and with no more reason than the count of references. They are for the case
     * that a few stray members are all that is wrong with a design.
     */
    STRAYS,
    /** All steps that make sense on their own, and that compile as they are. */
    PLAIN,
    /** Also those for which a few classes, fields or methods have to become public. */
    WIDENING
  }

  /** More than this is no longer a few members made public. */
  private static final int MOST_WIDENED = 3;

  /** Freeing so many groups from their tangle is reason enough for a new group. */
  private static final int MANY_FREED = 4;

  final Planning planning;
  final Draft draft;
  final Layout layout;
  final Scope scope;
  final Fallout fallout;
  final Worth worth;

  /** How many members may still move. */
  final int most;

  Round(Planning planning, Draft draft, Scope scope, Worth worth, int most) {
    this.planning = planning;
    this.draft = draft;
    this.scope = scope;
    this.worth = worth;
    this.most = most;
    layout = draft.layout();
    fallout = new Fallout(draft, planning.naming);
  }

  /** Whether a step compiles, after as much widening as the scope allows. */
  boolean compiles(Candidate step) {
    Plan.Consequences consequences = fallout.of(step);
    return consequences.obstacles().isEmpty()
        && consequences.widen().size() <= (scope == Scope.WIDENING ? MOST_WIDENED : 0);
  }

  /** What a step asks of the maintainer, in the unit of one moved member. */
  double troubleOf(Candidate step) {
    return step.members().length
        + (layout.isNew(step.to()) ? Worth.NEW_GROUP : 0)
        + (scope == Scope.WIDENING ? Worth.WIDENED * fallout.of(step).widen().size() : 0);
  }

  /** The family that no step parts. */
  Families.Circle family() {
    return scope == Scope.STRAYS ? Families.Circle.SIBLINGS : Families.Circle.HEIRS;
  }

  boolean paysFor(double gain, double trouble) {
    return scope == Scope.STRAYS ? gain > 0 : worth.paysFor(gain, trouble);
  }

  /**
   * Whether the tangles allow a step that leads to this layout. No step makes the largest one
   * larger, or brings more groups into tangles. A new group lies outside them all.
   *
   * <p>A step also has to end a dependency within a tangle, unless it removes most of the cut. If
   * all dependencies remain, it has only lowered a count, and a maintainer seldom moves a class for
   * that. Strays are exempt, since several may have to go home before one dependency ends.
   */
  boolean allows(Candidate step, Layout after) {
    // A group of one has to be the main thing to know about the cut, or else to free groups. One
    // class above the rest is a common design, but one below them has to end the trouble there.
    boolean freesEnough =
        !makesGroupOfOne(step)
            || worth.isMain(step.estimate())
            || (step.kind() == Plan.Kind.TOP
                ? freedBy(after) > 0
                : after.tangleOf[step.from()] == Layout.NO_TANGLE);
    return after.largestTangle <= layout.largestTangle
        && freedBy(after) >= 0
        && freesEnough
        && !(layout.isNew(step.to()) && after.tangleOf[step.to()] != Layout.NO_TANGLE)
        && (scope == Scope.STRAYS
            || worth.isMost(step.estimate())
            || !layout.edgesEndedIn(after).isEmpty());
  }

  /** Whether what a step really gains is worth it. */
  boolean isWorthTaking(Candidate step, Layout.Solved outcome) {
    double gain = draft.weight() - outcome.weight();
    long freed = freedBy(outcome.layout());
    if (scope == Scope.STRAYS || worth.isDecisive(step, gain)) {
      return gain > 0;
    }
    // A smaller gain has to leave fewer edges to cut, or fewer groups in tangles.
    boolean endsACycle = freed > 0 || outcome.cutArcs().length < draft.solved().cutArcs().length;
    boolean earnsItsGroup =
        !layout.isNew(step.to())
            || (!makesGroupOfOne(step) && (worth.earnsAGroup(gain) || freed >= MANY_FREED));
    // Each group that is freed from a tangle makes up for the trouble of one member.
    return endsACycle && earnsItsGroup && worth.paysFor(gain, Math.max(1, troubleOf(step) - freed));
  }

  private long freedBy(Layout after) {
    return layout.tangledGroups() - after.tangledGroups();
  }

  /** A new group for one member nearly always gains a little, and nearly always means nothing. */
  boolean makesGroupOfOne(Candidate step) {
    return step.members().length == 1 && layout.isNew(step.to());
  }
}
