/**
 * Tables with one edge a row. {@link TableFormat} reads one in two stages. First {@link
 * TableSniffer} looks at a sample of the first lines and at the caller's settings. It gives an
 * immutable {@link TableLayout}, which states the separator, the title lines, the header, the
 * columns and the comments. Then {@link TableParser} splits all rows as that layout says, and a row
 * that does not fit the layout is an error. {@link EdgeListWriter} goes the other way.
 */
package dev.fash.internal.io.table;
