/**
 * Graphviz's language. {@link DotFormat} takes characters and fills a parsed graph; {@link
 * DotWriter} goes the other way. Start at those.
 */
package dev.fash.internal.io.dot;
