/**
 * GraphML. {@link GraphMlFormat} takes characters and fills a parsed graph; {@link GraphMlWriter}
 * goes the other way. Start at those.
 */
package dev.fash.internal.io.graphml;
