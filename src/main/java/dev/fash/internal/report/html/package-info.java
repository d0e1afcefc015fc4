/**
 * The report as one HTML page. The classes here choose what is shown, and put it into records. The
 * templates, styles and scripts among this package's resources lay those records out. Start at
 * {@link HtmlReport}.
 */
package dev.fash.internal.report.html;
