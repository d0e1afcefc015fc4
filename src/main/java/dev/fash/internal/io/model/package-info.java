/**
 * A graph between a file and JGraphT. The readers of all formats fill a {@link ParsedGraph}, and
 * the writers take an {@link OutputGraph}. Start at those.
 */
package dev.fash.internal.io.model;
