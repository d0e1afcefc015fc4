/**
 * In: a graph of groups with its cut. Out: the moves and splits that make that cut lighter. Start
 * at {@link Planner}.
 */
package dev.fash.internal.report.moves;
