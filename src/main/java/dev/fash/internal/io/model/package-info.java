/**
 * A graph between a file and JGraphT. The readers of all formats fill a {@link ParsedGraph}, and
 * the writers take an {@link OutputGraph}. Start at those.
 *
 * <p>{@link Doubts} looks for reasons to think that a file was misread. {@link ListSigns}, {@link
 * OddNames}, {@link SimilarNames} and {@link UnusedWeights} each look for some of them. {@link
 * Union} makes one graph of several inputs, and {@link Table} keeps the rows of an input so that
 * they can be written back.
 */
package dev.fash.internal.io.model;
