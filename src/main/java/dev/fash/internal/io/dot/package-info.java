/**
 * Graphviz's language. {@link DotFormat} takes characters and fills a parsed graph; {@link
 * DotWriter} goes the other way. Start at those.
 */
@NullMarked
package dev.fash.internal.io.dot;

import org.jspecify.annotations.NullMarked;
