/**
 * FASH, from Eades and Lin's paper "A Heuristic for the Feedback Arc Set Problem". It takes a graph
 * of int arrays, and gives FASH's vertex order and a weak lower bound. Start at {@link Fash}.
 *
 * <p>The paper splits the graph into strongly connected components ({@link Dsc}). In each component
 * it condenses the chains (CON, here {@link Condensation}), picks a vertex ({@link Obtain}, which
 * is {@link TakeMax} and then {@link Chs}), puts that vertex first, and starts again on the rest.
 * These classes update their results after each step instead of computing them anew.
 * docs/algorithms.md fixes the points that the paper leaves open.
 *
 * <p>The <em>surplus</em> of a vertex is its out-degree minus its in-degree, within its component.
 */
package dev.fash.internal.fash;
