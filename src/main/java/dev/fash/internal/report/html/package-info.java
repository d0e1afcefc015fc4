/**
 * The report as one page. In go the findings; out comes HTML. The classes here choose what is
 * shown, as records, and the resources beside them say how. Start at {@link
 * dev.fash.internal.report.html.HtmlReport}.
 */
package dev.fash.internal.report.html;
