/**
 * Lower bounds. They take a kernel and any cut of it, and give a weight that no cut is below. Start
 * at {@link Relaxation}, and then read {@link Packing}.
 *
 * <ul>
 *   <li>A <em>packing</em> gives an <em>amount</em> to each of some cycles, such that the
 *       <em>load</em> of each arc, which is the sum of the amounts of the cycles through it, is at
 *       most its weight. Every cut weighs at least the sum of all amounts.
 *   <li>A <em>fractional cut</em> gives each arc an <em>LP value</em> from 0 to 1, such that the
 *       values on each cycle sum to at least 1. Finding the lightest one is the linear relaxation
 *       of the problem. Finding the largest packing is its dual, and has the same optimum.
 * </ul>
 *
 * <p>{@link Darts}, {@link Demand}, {@link OrderRelaxation}, {@link DartBound} and {@link
 * Branching} serve branch and cut, which gets beyond that optimum.
 */
package dev.fash.internal.search.bound;
