/**
 * In: a graph, the edges set aside and a cut. Out: its tangles and a cycle for each cut edge, as
 * numbers. Start at {@link Findings}.
 */
package dev.fash.internal.report.model;
