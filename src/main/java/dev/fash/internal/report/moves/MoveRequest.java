package dev.fash.internal.report.moves;

import dev.fash.FeedbackArcSetOptions;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the caller asks of the {@link Planner}.
 *
 * @param tried the caller's own moves, which are made first
 * @param most how many more members may move in all
 * @param mayWiden whether a step may need a few classes, fields or methods made public
 * @param pinned true for the id of a member that must stay
 */
public record MoveRequest<E>(
    List<Tried> tried,
    int most,
    boolean mayWiden,
    Predicate<? super E> ignored,
    Predicate<? super E> kept,
    Predicate<String> pinned,
    FeedbackArcSetOptions<?> search) {
  /**
   * A move that the caller wants priced.
   *
   * @param members true for the id of a member that moves
   * @param group the name of a group, which is new if no group has it
   */
  public record Tried(Predicate<String> members, String group) {}
}
