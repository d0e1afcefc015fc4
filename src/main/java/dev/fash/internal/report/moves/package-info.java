/**
 * In: a graph of groups with its cut. Out: the moves and splits that make that cut lighter. Start
 * at {@link Planner}.
 *
 * <p>The aim is a few steps that a maintainer would take, and not the lightest cut. A step takes
 * members to the group that they belong with, or takes a foundation or a top out of a tangle.
 * {@link Parties} says who goes together, {@link Candidates} and {@link Belonging} where they may
 * go, {@link Fallout} what would break, and {@link Round} and {@link Worth} what a step has to
 * gain.
 */
package dev.fash.internal.report.moves;
