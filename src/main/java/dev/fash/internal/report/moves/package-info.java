/**
 * In: a graph of groups with its cut. Out: the moves and splits that make that cut lighter. Start
 * at {@link Planner}.
 *
 * <p>A <i>group</i> is a package or a folder, and its <i>members</i> are its classes or files. A
 * <i>tangle</i> is a set of groups that all depend on each other through cycles. A <i>step</i>
 * takes a few members out of one group, and its <i>gain</i> is how much lighter the cut gets. The
 * aim is a few steps that a maintainer would take, and not the lightest cut. So there are three
 * kinds:
 *
 * <ul>
 *   <li>A <i>homecoming</i> moves members to the existing group that they belong with.
 *   <li>A <i>foundation</i> is some members that use nothing else in the tangle. They are split off
 *       as a new group below it.
 *   <li>A <i>top</i> is some members that nothing else in the tangle uses. They are split off as a
 *       new group above it.
 * </ul>
 *
 * <p>{@link Parties} says who goes together, {@link Candidates} and {@link Belonging} where they
 * may go, {@link Fallout} what would break, and {@link Round} and {@link Worth} what a step has to
 * gain.
 */
package dev.fash.internal.report.moves;
