/**
 * Tables with one edge a row. {@link TableReader} takes rows and fills a parsed graph; {@link
 * EdgeListWriter} goes the other way. Start at those.
 */
package dev.fash.internal.io.table;
