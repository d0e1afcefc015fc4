/**
 * In: the findings. Out: the report for a terminal or a failed assertion. Start at {@link
 * ReportText}.
 */
package dev.fash.internal.report.text;
