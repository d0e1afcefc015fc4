/**
 * Ways to build an order without improving an earlier one. {@link Greedy} gives each kernel its
 * first order, and {@link SubsetDp} gives the best order of a tiny graph. {@link Bisection} breaks
 * the cycles that are left when a fractional cut is rounded, and {@link Completion} adds the
 * missing vertices to a preferred order.
 */
package dev.fash.internal.search.construct;
