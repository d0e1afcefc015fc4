package dev.fash.report;

import dev.fash.internal.report.content.MovesContent;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Sentence;
import dev.fash.internal.text.TerminalText;
import java.util.List;

/**
 * One step of a plan: it moves a few members to another group, or splits them off as a new one. See
 * {@link CycleOptions#withMoves} and {@link CycleOptions#withTryMove}. Members go by {@code
 * toString()}, and groups by the names that the report has.
 *
 * @param <E> the edge type
 * @since 0.3.0
 */
public final class Move<E> {
  private final Plan.Step<E> step;

  Move(Plan.Step<E> step) {
    this.step = step;
  }

  /**
   * Returns the members that move.
   *
   * @return an unmodifiable list, which is never empty
   */
  public List<String> getMembers() {
    return step.members().stream().map(Plan.Member::id).toList();
  }

  /**
   * Returns the members that are public classes, so that moving them breaks their users.
   *
   * @return an unmodifiable list, which is empty unless the graph was read from class files
   */
  public List<String> getPublicMembers() {
    return step.members().stream().filter(Plan.Member::isPublic).map(Plan.Member::id).toList();
  }

  /**
   * Returns the group that the members leave.
   *
   * @return its name
   */
  public String getFrom() {
    return step.from();
  }

  /**
   * Returns the group that the members join, which an earlier step may have made.
   *
   * @return its name, or a suggestion if it is new
   */
  public String getTo() {
    return step.to();
  }

  /**
   * Tells whether this step is a split.
   *
   * @return true if it makes the group {@link #getTo()}
   */
  public boolean isNewGroup() {
    return step.isNewGroup();
  }

  /**
   * Returns the weight of {@link #getCutAfter()}.
   *
   * @return less than the weight before this step, unless the step is the caller's own
   */
  public double getWeightAfter() {
    return step.after().weight();
  }

  /**
   * Returns the lightest cut that was found after this step and those before it.
   *
   * @return an unmodifiable list of references. It may have some that are inside a group today
   */
  public List<E> getCutAfter() {
    return step.after().references();
  }

  /**
   * Returns the size of the largest tangle after this step and those before it.
   *
   * @return its number of groups, or 0 if nothing is left to cut
   * @since 0.4.0
   */
  public int getLargestTangleAfter() {
    return step.after().largestTangle();
  }

  /**
   * Returns what has to become public for this step, and has not for an earlier one.
   *
   * @return an unmodifiable list of names such as {@code org.shop.Page} and {@code
   *     org.shop.Page.render(String)}
   * @since 0.4.0
   */
  public List<String> getWiden() {
    return step.consequences().widen();
  }

  /**
   * Returns what would not compile or would behave otherwise, whatever is made public.
   *
   * @return an unmodifiable list of texts for people; empty unless the step is the caller's own
   * @since 0.4.0
   */
  public List<String> getObstacles() {
    return texts(step.consequences().obstacles());
  }

  /**
   * Returns what else this step may break, such as a module's exports or a service file.
   *
   * @return an unmodifiable list of texts for people
   * @since 0.4.0
   */
  public List<String> getWarnings() {
    return texts(step.consequences().warnings());
  }

  private static List<String> texts(List<Sentence> sentences) {
    return sentences.stream().map(sentence -> sentence.show(TerminalText::escape)).toList();
  }

  /**
   * Says what to do.
   *
   * @return text for people
   */
  @Override
  public String toString() {
    return MovesContent.action(step, TerminalText::escape);
  }
}
