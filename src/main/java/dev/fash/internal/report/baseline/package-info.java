/**
 * In: a baseline's text and a named graph. Out: the tolerated edges, or the updated text. Start at
 * {@link BaselineFile} for the format, and {@link BaselineUpdate} for the choice of entries.
 */
package dev.fash.internal.report.baseline;
