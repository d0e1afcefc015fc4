package dev.fash.internal.report.model;

import dev.fash.internal.text.Sentence;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Moves of members between groups, in the order in which to make them. Those that the caller wanted
 * to try come first.
 *
 * @param weighted whether any reference has a weight other than 1
 * @param searched whether steps of our own were asked for
 * @param stopped whether a time limit or an interrupt ended the search for more
 * @param libraries the bundled libraries that have cycles, and that the search has left alone
 * @param weightIfWidened what a plan would leave that may make members public, if that is much less
 */
public record Plan<E>(
    List<Step<E>> steps,
    boolean weighted,
    boolean searched,
    boolean stopped,
    List<String> libraries,
    OptionalDouble weightIfWidened) {
  /**
   * Some members of one group go to another.
   *
   * @param endedEdges the edges of tangles that no longer exist afterwards, by their two ends
   * @param before the cut that the steps before it leave
   */
  public record Step<E>(
      List<Member> members,
      String from,
      String to,
      boolean isNewGroup,
      Kind kind,
      Affinity affinity,
      Consequences consequences,
      List<List<String>> endedEdges,
      GroupCut<E> before,
      GroupCut<E> after) {}

  public record Member(String id, String name, boolean isPublic) {}

  /** Why a step is in the plan. */
  public enum Kind {
    /** The caller wants to know its price. */
    TRIED,
    /** The members go to the group that they work with most. */
    HOMECOMING,
    /** The members use nothing in their tangle, and get a group below it. */
    FOUNDATION,
    /** Nothing in their tangle uses the members, and they get a group above it. */
    TOP
  }

  /**
   * The weight of the references between the members of a step and others, in either direction.
   *
   * @param withTarget of those with the group that they move to
   * @param withOwn of those with the rest of their own group
   * @param isNamedLikeTarget whether their names fit clearly better in the group that they move to
   */
  public record Affinity(
      double withTarget, double withOwn, double inAll, boolean isNamedLikeTarget) {}

  /**
   * What a step asks for besides the move.
   *
   * @param widen the full names of the classes, fields and methods that have to become public
   * @param obstacles what would not compile, or behave otherwise, even then. Only a step that was
   *     tried can have any
   * @param warnings what may break, or breaks outside the source code
   */
  public record Consequences(
      List<String> widen, List<Sentence> obstacles, List<Sentence> warnings) {}

  /**
   * A cut between groups, with its heaviest edge first.
   *
   * @param largestTangle its number of groups, or 0 if there is nothing to cut
   */
  public record GroupCut<E>(
      List<CutEdge<E>> edges, double weight, boolean optimal, int largestTangle) {
    /** The references behind all the edges, edge by edge. */
    public List<E> references() {
      return edges.stream().flatMap(edge -> edge.references().stream()).toList();
    }
  }

  public record CutEdge<E>(String source, String target, List<E> references, double weight) {
    public List<String> ends() {
      return List.of(source, target);
    }
  }
}
