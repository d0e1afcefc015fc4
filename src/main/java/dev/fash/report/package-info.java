/**
 * Takes a graph and a cut, and gives the tangles with a cycle as evidence for each cut edge. Start
 * at {@link dev.fash.report.CycleReport}; {@link dev.fash.report.Baseline} tolerates old cycles.
 */
@NullMarked
package dev.fash.report;

import org.jspecify.annotations.NullMarked;
