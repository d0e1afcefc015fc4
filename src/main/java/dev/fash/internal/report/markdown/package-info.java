/**
 * In: the findings. Out: the report as Markdown for a pull request. Start at {@link
 * MarkdownReport}.
 */
package dev.fash.internal.report.markdown;
