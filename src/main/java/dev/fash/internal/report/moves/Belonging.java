package dev.fash.internal.report.moves;

import com.google.common.collect.Streams;
import java.util.Arrays;

/**
 * Judges whether some members belong in the target, which is the other group that they have most
 * references with. The count alone misleads: an interface has most references with its
 * implementations, and an entry point with what it calls. So a second reason is needed, and any of
 * these will do:
 *
 * <ul>
 *   <li>The members' names fit better among the names in the target than among those in their own
 *       group.
 *   <li>They use nothing in the tangle, and only their own group and the target have references
 *       with them. They may then move even if their own group has somewhat more of those
 *       references.
 *   <li>Nearly all their references are with the target, they have references with only a few
 *       groups, and the step {@linkplain Worth#isDecisive removes much of the cut}.
 * </ul>
 *
 * <p>Where a few {@linkplain Round.Scope#STRAYS stray members} are all that is wrong with a design,
 * the count is enough. No move parts a family, takes a public member into an internal group that
 * its users should not see, or moves most of a group.
 */
final class Belonging {
  /** A {@linkplain Naming#fit fit} that differs by less than this says nothing. */
  private static final double TELLING_FIT = 0.2;

  /**
   * Whatever the second reason, this share of the references has to be with the target. A stray
   * needs no such share, since a class that the whole codebase uses can stray too.
   */
  private static final double SOME = 1 / 3.0;

  private static final double NEARLY_ALL = 0.75;

  /** What more groups than this have to do with is common property, and not that of one of them. */
  private static final int FEW_GROUPS = 3;

  private final Round round;
  private final Naming naming;
  private final Candidate step;
  private final Neighborhood.Links links;

  /** The place of the new group among the links. */
  private final int target;

  Belonging(Round round, Candidate step, Neighborhood.Links links, int target) {
    this.round = round;
    this.step = step;
    this.links = links;
    this.target = target;
    naming = round.planning.naming;
  }

  /**
   * Whether the step makes sense.
   *
   * @param groupSize the number of members that their own group has now
   * @param isFoundation whether they use nothing else in the tangle
   */
  boolean holds(int groupSize, boolean isFoundation) {
    boolean strays = round.scope == Round.Scope.STRAYS;
    double share = links.with(target) / links.withAll();
    long familyThere = familyIn(step.to());
    if (2 * step.members().length > groupSize + 1
        || round.planning.libraries.has(step.to())
        || (familyIn(step.from()) > familyThere && !(strays && familyThere > 0))) {
      return false;
    }
    boolean fromInternal = naming.isInternal(step.from());
    boolean toInternal = naming.isInternal(round.layout.origins[step.to()]);
    boolean isClosest = links.with(target) > links.with(links.own);
    double fit = betterFit(naming, step);
    if (strays) {
      // What an open group uses may well be in the signatures of its API.
      boolean hidesApi = isOpen() && links.from[links.own] > 0 && toInternal && !fromInternal;
      boolean isEntryPoint = !links.areUsed() && fit <= 0 && share < NEARLY_ALL;
      return isClosest && !hidesApi && !isEntryPoint;
    }
    return share >= SOME
        && (fromInternal == toInternal || !isOpen())
        && ((isClosest && fit >= TELLING_FIT)
            || (isFoundation && links.otherGroups() == 1 && fit > -TELLING_FIT)
            || (share >= NEARLY_ALL
                && links.otherGroups() <= FEW_GROUPS
                && round.worth.isDecisive(step, step.estimate())));
  }

  static boolean isNamedLikeItsTarget(Naming naming, Candidate step) {
    return betterFit(naming, step) >= TELLING_FIT;
  }

  /** By how much the members' names fit better there than at home, in the mean. */
  static double betterFit(Naming naming, Candidate step) {
    return Arrays.stream(step.members())
        .mapToDouble(member -> naming.fit(member, step.to()) - naming.fit(member, step.from()))
        .average()
        .orElseThrow();
  }

  private boolean isOpen() {
    return Arrays.stream(step.members())
        .mapToObj(round.layout.graph::factsOf)
        .anyMatch(facts -> facts == null || facts.isPublic());
  }

  /** How many of the members' family are in a group, and stay there. */
  private long familyIn(int group) {
    return Arrays.stream(step.members())
        .boxed()
        .flatMap(
            member -> Streams.stream(round.planning.families.in(group, member, round.family())))
        .filter(sibling -> round.layout.groupOf[sibling] == group && !step.has(sibling))
        .distinct()
        .count();
  }
}
